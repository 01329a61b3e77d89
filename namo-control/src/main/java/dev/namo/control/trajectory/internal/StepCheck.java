package dev.namo.control.trajectory.internal;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.StepSweep;
import dev.namo.geometry.collision.ViaProgress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Says whether the robot may take other ways through parts of one step. */
final class StepCheck {
    /** A curve is swept as chords of at most this length and turn. They stray a few hundredths of a millimetre. */
    private static final double CHORD = 0.04;

    private static final double CHORD_TURN = 0.015;

    /** How far inside a curve the chords between the poses of a timed plan may lie, in metres. */
    private static final double SAGITTA = 0.005;

    private static final World EMPTY =
            World.builder().bounds(-1e6, -1e6, 1e6, 1e6).build();

    private final Problem problem;
    private final Collider collider;
    private final Step step;

    private final BiPredicate<Step, List<Double>> further;

    /** A check against a collider in which the step's objects are lifted. */
    StepCheck(Problem problem, Collider collider, Step step) {
        this(problem, collider, step, (chords, indices) -> true);
    }

    /** The same with a further test of chords, which is given the index in the planned step of each of their poses. */
    StepCheck(Problem problem, Collider collider, Step step, BiPredicate<Step, List<Double>> further) {
        this.further = further;
        this.problem = problem;
        this.collider = collider;
        this.step = step;
    }

    /** The step through some poses, each with the hold that the planned step has at an index. */
    Step through(List<Pose> poses, List<Double> indices) {
        List<Step.Move> moves = new ArrayList<>();
        for (Step.Move move : step.moved()) {
            List<Pose> path = new ArrayList<>();
            for (int i = 0; i < poses.size(); i++) {
                path.add(poses.get(i).toWorld(held(move, indices.get(i))));
            }
            moves.add(new Step.Move(move.id(), path));
        }
        return new Step(poses, moves);
    }

    /** Where an object is in the robot's frame, at an index of the planned step. */
    Pose held(Step.Move move, double index) {
        int before = Math.min((int) index, step.robot().size() - 1);
        int after = Math.min(before + 1, step.robot().size() - 1);
        return step.robot()
                .get(before)
                .toLocal(move.path().get(before))
                .toward(step.robot().get(after).toLocal(move.path().get(after)), index - before);
    }

    /** Whether curves are valid, and keep a margin on top of the clearances. */
    boolean allows(List<Curve> path, double margin) {
        List<Double> indices = new ArrayList<>();
        Step chords = chords(path, indices);
        return isFree(chords, margin)
                && obeysTurningRadius(chords)
                && obeysHold(chords)
                && further.test(chords, indices);
    }

    /** Whether curves pass each place of {@code via} that those which they replace do. */
    boolean passesAsWell(List<Curve> path, List<Curve> replaced) {
        double tolerance = problem.tolerance();
        return problem.via().stream()
                .allMatch(place -> !passes(replaced, place, tolerance) || passes(path, place, tolerance - SAGITTA));
    }

    private boolean passes(List<Curve> path, Goal place, double tolerance) {
        List<Pose> poses = chords(path, new ArrayList<>()).robot();
        ViaProgress progress = new ViaProgress(List.of(place), tolerance, poses.get(0));
        poses.forEach(progress::moveTo);
        return progress.left().isEmpty();
    }

    /** The most of the robot's margin, in quarters, that curves keep. */
    double marginOf(List<Curve> path) {
        double margin = problem.robot().margin();
        if (margin == 0) {
            return 0;
        }
        Step chords = chords(path, new ArrayList<>());
        for (int quarters = 4; quarters > 0; quarters--) {
            if (isFree(chords, margin * quarters / 4)) {
                return margin * quarters / 4;
            }
        }
        return 0;
    }

    /** The chords of some curves. Their indices are added to an empty list. */
    private Step chords(List<Curve> path, List<Double> indices) {
        List<Pose> poses = new ArrayList<>(List.of(path.get(0).at(0)));
        indices.add(path.get(0).first());
        for (Curve curve : path) {
            int parts = curve.parts(CHORD, CHORD_TURN);
            for (int i = 1; i <= parts; i++) {
                poses.add(curve.at((double) i / parts));
                indices.add(curve.index((double) i / parts));
            }
        }
        return through(poses, indices);
    }

    private boolean isFree(Step chords, double margin) {
        for (int i = 1; i < chords.robot().size(); i++) {
            if (!isFree(chords, i, margin)) {
                return false;
            }
        }
        return true;
    }

    /** Whether nothing is hit on the chord that ends at a pose. */
    boolean isFree(Step chords, int i, double margin) {
        return StepSweep.hit(collider, chords, i, margin, margin) == null;
    }

    /** The validator allows each chord some slack, which would add up over so many. So this test is stricter. */
    private boolean obeysTurningRadius(Step chords) {
        double radius = problem.robot().turningRadius();
        for (int i = 1; i < chords.robot().size(); i++) {
            Pose from = chords.robot().get(i - 1);
            Pose to = chords.robot().get(i);
            if (Math.abs(from.turnTo(to)) * radius > TimedStep.LIMIT_SLACK * from.distanceTo(to) + 1e-6) {
                return false;
            }
        }
        return true;
    }

    /** Whether the validator accepts the way in which the objects are held, with nothing else in the world. */
    private boolean obeysHold(Step chords) {
        if (chords.isWalk()) {
            return true;
        }
        World world = EMPTY;
        for (Step.Move move : chords.moved()) {
            world = world.with(problem.world().movable(move.id()).at(move.path().get(0)));
        }
        Problem alone = Problem.in(world)
                .robot(problem.robot())
                .actions(problem.actions())
                .from(chords.start())
                .to(chords.end());
        return PlanValidator.checkSteps(alone, List.of(chords)).isEmpty();
    }
}
