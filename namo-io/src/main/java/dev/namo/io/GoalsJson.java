package dev.namo.io;

import static dev.namo.io.json.JsonValues.putUnless;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Problem;
import dev.namo.io.json.JsonValues;
import dev.namo.io.json.ShapeReader;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where the robot may end, to and from the keys {@code goal}, {@code goals} and {@code goalRegions}. */
final class GoalsJson {
    private static final List<String> REGION_KEYS = ShapeReader.keysWith("near", "range");
    private static final List<String> NEAR_KEYS = List.of("near", "range");

    private GoalsJson() {}

    /** {@code goal} reads each of them. */
    static List<Goal> goals(DataNode keys, Function<DataNode, Goal> goal) {
        Optional<DataNode> one = keys.find("goal");
        if (one.isPresent() && keys.find("goals").isPresent()) {
            throw keys.get("goals").place().refuse("takes the place of \"goal\", so give only one of them");
        }
        return one.map(List::of).orElseGet(() -> keys.items("goals")).stream()
                .map(goal)
                .toList();
    }

    static List<GoalRegion> regions(DataNode keys, ShapeReader shapes) {
        return keys.items("goalRegions").stream()
                .map(region -> region(region, shapes))
                .toList();
    }

    private static GoalRegion region(DataNode keys, ShapeReader shapes) {
        keys.allowOnly(REGION_KEYS);
        if (NEAR_KEYS.stream().allMatch(key -> keys.find(key).isEmpty())) {
            return GoalRegion.inside(shapes.placed(keys));
        }
        if (!NEAR_KEYS.containsAll(keys.fields().keySet())) {
            throw keys.place().refuse("needs a shape, or else \"near\" and \"range\", but not both");
        }
        DataNode near = keys.get("near");
        if (near.kind() != DataNode.Kind.STRING) {
            return keys.get("range").number(range -> GoalRegion.near(JsonValues.point(near), range));
        }
        near.place().make(() -> GoalRegion.near(near.text(), 0));
        return keys.get("range").number(range -> GoalRegion.near(near.text(), range));
    }

    static void put(Problem problem, Map<String, Object> keys) {
        List<List<Double>> goals = problem.goals().stream().map(JsonValues::of).toList();
        if (goals.size() == 1) {
            keys.put("goal", goals.get(0));
        } else {
            putUnless(List.of(), keys, "goals", goals);
        }
        JsonValues.putAll(keys, "goalRegions", problem.goalRegions(), GoalsJson::of);
    }

    private static Map<String, Object> of(GoalRegion region) {
        if (region.area().isPresent()) {
            return JsonValues.of(region.area().get());
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        region.point().ifPresent(point -> keys.put("near", JsonValues.of(point)));
        region.object().ifPresent(id -> keys.put("near", id));
        keys.put("range", region.range());
        return keys;
    }
}
