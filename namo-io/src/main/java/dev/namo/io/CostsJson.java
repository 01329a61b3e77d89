package dev.namo.io;

import dev.namo.api.Objective;
import dev.namo.api.PlacementCost;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.PlacementCosts;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a plan costs, to and from the keys {@code prices}, {@code objective} and {@code placementCost}. */
final class CostsJson {
    private static final String CLEAR_OF_PASSAGES = "clear-of-passages";

    private CostsJson() {}

    static void read(DataNode scene, Robot robot, Problem.Builder problem) {
        scene.find("prices").map(PricesJson::read).ifPresent(problem::prices);
        scene.find("objective").ifPresent(name -> {
            if (scene.find("prices").isPresent()) {
                throw name.place().refuse("takes the place of \"prices\", so give only one of them");
            }
            problem.objective(name.place().make(() -> Providers.objective(name.text())));
        });
        scene.find("placementCost").ifPresent(name -> {
            name.oneOf(List.of(CLEAR_OF_PASSAGES), Function.identity());
            problem.placementCost(PlacementCosts.clearOfPassages(robot));
        });
    }

    /** The keys, unless a cost is code that has no name. */
    static Map<String, Object> of(Problem problem) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (problem.placementCost().equals(PlacementCosts.clearOfPassages(problem.robot()))) {
            keys.put("placementCost", CLEAR_OF_PASSAGES);
        } else if (!problem.placementCost().equals(PlacementCost.NONE)) {
            throw new IllegalArgumentException("a scene file cannot hold a placement cost other than clearOfPassages"
                    + " for its robot; write problem.toBuilder().placementCost(PlacementCost.NONE).build() instead");
        }
        problem.prices().ifPresent(prices -> keys.put("prices", PricesJson.of(prices)));
        if (problem.prices().isEmpty() && !problem.objective().equals(Objective.fewestObjects())) {
            String name = Providers.nameOf(problem.objective())
                    .orElseThrow(() -> new IllegalArgumentException("a scene file cannot hold an objective of your own"
                            + " unless it is from Providers; write the problem with Prices or"
                            + " Objective.fewestObjects() instead"));
            keys.put("objective", name);
        }
        return keys;
    }
}
