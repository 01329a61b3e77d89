package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.planners.tiles.bounds.Matching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;

/** Which targets each object may end on, by its index in the world. */
public final class Targets {
    /** The cost of dealing a stuck object a target that it is not on. */
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final double tolerance;
    private final List<List<Goal>> goals;
    private final List<int[]> groups = new ArrayList<>();

    private Targets(Problem problem, Map<String, Goal> targets, List<List<String>> interchangeable) {
        tolerance = problem.tolerance();
        List<String> ids = problem.world().movables().stream().map(Obstacle::id).toList();
        goals = new ArrayList<>(Collections.nCopies(ids.size(), List.of()));
        List<List<String>> all = new ArrayList<>(interchangeable);
        Set<String> grouped = all.stream().flatMap(List::stream).collect(Collectors.toSet());
        targets.keySet().stream().filter(id -> !grouped.contains(id)).forEach(id -> all.add(List.of(id)));
        for (List<String> group : all) {
            List<Goal> shared = group.stream().map(targets::get).toList();
            groups.add(group.stream().mapToInt(ids::indexOf).toArray());
            Arrays.stream(groups.get(groups.size() - 1)).forEach(object -> goals.set(object, shared));
        }
    }

    /** The objects that share an object's targets, itself included. */
    static List<String> groupOf(Problem problem, String id) {
        return problem.interchangeable().stream()
                .filter(group -> group.contains(id))
                .findFirst()
                .orElse(List.of(id));
    }

    /** Whether an object that has a target is within some metres of it, or of another of its group. */
    public static boolean isOnAny(Problem problem, Obstacle object, double tolerance) {
        return groupOf(problem, object.id()).stream()
                .anyMatch(
                        id -> Objects.requireNonNull(problem.targets().get(id)).isMetBy(object.pose(), tolerance));
    }

    /** The targets as the problem gives them. */
    public static Targets shared(Problem problem) {
        return new Targets(problem, problem.targets(), problem.interchangeable());
    }

    /** One target for each object. Interchangeable ones are dealt out so that the straight distances add up least. */
    public static Targets dealt(Problem problem, Meter meter) {
        Map<String, Goal> dealt = new LinkedHashMap<>(problem.targets());
        for (List<String> group : problem.interchangeable()) {
            List<Goal> goals = group.stream().map(problem.targets()::get).toList();
            double[][] distances = group.stream()
                    .map(problem.world()::movable)
                    .map(object -> goals.stream()
                            .mapToDouble(goal -> distance(problem, object, goal))
                            .toArray())
                    .toArray(double[][]::new);
            int[] takers = Matching.cheapest(distances, meter);
            for (int target = 0; target < takers.length; target++) {
                dealt.put(group.get(takers[target]), goals.get(target));
            }
        }
        return new Targets(problem, dealt, List.of());
    }

    private static double distance(Problem problem, Obstacle object, Goal goal) {
        return !problem.costs().canMove(object) && !goal.isMetBy(object.pose(), problem.tolerance())
                ? NEVER
                : goal.position().distanceTo(object.pose().position());
    }

    /** The targets that an object may end on; none if it may end anywhere. */
    List<Goal> of(int object) {
        return goals.get(object);
    }

    /**
     * The least sum of some costs, by an object and the index of one of its targets, when each target gets one object.
     */
    double leastSum(Meter meter, ToDoubleBiFunction<Integer, Integer> cost) {
        double sum = 0;
        for (int[] group : groups) {
            double[][] costs = new double[group.length][group.length];
            for (int member = 0; member < group.length; member++) {
                int object = group[member];
                Arrays.setAll(costs[member], target -> cost.applyAsDouble(object, target));
            }
            int[] takers = group.length == 1 ? new int[1] : Matching.cheapest(costs, meter);
            for (int target = 0; target < group.length; target++) {
                sum += costs[takers[target]][target];
            }
        }
        return sum;
    }

    /** Whether an object at a pose has still to go to a target. */
    boolean isPending(int object, Pose pose) {
        for (Goal goal : of(object)) {
            if (goal.isMetBy(pose, tolerance)) {
                return false;
            }
        }
        return !of(object).isEmpty();
    }
}
