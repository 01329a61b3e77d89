package dev.namo.planners.search;

import dev.namo.api.Contact;
import dev.namo.api.Meter;
import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.proof.Immovables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words for why a way is shut, for the reason that a failure gives. */
public final class Reasons {
    private static final int MOST_NAMED = 4;

    private Reasons() {}

    /** Says that a search was cut short by the budget's memory. */
    public static String memoryLimit(Meter meter) {
        return "a search reached the memory limit of " + meter.memoryLimit() / 1e6
                + " MB, which Budget.withMemory raises";
    }

    /** Notes why a search found no motion of a movable. */
    public static void noteFailure(MoveTree<FreeFloor> tree, int movable, ManipSearch search) {
        Collider collider = tree.floor().collider();
        Diagnosis diagnosis = tree.attempt().diagnosis();
        if (!diagnosis.wantsNoteOn(collider.name(movable))) {
            return;
        }
        Optional<String> cause = cause(tree.attempt().problem(), collider, movable);
        if (cause.isPresent()) {
            diagnosis.note(collider.name(movable), cause.get());
            return;
        }
        String by = Arrays.stream(search.obstructions().toSortedArray())
                .filter(owner -> owner != Collider.NOTHING && owner != movable)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_NAMED)
                .map(collider::name)
                .collect(Collectors.joining(", "));
        String why = search.whyNot() + (by.isEmpty() ? "" : " (blocked by " + by + ")");
        diagnosis.note(collider.name(movable), why + chainHint(tree.floor(), movable, search));
    }

    /** Names the setting that lets one object shove another, if a push was stopped by one that could be shoved. */
    private static String chainHint(FreeFloor floor, int movable, ManipSearch search) {
        Problem problem = floor.problem();
        boolean mayHelp = problem.actions().contact() == Contact.PUSH
                && problem.robot().chain().orElse(1) == 1
                && Arrays.stream(search.obstructions().toArray())
                        .anyMatch(owner -> owner >= 0 && owner != movable && floor.canMove(owner));
        return mayHelp ? ", and it may not shove another object unless the robot's chain is 2 or more" : "";
    }

    /** Notes what shuts the robot off on a level that has no path even through the movables. */
    public static Task<?> noteWalledOff(Attempt attempt, Level level) {
        Problem problem = attempt.problem();
        Problem loosest = loosest(problem);
        Collider scene = new Collider(problem, attempt.meter());
        Task<Optional<Route>> search = Task.done(Optional.empty());
        if (loosest != null) {
            FreeFloor floor = new FreeFloor(loosest, level.grid(), level.standIn(), 0, attempt.meter());
            search = new RelaxedSearch(
                    floor,
                    floor.anchors().relaxed(problem.start()),
                    floor.goal().anchors(),
                    new Efforts() {
                        @Override
                        public double enter(int movable) {
                            return cause(problem, scene, movable).isEmpty() ? 0 : 1e6;
                        }
                    });
        }
        return search.consume(route -> {
            for (int movable : route.map(Route::movables).orElseGet(Ints::new).toArray()) {
                cause(problem, scene, movable)
                        .ifPresent(why -> attempt.diagnosis().note(scene.name(movable), why));
            }
            attempt.diagnosis().note("the first grid has no way to the goal even through the movables");
        });
    }

    /** The problem in which every object can be moved and none is in the map, or null if that is the problem itself. */
    private static @Nullable Problem loosest(Problem problem) {
        World world = problem.world();
        boolean mapped = world.fixed().map().isPresent()
                && !problem.mapShowsMovables()
                && !world.movables().isEmpty();
        for (Obstacle movable : problem.world().movables()) {
            if (movable.isStuck()) {
                world = world.with(movable.toBuilder().stuck(false).build());
            }
        }
        boolean canAllMove = world == problem.world()
                && Double.isInfinite(problem.robot().payload())
                && world.movables().stream().allMatch(problem.costs()::canMove);
        if (canAllMove && !mapped) {
            return null;
        }
        return problem.toBuilder()
                .world(world)
                .robot(problem.robot().withPayload(Double.POSITIVE_INFINITY))
                .objective(Objective.fewestObjects())
                .mapShowsMovables(mapped)
                .build();
    }

    private static Optional<String> cause(Problem problem, Collider scene, int movable) {
        Obstacle obstacle = problem.world().movables().get(movable);
        return Immovables.whyNotBy(problem, obstacle).or(() -> Immovables.whyJammed(scene, movable));
    }
}
