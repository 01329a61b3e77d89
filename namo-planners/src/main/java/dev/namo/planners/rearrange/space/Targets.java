package dev.namo.planners.rearrange.space;

import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which targets each object may end on, by its index in the world. */
public final class Targets {
    /** A stuck object gets the target that it stands on, however far the others must then go. */
    private static final double STUCK_WEIGHT = 1e6;

    private final List<List<Goal>> goals = new ArrayList<>();
    private final List<int[]> groups = new ArrayList<>();
    private final int[] kinds;
    private final List<Integer> stuckAstray = new ArrayList<>();

    private Targets(Problem problem, Map<String, Goal> targets, List<List<String>> interchangeable) {
        List<Obstacle> movables = problem.world().movables();
        Map<String, Integer> indices = new HashMap<>();
        for (Obstacle movable : movables) {
            indices.put(movable.id(), goals.size());
            goals.add(List.of());
        }
        kinds = IntStream.range(0, movables.size()).toArray();
        List<List<String>> all = new ArrayList<>(interchangeable);
        Set<String> grouped = all.stream().flatMap(List::stream).collect(Collectors.toSet());
        targets.keySet().stream().filter(id -> !grouped.contains(id)).forEach(id -> all.add(List.of(id)));
        for (List<String> ids : all) {
            int[] group = ids.stream().mapToInt(indices::get).toArray();
            List<Goal> shared = ids.stream().map(targets::get).toList();
            for (int object : group) {
                goals.set(object, shared);
                Obstacle own = movables.get(object);
                if (own.isStuck() && shared.stream().noneMatch(it -> it.isMetBy(own.pose(), problem.tolerance()))) {
                    stuckAstray.add(object);
                }
                kinds[object] = Arrays.stream(group)
                        .filter(other -> areAlike(own, movables.get(other)))
                        .findFirst()
                        .orElseThrow();
            }
            groups.add(group);
        }
    }

    private static boolean areAlike(Obstacle a, Obstacle b) {
        return a.shape().equals(b.shape())
                && a.mass() == b.mass()
                && a.handling() == b.handling()
                && a.contactPoints().equals(b.contactPoints());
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
            Assignment assignment = new Assignment(group.size(), meter);
            for (int row = 0; row < group.size(); row++) {
                meter.check();
                Obstacle own = problem.world().movable(group.get(row));
                double weight = own.isStuck() ? STUCK_WEIGHT : 1;
                assignment.set(
                        row,
                        goals.stream()
                                .mapToDouble(it -> weight
                                        * it.position().distanceTo(own.pose().position()))
                                .toArray());
            }
            for (int column = 0; column < group.size(); column++) {
                dealt.put(group.get(assignment.rowOf(column)), goals.get(column));
            }
        }
        return new Targets(problem, dealt, List.of());
    }

    /** The targets that an object may end on; none if it may end anywhere. */
    public List<Goal> of(int object) {
        return goals.get(object);
    }

    /** The objects that have targets, in groups that share theirs. */
    public List<int[]> groups() {
        return groups;
    }

    /** The stuck objects that are not on a target, any of which rules out a plan. */
    public List<Integer> stuckAstray() {
        return stuckAstray;
    }

    int kind(int object) {
        return kinds[object];
    }
}
