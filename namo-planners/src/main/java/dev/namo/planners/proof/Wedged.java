package dev.namo.planners.proof;

import dev.namo.api.Hold;
import dev.namo.api.Meter;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the objects that the action space cannot move at all among the walls, such as a box in a corner for a robot
 * that only pushes, and tries the {@link Proofs} with those taken for immovable. No search can then succeed. As with
 * {@link Turns}, that is no proof of {@code unreachable}.
 */
final class Wedged {
    /** The steps at which motions are listed, in radii of the robot. A shorter one needs less room. */
    private static final List<Double> STEPS = List.of(1 / 2.0, 1 / 32.0);

    /** A hold counts if it is in a wall by less than this share of the robot's half width: the next may be free. */
    private static final double LENIENCE = 0.25;

    private final Problem problem;
    private final Meter meter;
    private final Collider walls;
    private final Body robot;
    private final Map<String, String> causes = new HashMap<>();

    private Wedged(Problem problem, Meter meter) {
        this.problem = problem;
        this.meter = meter;
        walls = new Collider(problem, meter);
        robot = walls.robot().thinner(LENIENCE * walls.robot().halfWidth());
    }

    /** Why searching is of no use, if so. */
    static Task<Optional<String>> inTheWay(Problem problem, Meter meter) {
        // Tiles have exact searches, and a chain moves what the robot cannot get at.
        if (problem.robot().step().isPresent() || problem.robot().chain().orElse(1) > 1) {
            return Arguments.none();
        }
        // A stable push, like another's motion, may be possible at one hold that only some other step lists.
        if (problem.actions().pushesStably() || !problem.actions().isContinuous()) {
            return Arguments.none();
        }
        return new Wedged(problem, meter).search();
    }

    private Task<Optional<String>> search() {
        List<Integer> movables = IntStream.range(0, walls.layout().size())
                .filter(movable -> !walls.layout().isImmovable(movable))
                .boxed()
                .toList();
        movables.forEach(walls.layout()::lift);
        return Loops.each(movables, this::noteIfWedged)
                .then(any -> causes.isEmpty()
                        ? Arguments.none()
                        : Proofs.assuming(causes, problem, meter).all());
    }

    private Task<?> noteIfWedged(int movable) {
        return canMove(movable).map(canMove -> {
            if (!canMove) {
                causes.put(problem.world().movables().get(movable).id(), cause());
            }
            return canMove;
        });
    }

    private String cause() {
        return "the actions " + problem.actions() + " have no motion for it there, even with the other movables gone";
    }

    private Task<Boolean> canMove(int movable) {
        Obstacle object = problem.world().movables().get(movable);
        return Task.any(STEPS.iterator(), radii -> {
            double step = radii * problem.robot().radius();
            meter.expand();
            List<Hold> holds = problem.actions().holds(problem.robot(), object, step);
            return Task.any(holds.iterator(), hold -> Task.done(canMove(movable, object, hold, step)));
        });
    }

    private boolean canMove(int movable, Obstacle object, Hold hold, double step) {
        meter.expand();
        Pose stance = object.pose().toWorld(hold.robot());
        if (walls.overlap(robot, stance) != Collider.NOTHING) {
            return false;
        }
        for (Motion motion : problem.actions().motions(problem.robot(), object, hold, step)) {
            Track track = new Track(
                    stance,
                    stance.toWorld(motion.robot()),
                    hold.robot().inverse(),
                    motion.hold().robot().inverse());
            if (walls.objectHit(movable, track, null) == Collider.NOTHING) {
                return true;
            }
        }
        return false;
    }
}
