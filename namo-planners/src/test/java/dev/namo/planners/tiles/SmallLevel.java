package dev.namo.planners.tiles;

import dev.namo.api.Goal;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A random level of a few tiles, both as a problem and under rules of its own, which Dijkstra's search solves. */
public final class SmallLevel {
    private static final int COLUMNS = 5;
    private static final int ROWS = 4;
    private static final double MASS = 4;
    private static final double MUD = 3;

    private final Set<Spot> walls = new HashSet<>();
    private final List<Spot> crates = new ArrayList<>();
    private final List<Spot> targets = new ArrayList<>();
    private final Spot start;
    private final Spot mud;
    private final @Nullable Spot keepOut;
    private final @Nullable Spot goal;
    private final boolean grasps;
    private final boolean diagonal;
    private final boolean shared;
    private final int chain;
    private final Prices prices;

    private record Spot(int x, int y) {
        Spot plus(int dx, int dy) {
            return new Spot(x + dx, y + dy);
        }

        Pose centre() {
            return Pose.of(x + 0.5, y + 0.5);
        }

        Shape square() {
            return Shape.box(x, y, x + 1, y + 1);
        }
    }

    private record State(Spot agent, List<Spot> crates, List<Integer> load) {}

    private record Entry(State state, double cost) {}

    public SmallLevel(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Spot> all = new ArrayList<>(IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(i -> new Spot(i % COLUMNS, i / COLUMNS))
                .toList());
        Collections.shuffle(all, random);
        grasps = random.nextInt(4) == 0;
        boolean isTrip = random.nextBoolean();
        Iterator<Spot> next = all.iterator();
        Stream.generate(next::next).limit(isTrip ? 4 : random.nextInt(3)).forEach(walls::add);
        Stream.generate(next::next).limit(grasps || !isTrip ? 2 : 5).forEach(crates::add);
        Stream.generate(next::next).limit(isTrip ? 0 : 1 + random.nextInt(2)).forEach(targets::add);
        start = next.next();
        goal = isTrip || random.nextBoolean() ? next.next() : null;
        keepOut = random.nextBoolean() ? next.next() : null;
        mud = next.next();
        diagonal = random.nextBoolean();
        shared = targets.size() > 1 && random.nextBoolean();
        chain = grasps ? 1 : 1 + random.nextInt(3);
        prices = Prices.perMetre(1).withHold(random.nextInt(3)).withWork(random.nextInt(3) / 8.0);
    }

    public Problem problem() {
        World.Builder world = World.builder()
                .map(OccupancyMap.of(COLUMNS, ROWS, 1, Pose.ORIGIN, (x, y) -> walls.contains(new Spot(x, y))));
        for (int i = 0; i < crates.size(); i++) {
            world.movable("c" + i, Shape.rectangle(1, 1), crates.get(i).centre(), MASS);
        }
        Problem.Builder problem = Problem.in(world.build())
                .robot(Robot.disc(0.5).withStep(1).withDiagonal(diagonal).withChain(chain))
                .actions(grasps ? ActionSpaces.grasp() : ActionSpaces.push())
                .prices(prices)
                .terrain(mud.square(), MUD)
                .from(start.centre());
        for (int i = 0; i < targets.size(); i++) {
            problem.target(
                    "c" + i, Goal.at(targets.get(i).x() + 0.5, targets.get(i).y() + 0.5));
        }
        if (shared) {
            problem.interchangeable(List.of("c0", "c1"));
        }
        if (keepOut != null) {
            problem.keepOut(keepOut.square());
        }
        return goal == null ? problem.build() : problem.to(goal.centre().position());
    }

    /** The least cost, or infinity. */
    public double leastCost() {
        Set<State> done = new HashSet<>();
        Queue<Entry> open = new PriorityQueue<>(Comparator.comparingDouble(Entry::cost));
        open.add(new Entry(new State(start, crates, List.of()), 0));
        while (!open.isEmpty()) {
            Entry entry = open.remove();
            State state = entry.state();
            List<Spot> placed = state.crates().subList(0, targets.size());
            if ((goal == null || goal.equals(state.agent()))
                    && (shared ? placed.containsAll(targets) : placed.equals(targets))) {
                return entry.cost();
            }
            for (int move = 0; move < 9 && !done.contains(state); move++) {
                int dx = move % 3 - 1;
                int dy = move / 3 - 1;
                for (List<Integer> load : loads(state, dx, dy)) {
                    after(entry, dx, dy, load).ifPresent(open::add);
                }
            }
            done.add(state);
        }
        return Double.POSITIVE_INFINITY;
    }

    private List<List<Integer>> loads(State state, int dx, int dy) {
        Spot at = state.agent();
        List<List<Integer>> loads = new ArrayList<>(List.of(List.of()));
        if (Math.abs(dx) + Math.abs(dy) != 1) {
            boolean cutsNoCorner = Stream.of(at.plus(dx, 0), at.plus(0, dy))
                    .allMatch(side -> isFloor(side)
                            && !side.equals(keepOut)
                            && !state.crates().contains(side));
            return dx != 0 && diagonal && cutsNoCorner ? loads : List.of();
        }
        List<Integer> row = new ArrayList<>();
        for (Spot ahead = at.plus(dx, dy);
                state.crates().contains(ahead) && row.size() < chain;
                ahead = ahead.plus(dx, dy)) {
            row.add(state.crates().indexOf(ahead));
        }
        loads.add(row);
        for (int i = 0; i < crates.size() && grasps; i++) {
            if (state.crates().get(i).centre().distanceTo(at.centre()) == 1) {
                loads.add(List.of(i));
            }
        }
        return loads;
    }

    private Optional<Entry> after(Entry entry, int dx, int dy, List<Integer> load) {
        State state = entry.state();
        Spot agent = state.agent().plus(dx, dy);
        List<Spot> moved = new ArrayList<>(state.crates());
        load.forEach(i -> moved.set(i, moved.get(i).plus(dx, dy)));
        if (!isFloor(agent)
                || agent.equals(keepOut)
                || moved.contains(agent)
                || !moved.stream().allMatch(this::isFloor)
                || Set.copyOf(moved).size() < moved.size()) {
            return Optional.empty();
        }
        double factor = agent.equals(mud) || state.agent().equals(mud) ? (1 + MUD) / 2 : 1;
        double cost = factor * Math.hypot(dx, dy)
                + load.size() * MASS * prices.work()
                + (load.isEmpty() || load.equals(state.load()) ? 0 : prices.hold());
        return Optional.of(new Entry(new State(agent, moved, load), entry.cost() + cost));
    }

    private boolean isFloor(Spot spot) {
        return spot.x() >= 0 && spot.x() < COLUMNS && spot.y() >= 0 && spot.y() < ROWS && !walls.contains(spot);
    }
}
