package dev.namo.planners.rearrange.solve;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.Rung;
import dev.namo.planners.rearrange.space.Trail;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Manipulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a trail into the steps of a plan, by searching the walks between its moves. */
final class Steps {
    private static final int FINEST_LEVEL = 3;

    private final FreeFloor workspace;
    private final List<Step> steps = new ArrayList<>();
    private Pose robot;

    private Steps(FreeFloor workspace) {
        this.workspace = workspace;
        this.robot = workspace.problem().start();
    }

    /** Offers the plan of a trail that solves the problem, and says whether the robot's drive could walk it. */
    static boolean offer(Attempt attempt, Rung rung, Trail trail) {
        // Tiles may have gaps that the first grid does not see.
        for (int level = rung.level(); level <= (rung.tiles() == null ? rung.level() : FINEST_LEVEL); level++) {
            Problem problem = attempt.problem();
            Steps steps =
                    new Steps(new FreeFloor(problem, Level.of(problem, level).grid(), attempt.meter()));
            if (steps.follow(trail.pushes()) && steps.walkToGoal()) {
                attempt.offer(steps.steps);
                return true;
            }
        }
        attempt.diagnosis().note("the robot's drive could not follow a way that the search found");
        return false;
    }

    private boolean follow(List<List<Move>> pushes) {
        int first = 0;
        for (int next = 1; next <= pushes.size(); next++) {
            if (next == pushes.size() || !goesOn(pushes.get(next - 1), pushes.get(next))) {
                if (!walkTo(pushes.get(first).get(0).stance())) {
                    return false;
                }
                manipulate(pushes.subList(first, next));
                first = next;
            }
        }
        return true;
    }

    private static boolean goesOn(List<Move> before, List<Move> after) {
        return after.get(0).startsAt(before.get(0).end())
                && before.stream()
                        .map(Move::object)
                        .toList()
                        .equals(after.stream().map(Move::object).toList());
    }

    private void manipulate(List<List<Move>> pushes) {
        List<Pose> way = new ArrayList<>(List.of(pushes.get(0).get(0).stance()));
        pushes.forEach(push -> way.add(push.get(0).end()));
        List<Pose> poses = way;
        List<Step.Move> moved = new ArrayList<>();
        for (int k = 0; k < pushes.get(0).size(); k++) {
            int object = pushes.get(0).get(k).object();
            List<Pose> path =
                    new ArrayList<>(List.of(pushes.get(0).get(k).from().pose()));
            for (List<Move> push : pushes) {
                path.add(push.get(k).to().pose());
            }
            Manipulation motion = new Manipulation(object, way, path, 0);
            motion = pushes.get(0).size() == 1 ? motion.straightened() : motion;
            poses = motion.robot();
            moved.add(new Step.Move(workspace.layout().obstacle(object).id(), motion.path()));
            workspace.place(object, motion.placement());
        }
        steps.add(new Step(poses, moved));
        robot = way.get(way.size() - 1);
    }

    private boolean walkToGoal() {
        return !workspace.problem().hasGoal()
                || take(workspace.walkToGoal(robot).run());
    }

    private boolean walkTo(Pose pose) {
        return take(workspace.walk(robot, pose).run());
    }

    private boolean take(Optional<List<Pose>> walk) {
        walk.filter(poses -> poses.size() > 1).map(Step::walk).ifPresent(steps::add);
        return walk.isPresent();
    }
}
