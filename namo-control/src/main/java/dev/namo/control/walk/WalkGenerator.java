package dev.namo.control.walk;

import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.balance.PreviewController;
import dev.namo.control.balance.PreviewGains;
import dev.namo.control.body.Humanoid;
import dev.namo.control.internal.Check;
import dev.namo.control.internal.Handholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Turns a plan into a humanoid's walk that carries the objects along it (Stilman, <i>Autonomous Manipulation of Movable
 * Obstacles</i>, 8.3.2). In a walk that is returned, at every sample, the ZMP keeps its margin inside the support,
 * every joint is within its limits, and the feet do not slip. The cost is linear in the walk's duration. A generator is
 * immutable, and may be shared by threads. Each step of the plan is walked from rest to rest:
 *
 * <ol>
 *   <li>The path gets a clock within the gait's limits. The base and the objects keep to it exactly, so a manipulation
 * comes to rest at each corner of its path.
 *   <li>Each foot comes down to the side of the base, as much farther out than the gait's offset as it takes to clear
 * the other. It swings on cubics.
 *   <li>The hands stay fixed to the object, about 0.4 m apart. One holds alone where there is no room for two, or where
 * a dragged object swings.
 *   <li>Preview control moves the torso, with the objects' force in its reference. A second pass solves the limbs,
 * finds the ZMP of thirteen point masses, and takes the difference out of the reference. Both that ZMP and the one of a
 * single mass at their centre (8.21) keep the margin.
 * </ol>
 *
 * <p>A plan for a much wider robot is refused because the hands cannot reach, one for a much smaller robot where a foot
 * would come down in something, and a drag where it would twist the wrist too far.
 *
 * <pre>{@code
 * Walk walk = WalkGenerator.of(Humanoid.hrp2()).walk(plan);
 * }</pre>
 */
public final class WalkGenerator {
    private static final double[] SLOWNESS = {1, 1.25, 1.6, 2, 3, 4, 6, 10, 16};
    /** Steps may meet this far apart, in metres and radians together. The validator allows 1 mm and 0.001 rad. */
    private static final double JUMP = 0.002;

    private static final int LONGEST_HOURS = 4;

    private final WalkSettings settings;
    private final PreviewGains gains;
    private final Dynamics dynamics;

    private WalkGenerator(WalkSettings settings, PreviewGains gains) {
        if (!Feet.fit(settings.robot(), settings.gait())) {
            throw new IllegalArgumentException("soles " + settings.robot().soleWidth() + " m wide have no room with a"
                    + " footOffset of " + settings.gait().footOffset());
        }
        this.settings = settings;
        this.gains = gains;
        this.dynamics = new Dynamics(settings);
    }

    /** The generator for a robot with the {@linkplain Gait#standard standard gait}. */
    public static WalkGenerator of(Humanoid humanoid) {
        return of(humanoid, Gait.standard());
    }

    /** The generator for a robot and a gait, with gains solved for that robot. */
    public static WalkGenerator of(Humanoid humanoid, Gait gait) {
        return new WalkGenerator(
                new WalkSettings(humanoid, gait, ObjectModel::of, Handholds.HEIGHT, 0.025, 0.6, 2),
                PreviewGains.solve(humanoid.comHeight()));
    }

    /** This generator with a model for each object, such as one that was fitted. By default {@link ObjectModel#of}. */
    public WalkGenerator withModels(Function<Obstacle, ObjectModel> models) {
        Objects.requireNonNull(models, "models");
        return with(models, settings.handHeight(), settings.margin(), settings.floorFriction(), settings.passes());
    }

    /** This generator with objects held at another height. By default 0.85 m. */
    public WalkGenerator withHandHeight(double height) {
        Check.positive("handHeight", height);
        return with(settings.models(), height, settings.margin(), settings.floorFriction(), settings.passes());
    }

    /** This generator with another distance that the ZMP must keep inside the support. By default 25 mm. */
    public WalkGenerator withZmpMargin(double margin) {
        Check.notNegative("margin", margin);
        return with(settings.models(), settings.handHeight(), margin, settings.floorFriction(), settings.passes());
    }

