package dev.namo.planners;

import dev.namo.api.Planner;
import dev.namo.planners.keyhole.BreadthFirst;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.keyhole.SelectConnect;
import dev.namo.planners.randomtree.RandomTree;
import dev.namo.planners.rearrange.ElPlan;
import dev.namo.planners.rearrange.LPlan;
import dev.namo.planners.rearrange.PushSearch;
import dev.namo.planners.search.Logs;
import dev.namo.planners.tiles.TilePlanner;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The planners that go by a name: the library's, then other people's. One that is broken does not hide the rest. */
final class Catalogue {
    /** A name must pass as one word of a command line, and in a list with commas. */
    private static final Pattern NAME = Pattern.compile("[^\\s,-][^\\s,]*");

    /** A service loader only tries to go on after a fault, and may give the same one for ever. */
    private static final int MOST_FAULTS = 20;

    private final Map<String, List<Planner>> planners = new LinkedHashMap<>();
    private final List<Throwable> faults = new ArrayList<>();

    Catalogue() {
        List.of(
                        Planners.auto(),
                        new SelectConnect(),
                        new KeyholeGraphPlanner(),
                        new BreadthFirst(),
                        new RandomTree(),
                        new LPlan(),
                        new ElPlan(),
                        new PushSearch(),
                        new TilePlanner())
                .forEach(this::add);
        Iterator<Planner> provided = ServiceLoader.load(Planner.class).iterator();
        while (faults.size() < MOST_FAULTS) {
            try {
                if (!provided.hasNext()) {
                    return;
                }
                add(provided.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                faults.add(e);
            }
        }
    }

    private void add(Planner planner) {
        String type = planner.getClass().getName();
        String name;
        try {
            name = planner.name();
        } catch (RuntimeException e) {
            throw new ServiceConfigurationError(type + " could not give its name", e);
        }
        if (name == null || !NAME.matcher(name).matches()) {
            throw new ServiceConfigurationError(type + " has the name \"" + name
                    + "\", but a name is one word that has no comma and does not start with a hyphen");
        }
        planners.computeIfAbsent(name, any -> new ArrayList<>()).add(planner);
    }

    List<String> names() {
        faults.forEach(fault -> Logs.of(Planners.class).warn("{}", describe(fault)));
        return List.copyOf(planners.keySet());
    }

    Planner named(String name) {
        List<Planner> found = planners.getOrDefault(name, List.of());
        if (found.size() > 1) {
            throw new IllegalArgumentException(found.stream()
                    .map(planner -> planner.getClass().getName())
                    .collect(Collectors.joining(" and ", "the name \"" + name + "\" is claimed by ", "; rename one")));
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no planner \"" + name + "\"; there are " + String.join(", ", planners.keySet())
                            + faults.stream()
                                    .map(fault -> "; " + describe(fault))
                                    .collect(Collectors.joining()),
                    faults.isEmpty() ? null : faults.get(0));
        }
        return found.get(0);
    }

    private static String describe(Throwable fault) {
        return "a planner could not be loaded: " + (fault instanceof LinkageError ? fault : fault.getMessage())
                + (fault.getCause() == null ? "" : " (" + fault.getCause() + ")");
    }
}
