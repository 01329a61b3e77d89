package dev.namo.planners.generate;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.internal.SplitMix;
import java.util.BitSet;

/** Square rooms on tiles, joined by corridors that are one tile wide. Tiles are numbered row by row. */
final class Maze {
    private static final int ROOM = 5;
    private static final int CORRIDOR = 2;
    private static final int PITCH = ROOM + CORRIDOR;

    /** A corridor or its mouth is chosen this many times as often as another tile. */
    private static final int NARROW_WEIGHT = 4;

    private final int side;
    private final BitSet open = new BitSet();
    private final BitSet narrow = new BitSet();

    /** Each room but the first has a corridor to the left or down, and some have both. */
    Maze(int rooms, SplitMix random) {
        side = rooms * PITCH - CORRIDOR + 2;
        for (int row = 0; row < rooms; row++) {
            for (int column = 0; column < rooms; column++) {
                int corner = (1 + row * PITCH) * side + 1 + column * PITCH;
                for (int y = 0; y < ROOM; y++) {
                    open.set(corner + y * side, corner + y * side + ROOM);
                }
                int ways = random.nextInt(3);
                if (column > 0 && (row == 0 || ways != 0)) {
                    dig(corner + random.nextInt(1, ROOM - 1) * side, -1);
                }
                if (row > 0 && (column == 0 || ways != 1)) {
                    dig(corner + random.nextInt(1, ROOM - 1), -side);
                }
            }
        }
    }

    private void dig(int mouth, int direction) {
        for (int i = 0; i <= CORRIDOR + 1; i++) {
            open.set(mouth + i * direction);
            narrow.set(mouth + i * direction);
        }
    }

    int tiles() {
        return side * side;
    }

    /** What each of the four directions adds to a tile's number. */
    int[] directions() {
        return new int[] {1, -1, side, -side};
    }

    boolean isOpen(int tile) {
        return open.get(tile);
    }

    /** How likely a tile is to be chosen. */
    int weight(int tile) {
        return narrow.get(tile) ? NARROW_WEIGHT : 1;
    }

    Pose centre(int tile) {
        int row = tile / side;
        return Pose.of(tile % side + 0.5, row + 0.5);
    }

    OccupancyMap map() {
        return OccupancyMap.of(side, side, 1, Pose.ORIGIN, (column, row) -> !open.get(row * side + column));
    }
}
