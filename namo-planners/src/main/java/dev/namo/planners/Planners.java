package dev.namo.planners;

import dev.namo.api.Planner;
import dev.namo.planners.keyhole.BreadthFirst;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.keyhole.SelectConnect;
import java.util.List;
import java.util.stream.Stream;

/** The library's planners. Each one's {@code toString} is its name. */
public final class Planners {
    private Planners() {}

    /** The planner to use unless there is a reason for another. */
    public static AutoPlanner auto() {
        return new AutoPlanner();
    }

    /** The fewest objects, then the least work, when each keyhole has one object. */
    public static KeyholeGraphPlanner keyholeGraph() {
        return new KeyholeGraphPlanner();
    }

    /** A greedy route that trades distance against effort, when each keyhole has one object. */
    public static SelectConnect selectConnect() {
        return new SelectConnect();
    }

    /** Exhaustive search, for tiny worlds. */
    public static BreadthFirst breadthFirst() {
        return new BreadthFirst();
    }

    /** The names that {@link #named} knows. */
    public static List<String> names() {
        return all().map(Planner::toString).toList();
    }

    /** The planner with a name, with its default settings. */
    public static Planner named(String name) {
        return all().filter(planner -> planner.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no planner \"" + name + "\"; there are " + String.join(", ", names())));
    }

    private static Stream<Planner> all() {
        return Stream.of(auto(), selectConnect(), keyholeGraph(), breadthFirst());
    }
}
