package dev.namo.geometry.validation;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.EndZones;
import dev.namo.geometry.collision.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rule that a plan leaves the robot at a goal and the objects on their targets. */
final class ArrivalCheck {
    private static final int MOST_NAMED = 8;

    private final Problem problem;
    private final Layout layout;
    private final double tolerance;

    ArrivalCheck(Problem problem, Layout layout) {
        this.problem = problem;
        this.layout = layout;
        this.tolerance = problem.tolerance() + Tolerances.OVERLAP;
    }

    void check(Pose robot) {
        checkGoal(robot);
        checkOwnTargets();
        for (List<String> group : problem.interchangeable()) {
            checkInAnyOrder(group);
        }
        if (EndZones.areIn(problem)) {
            checkZones();
        }
    }

    private void checkGoal(Pose robot) {
        if (!problem.hasGoal() || isAtAGoal(robot)) {
            return;
        }
        List<Object> goals = new ArrayList<>(problem.goals());
        goals.addAll(problem.goalRegions());
        String wanted;
        if (goals.size() == 1) {
            wanted = goals.get(0).toString();
        } else if (goals.size() <= MOST_NAMED) {
            wanted = "any of " + goals;
        } else {
            wanted = "any of " + goals.size() + " goals";
        }
        throw new BrokenRule(Rule.ARRIVAL, "the robot ends at %s instead of %s", robot, wanted);
    }

    /** Checks the objects that share their targets with no others. */
    private void checkOwnTargets() {

        Map<String, Goal> own = new LinkedHashMap<>(problem.targets());
        for (List<String> group : problem.interchangeable()) {
            group.forEach(own::remove);
        }
        for (Map.Entry<String, Goal> target : own.entrySet()) {
            Pose at = poseOf(target.getKey());
            if (!target.getValue().isMetBy(at, tolerance)) {
                throw new BrokenRule(
                        Rule.ARRIVAL, "\"%s\" ends at %s instead of %s", target.getKey(), at, target.getValue());
            }
        }
    }

    private void checkZones() {
        EndZones zones = new EndZones(problem);
        for (int i = 0; i < layout.size(); i++) {
            Obstacle object = layout.obstacle(i);
            Pose at = layout.pose(i);
            if (!zones.isInItsRegion(object, layout.body(i), at)) {
                throw new BrokenRule(
                        Rule.ARRIVAL, "\"%s\" ends at %s, not wholly in its targetRegion", object.id(), at);
            }
            int zone = zones.vacatedUnder(object, layout.body(i), at);
            if (zone != Collider.NOTHING) {
                throw new BrokenRule(Rule.ARRIVAL, "\"%s\" ends at %s, in vacate[%d]", object.id(), at, zone);
            }
        }
    }

    private boolean isAtAGoal(Pose robot) {
        for (Goal goal : problem.goals()) {
            if (goal.isMetBy(robot, tolerance)) {
                return true;
            }
        }
        for (GoalRegion region : problem.goalRegions()) {
            World world = region.object()
                    .map(id -> problem.world().move(id, poseOf(id)))
                    .orElse(problem.world());
            if (region.distanceFrom(robot.position(), world) <= Tolerances.OVERLAP) {
                return true;
            }
        }
        return false;
    }

    /** Targets may lie within the tolerance of each other, so this is a bipartite matching of targets and objects. */
    private void checkInAnyOrder(List<String> group) {
        List<Pose> poses = group.stream().map(this::poseOf).toList();
        Goal[] taken = new Goal[group.size()];
        for (String id : group) {
            Goal target = Objects.requireNonNull(problem.targets().get(id));
            if (!augment(target, poses, taken, new BitSet())) {
                throw new BrokenRule(Rule.ARRIVAL, "none of the interchangeable objects is left for %s", target);
            }
        }
    }

    /** Finds an object for a target by an augmenting path. {@code taken} has the target that each object serves. */
    private boolean augment(Goal target, List<Pose> poses, Goal[] taken, BitSet tried) {
        for (int i = 0; i < taken.length; i++) {
            if (!tried.get(i) && target.isMetBy(poses.get(i), tolerance)) {
                tried.set(i);
                if (taken[i] == null || augment(taken[i], poses, taken, tried)) {
                    taken[i] = target;
                    return true;
                }
            }
        }
        return false;
    }

    private Pose poseOf(String id) {
        return layout.pose(layout.indexOf(id));
    }
}
