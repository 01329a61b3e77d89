package dev.namo.control.internal;

import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Meter;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The single motions that draw an object clear of what it stands against. Such an object has no room to be padded, so a
 * planner would slide it along the wall, where the least error grazes it. Here the gap must open steadily from the
 * start, which no small error can undo. A dragged object gets a {@link Tow}, as any other drag would swing a corner in.
 */
public final class Breakaway {
    /** The lengths that are tried, in gaps. A slanted push needs a long one. */
    private static final double[] STEPS = {1.5, 2.5, 4};

    private static final double[] TOWS = {1.5, 2, 2.5, 3, 4, 5, 6.5, 8};
    /** The step at which holds to tow from are sampled, in metres. Less finds steeper tows, and takes longer. */
    private static final double TOW_SPACING = 0.015;

    private static final int STAGES = 12;

    private final Problem padded;

    /** What a step must be valid in. A link fixes how far the robot is from the object, so that needs no margin. */
    private final Problem rules;

    private final Obstacle object;
    private final double margin;
    private final double gap;
    private final Meter meter;
    private final Collider collider;

    /** The object with the gap that it must have at the end of each equal part of a motion. */
    private final List<Body> stages = new ArrayList<>();

    /** The steps to try from a hold, and the length of their tow. */
    private record Option(Hold hold, double length, Stream<Step> steps) {}

    /** The ways to give an object a gap on all sides, where the others keep their padding. */
    public Breakaway(Problem believed, String id, SafetyMargin padding, double gap, Meter meter) {
        double pad = padding.pad(id);
        this.padded = padding.with(id, Math.min(0, pad)).forPlanning(believed);
        this.rules = drags() ? padded.toBuilder().robot(believed.robot()).build() : padded;
        this.object = padded.world().movable(id);
        this.margin = padding.clearance();
        this.gap = gap;
        this.meter = meter;
        collider = new Collider(padded, meter);
        collider.layout().lift(collider.layout().indexOf(id));
        for (int stage = 1; stage <= STAGES; stage++) {
            Obstacle grown = SafetyMargin.grown(believed.world().movable(id), pad + (gap - pad) * stage / STAGES);
            stages.add(Body.of(grown.shape(), Collider.SEARCH_OVERLAP));
        }
    }

    private boolean drags() {
        return padded.actions().contact() == Contact.DRAG;
    }

    /**
     * The cheapest motion from each hold that has one, the holds nearest to a stance first. Among tows, a shorter one
     * makes up for a farther hold. Each is validated only when it is asked for.
     */
    public Stream<Step> near(Pose stance) {
        return padded.actions().holds(padded.robot(), object, drags() ? TOW_SPACING : STEPS[0] * margin).stream()
                .flatMap(hold -> drags() ? tows(hold).stream() : Stream.of(new Option(hold, 0, motions(hold))))
                .sorted(Comparator.comparingDouble(
                        option -> object.pose().toWorld(option.hold().robot()).distanceTo(stance) + option.length()))
                .flatMap(option -> option.steps().filter(this::isAllowed).findFirst().stream());
    }

    /** The shortest tow from a hold, with each of the gaps at which the robot may take it. */
    private Optional<Option> tows(Hold hold) {
        meter.check();
        Tow tow = new Tow(padded.robot(), object, hold);
        return Arrays.stream(TOWS)
                .mapToObj(gaps -> gaps * gap)
                .filter(length -> opensSteadily(tow.end(length)))
                .findFirst()
                .map(length -> new Option(
                        hold,
                        length,
                        DoubleStream.of(0, -margin / 2, margin / 2)
                                .mapToObj(more -> padded.robot().reach() + more)
                                .flatMap(apart -> padded.actions() instanceof LinkActions
                                        ? tow.onALink(apart, length)
                                        : Stream.of(tow.inHands(apart, length)))));
    }

    private Stream<Step> motions(Hold hold) {
        return Arrays.stream(STEPS)
                .boxed()
                .flatMap(step -> padded.actions().motions(padded.robot(), object, hold, step * margin).stream())
                .sorted(Comparator.comparingDouble(Motion::cost))
                .map(motion -> step(hold, motion))
                .filter(step -> opensSteadily(step.moved().get(0).end()));
    }

    private Step step(Hold hold, Motion motion) {
        Pose start = object.pose().toWorld(hold.robot());
        Pose end = start.toWorld(motion.robot());
        Pose left = end.toWorld(motion.hold().robot().inverse());
        return Step.manipulation(List.of(start, end), object.id(), List.of(object.pose(), left));
    }

    private boolean opensSteadily(Pose end) {
        return IntStream.range(0, STAGES)
                .allMatch(i -> Collider.NOTHING
                        == collider.overlap(stages.get(i), object.pose().toward(end, (i + 1.0) / STAGES)));
    }

    private boolean isAllowed(Step step) {
        meter.check();
        Pose end = step.moved().get(0).end();
        List<Pose> robot = step.robot();
        return rules.actions().allows(object, end)
                && (!drags()
                        || IntStream.range(1, robot.size())
                                .allMatch(i -> collider.isFree(robot.get(i - 1), robot.get(i))))
                && Double.isFinite(rules.placementCost().of(rules.world(), object.at(end)))
                && PlanValidator.checkSteps(rules.toBuilder().from(step.start()).build(), List.of(step))
                        .isEmpty();
    }
}
