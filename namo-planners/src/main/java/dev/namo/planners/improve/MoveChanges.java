package dev.namo.planners.improve;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.PlanCosts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Random changes to a manipulation in a {@linkplain ActionSpace#isContinuous continuous} action space: a hold that is
 * slid or another nearby, and motions that are longer, shorter or different. Each is built from the action space's own
 * motions, so it keeps the rules of contact. They heed no obstacle.
 */
final class MoveChanges {
    private final Floor floor;
    private final Random random;
    private final double step;
    private final Map<Integer, List<Grasp>> grasps = new HashMap<>();

    /** A motion, made some times over. */
    private record Run(Grasp.Move move, double times) {}

    MoveChanges(Floor floor, double step, Random random) {
        this.floor = floor;
        this.step = step;
        this.random = random;
    }

    /** Whether a manipulation may be changed at all. */
    boolean mayVary(Manipulation move) {
        Problem problem = floor.problem();
        return problem.actions().isContinuous()
                && problem.actions().contact() != Contact.DRAG
                && problem.intrusion() == Intrusion.ANY
                && move.shoved().isEmpty()
                && !floor.collider().startsInAnything(move.movable())
                && !problem.targets()
                        .containsKey(floor.layout().obstacle(move.movable()).id());
    }

    /** A manipulation of the same object from the same pose, or null if the one that was drawn cannot be made. */
    @Nullable
    Manipulation vary(Manipulation move) {
        Grasp grasp = graspNear(move, random.nextInt(3) == 0);
        if (grasp == null || grasp.moves().isEmpty() || !costsItsWork(grasp, move)) {
            return null;
        }
        List<Run> runs = runsLike(move, grasp);
        if (!runs.isEmpty() && random.nextInt(4) > 0) {
            varyOne(runs, grasp);
        }
        return carry(move, grasp, runs);
    }

    /** Polishing prices a plan by its work, so it must leave alone what the action space has other costs for. */
    private boolean costsItsWork(Grasp grasp, Manipulation move) {
        Obstacle obstacle = floor.layout().obstacle(move.movable());
        return grasp.moves().stream()
                .allMatch(it -> Math.abs(it.motion().cost() / obstacle.work(Pose.ORIGIN, it.object()) - 1) < 1e-6);
    }

    private @Nullable Grasp graspNear(Manipulation move, boolean another) {
        int movable = move.movable();
        Pose object = move.path().get(0);
        List<Grasp> all = grasps.computeIfAbsent(movable, key -> Grasp.of(floor, movable, object, step));
        if (all.isEmpty()) {
            return null;
        }
        Pose stance = object.toLocal(move.robotStart());
        if (another && random.nextInt(4) == 0) {
            return all.get(random.nextInt(all.size()));
        }
        Grasp nearest = Collections.min(all, Comparator.comparingDouble(it -> it.differenceFrom(stance)));
        double metres = nearest.offsetOf(stance) + (another ? step * noise() : 0);
        return Math.abs(metres) < 1e-9 ? nearest : nearest.slid(metres).orElse(null);
    }

    /** For each stretch of a manipulation, the grasp's motion that is most like it. */
    private List<Run> runsLike(Manipulation move, Grasp grasp) {
        Obstacle obstacle = floor.layout().obstacle(move.movable());
        List<Run> runs = new ArrayList<>();
        for (int i = 1; i < move.path().size(); i++) {
            Pose shift = move.path().get(i - 1).toLocal(move.path().get(i));
            Grasp.Move like = Collections.max(
                    grasp.moves(),
                    Comparator.comparingDouble(it -> PlanCosts.similarity(obstacle, it.object(), shift)));
            double times = PlanCosts.product(obstacle, like.object(), shift)
                    / PlanCosts.product(obstacle, like.object(), like.object());
            if (!runs.isEmpty() && runs.get(runs.size() - 1).move().equals(like)) {
                times += runs.remove(runs.size() - 1).times();
            }
            runs.add(new Run(like, times));
        }
        return runs;
    }

    private void varyOne(List<Run> runs, Grasp grasp) {
        int index = random.nextInt(runs.size());
        Run run = runs.get(index);
        Grasp.Move other = grasp.moves().get(random.nextInt(grasp.moves().size()));
        switch (random.nextInt(6)) {
            case 0 -> runs.remove(index);
            case 1 -> runs.set(index, new Run(other, run.times() + noise()));
            case 2 -> runs.add(index + 1, new Run(other, Math.abs(noise())));
            default -> runs.set(index, new Run(run.move(), run.times() + noise()));
        }
    }

    /** About 1 at most, and mostly much less. */
    private double noise() {
        return 2 * random.nextDouble() * random.nextDouble() * random.nextGaussian();
    }

    private @Nullable Manipulation carry(Manipulation old, Grasp grasp, List<Run> runs) {
        List<Pose> path = new ArrayList<>(List.of(old.path().get(0)));
        for (Run run : runs) {
            int parts = (int) Math.ceil(run.times() - 1e-3);
            for (int part = 0; part < parts; part++) {
                Pose next = path.get(path.size() - 1)
                        .toWorld(Grasp.Move.partOf(run.move().object(), Math.min(1, run.times() / parts)));
                if (run.move().next() != grasp || !grasp.allows(next)) {
                    return null;
                }
                path.add(next);
            }
        }
        List<Pose> robot = path.stream().map(grasp::robotAt).toList();
        return path.size() == 1 ? null : new Manipulation(old.movable(), robot, path, 0).straightened();
    }
}
