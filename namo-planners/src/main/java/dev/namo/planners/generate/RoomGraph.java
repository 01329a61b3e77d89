package dev.namo.planners.generate;

import dev.namo.api.internal.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What stands between each two rooms of a floor. Rooms are numbered row by row from the lower left. */
final class RoomGraph {
    private final int columns;
    private final int rows;
    private final int start;
    private final int goal;
    private final List<Door> doors = new ArrayList<>();

    enum Kind {
        SOLID,
        OPEN,
        BLOCKED,
        DECOY,
        STUCK
    }

    /** The wall between a room and the one to its right or above it. */
    record Door(int room, int other, boolean toTheRight, Kind kind) {}

    RoomGraph(int columns, int rows, SplitMix random) {
        this.columns = columns;
        this.rows = rows;
        start = columns * random.nextInt(rows);
        goal = columns * random.nextInt(rows) + columns - 1;
        List<Integer> walk = walk(random);
        int[] place = new int[columns * rows];
        Arrays.fill(place, -2);
        for (int i = 0; i < walk.size(); i++) {
            place[walk.get(i)] = i;
        }
        for (int room = 0; room < place.length; room++) {
            for (int other : neighbours(room)) {
                if (other > room) {
                    Kind kind = Math.abs(place[room] - place[other]) == 1
                            ? random.nextInt(8) == 0 ? Kind.OPEN : Kind.BLOCKED
                            : offTheWalk(random);
                    doors.add(new Door(room, other, other / columns == room / columns, kind));
                }
            }
        }
    }

    private static Kind offTheWalk(SplitMix random) {
        int draw = random.nextInt(20);
        return draw < 9
                ? Kind.DECOY
                : draw < 15 ? Kind.BLOCKED : draw < 18 ? Kind.SOLID : draw < 19 ? Kind.STUCK : Kind.OPEN;
    }

    /** The path of a depth-first search in random order, which winds about. */
    private List<Integer> walk(SplitMix random) {
        List<Integer> walk = new ArrayList<>(List.of(start));
        Set<Integer> seen = new HashSet<>(walk);
        while (walk.get(walk.size() - 1) != goal) {
            List<Integer> fresh = neighbours(walk.get(walk.size() - 1));
            fresh.removeIf(seen::contains);
            if (fresh.isEmpty()) {
                walk.remove(walk.size() - 1);
            } else {
                walk.add(fresh.get(random.nextInt(fresh.size())));
                seen.add(walk.get(walk.size() - 1));
            }
        }
        return walk;
    }

    private List<Integer> neighbours(int room) {
        List<Integer> neighbours = new ArrayList<>();
        for (int[] way : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
            int column = room % columns + way[0];
            int row = room / columns + way[1];
            if (column >= 0 && column < columns && row >= 0 && row < rows) {
                neighbours.add(row * columns + column);
            }
        }
        return neighbours;
    }

    int start() {
        return start;
    }

    int goal() {
        return goal;
    }

    List<Door> doors() {
        return doors;
    }

    /** The fewest blocked doors on any way from the start to the goal. */
    int fewestBlockedDoors() {
        int[] fewest = new int[columns * rows];
        Arrays.fill(fewest, fewest.length);
        fewest[start] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Door door : doors) {
                int cost = door.kind() == Kind.OPEN ? 0 : door.kind() == Kind.BLOCKED ? 1 : fewest.length;
                if (Math.abs(fewest[door.room()] - fewest[door.other()]) > cost) {
                    int worse = fewest[door.room()] > fewest[door.other()] ? door.room() : door.other();
                    fewest[worse] = Math.min(fewest[door.room()], fewest[door.other()]) + cost;
                    changed = true;
                }
            }
        }
        return fewest[goal];
    }
}