    /** This generator with another coefficient of friction between soles and floor. By default 0.6. */
    public WalkGenerator withFloorFriction(double friction) {
        Check.positive("floorFriction", friction);
        return with(settings.models(), settings.handHeight(), settings.margin(), friction, settings.passes());
    }

    /** This generator with another number of passes. The first ignores the limbs' motion. By default 2. */
    public WalkGenerator withPasses(int passes) {
        Check.positive("passes", passes);
        return with(settings.models(), settings.handHeight(), settings.margin(), settings.floorFriction(), passes);
    }

    private WalkGenerator with(
            Function<Obstacle, ObjectModel> models, double handHeight, double margin, double friction, int passes) {
        return new WalkGenerator(
                new WalkSettings(settings.robot(), settings.gait(), models, handHeight, margin, friction, passes),
                gains);
    }

    /**
     * The walk through a plan, from rest to rest. A step that cannot be walked at the gait's limits is slowed, with
     * shorter strides, by up to 16 times. The feet must come down on free floor; all other collisions are the
     * plan's business.
     *
     * @throws UnwalkableException with the time and the cause, if that does not help
     */
    public Walk walk(Plan plan) {
        PreviewController motion = controller();
        motion.restAt(plan.start().x(), plan.start().y());
        List<Stretch> stretches = new ArrayList<>();
        List<Double> slowness = new ArrayList<>();
        boolean stands = plan.steps().isEmpty();
        List<Step> steps = stands ? List.of(Step.walk(List.of(plan.start()))) : plan.steps();
        Pose here = plan.start();
        int tick = 0;
        for (int index = 0; index < steps.size(); index++) {
            Step step = joined(here, steps.get(index), index, tick);
            World before = index == 0 ? plan.initialWorld() : plan.worldAfter(index - 1);
            Stretch stretch = fastest(before, step, stands ? -1 : index, tick, motion, slowness);
            stretches.add(stretch);
            tick += stretch.ticks();
            here = step.end();
        }
        return new Walk(settings, stretches, stands ? List.of() : slowness);
    }

    /** Balances a step as fast as it can be, and advances the motion through it. */
    private Stretch fastest(
            World world, Step step, int index, int tick, PreviewController motion, List<Double> slowness) {
        List<Obstacle> objects =
                step.moved().stream().map(move -> world.movable(move.id())).toList();
        PreviewController trial = controller();
        Footing footing = new Footing(world, settings.robot());
        for (int attempt = 0; ; attempt++) {
            Course course = new Course(step, objects, settings.gait(), SLOWNESS[attempt]);
            if (tick * Walk.PERIOD + course.duration() > LONGEST_HOURS * 3600) {
                throw new UnwalkableException(
                        index,
                        tick * Walk.PERIOD,
                        "it begins, and would end after more than " + LONGEST_HOURS + " hours");
            }
            Stretch stretch = new Stretch(settings, dynamics, new LimbMotion(settings, course), index, tick);
            try {
                footing.check(stretch);
                stretch.balance(motion, trial);
                motion.resume(trial);
                slowness.add(SLOWNESS[attempt]);
                return stretch;
            } catch (UnwalkableException e) {
                if (attempt == SLOWNESS.length - 1) {
                    throw e;
                }
            }
        }
    }

    /** The step, shifted to start exactly where the robot stands, since a foot on the floor cannot slide. */
    private static Step joined(Pose here, Step step, int index, int tick) {
        if (here.distanceTo(step.start()) + Math.abs(here.turnTo(step.start())) > JUMP) {
            throw new UnwalkableException(
                    index, tick * Walk.PERIOD, "the robot would jump from " + here + " to " + step.start());
        }
        List<Pose> robot = new ArrayList<>(step.robot());
        robot.set(0, here);
        return new Step(robot, step.moved());
    }

    private PreviewController controller() {
        return new PreviewController(gains, settings.robot().mass(), settings.handHeight());
    }
}
