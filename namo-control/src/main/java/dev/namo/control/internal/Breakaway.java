package dev.namo.control.internal;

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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The single motions that draw an object clear of what it stands against. Such an object has no room to be padded, so a
 * planner would slide it along the wall, where the least error grazes it. Here the gap must open steadily from the
 * start, which no small error can undo.
 */
public final class Breakaway {
    /** The action space's steps that are tried, in margins. A slanted push needs a long one. */
    private static final double[] STEPS = {1.5, 2.5, 4};

    private static final int STAGES = 4;

    private final Problem problem;
    private final Obstacle object;
    private final double margin;
    private final Meter meter;
    private final Collider collider;
    /** The object with the gap that it must have at the end of each equal part of a motion. */
    private final List<Body> stages = new ArrayList<>();

    /** The ways to give an object a gap on all sides, where the others keep their padding. */
    public Breakaway(Problem believed, String id, SafetyMargin padding, double gap, Meter meter) {
        double pad = padding.pad(id);
        this.problem = padding.with(id, Math.min(0, pad)).forPlanning(believed);
        this.object = problem.world().movable(id);
        this.margin = padding.clearance();
        this.meter = meter;
        collider = new Collider(problem, meter);
        collider.layout().lift(collider.layout().indexOf(id));
        for (int stage = 1; stage <= STAGES; stage++) {
            Obstacle grown = SafetyMargin.grown(believed.world().movable(id), pad + (gap - pad) * stage / STAGES);
            stages.add(Body.of(grown.shape(), Collider.SEARCH_OVERLAP));
        }
    }

    /** The cheapest motion from each hold that has one, the holds nearest to a stance first. */
    public List<Step> near(Pose stance) {
        List<Step> steps = new ArrayList<>();
        for (Hold hold : problem.actions().holds(problem.robot(), object, STEPS[0] * margin)) {
            meter.check();
            from(hold).ifPresent(steps::add);
        }
        steps.sort(Comparator.comparingDouble(step -> step.start().distanceTo(stance)));
        return steps;
    }

    private Optional<Step> from(Hold hold) {
        List<Motion> motions = new ArrayList<>();
        for (double step : STEPS) {
            motions.addAll(problem.actions().motions(problem.robot(), object, hold, step * margin));
        }
        return motions.stream()
                .sorted(Comparator.comparingDouble(Motion::cost))
                .map(motion -> step(hold, motion))
                .filter(step -> opensSteadily(step) && isAllowed(step))
                .findFirst();
    }

    private Step step(Hold hold, Motion motion) {
        Pose start = object.pose().toWorld(hold.robot());
        Pose end = start.toWorld(motion.robot());
        Pose left = end.toWorld(motion.hold().robot().inverse());
        return Step.manipulation(List.of(start, end), object.id(), List.of(object.pose(), left));
    }

    private boolean opensSteadily(Step step) {
        Pose end = step.moved().get(0).end();
        return IntStream.range(0, STAGES)
                .allMatch(i -> Collider.NOTHING
                        == collider.overlap(stages.get(i), object.pose().toward(end, (i + 1.0) / STAGES)));
    }

    private boolean isAllowed(Step step) {
        Pose end = step.moved().get(0).end();
        return problem.actions().allows(object, end)
                && Double.isFinite(problem.placementCost().of(problem.world(), object.at(end)))
                && PlanValidator.checkSteps(
                                problem.toBuilder().from(step.start()).build(), List.of(step))
                        .isEmpty();
    }
}
