package dev.namo.planners.crowd;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One agent carries out a plan that opens a keyhole, from where the bodies really are. */
final class Opening {
    /** How far ahead on its walk an agent aims, in its radii. */
    private static final double LOOKAHEAD = 1.5;

    /** How near to the end of a walk is near enough, in its radii. */
    private static final double NEAR_ENOUGH = 0.25;

    /** The plan is given up when its agent has not got on by half a radius in the time for this many radii. */
    private static final double PATIENCE_RADII = 12;

    final CrowdAgent agent;
    final Claim claim;

    private final List<Step> steps;
    private final Scenery scenery;
    private final double radius;
    private final Vector aim = new Vector();
    private final StallTimer stall = new StallTimer();
    private int index;
    private Polyline walk;
    private @Nullable PushSteering push;

    /** How a plan stands after a frame. */
    enum Progress {
        UNDER_WAY,
        FINISHED,
        FAILED
    }

    /** Gives a plan to the agent that is farthest along its first walk, which is the planned one if no other is. */
    Opening(List<Step> steps, CrowdAgent planned, List<CrowdAgent> others, Scenery scenery, CostGrid grid) {
        this.steps = steps;
        this.scenery = scenery;
        radius = scenery.robot.radius();
        claim = new Claim(steps, scenery);
        walk = pathOf(steps.get(0));
        agent = steps.get(0).isWalk() ? farthestAlong(planned, others, grid) : planned;
        push = pushOf(steps.get(0));
    }

    private CrowdAgent farthestAlong(CrowdAgent planned, List<CrowdAgent> others, CostGrid grid) {
        CrowdAgent best = planned;
        double joinsAt = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double along = walk.left(); along >= 0 && walk.left() - along < least; along -= radius) {
            walk.ahead(along, aim);
            for (CrowdAgent other : others) {
                double distance = other.position.distanceTo(aim);
                double total = 2 * distance + walk.left() - along;
                if (total < least && grid.isLineWithin(other.position, aim.x, aim.y, distance + 2 * radius)) {
                    least = total;
                    best = other;
                    joinsAt = along;
                }
            }
        }
        walk.skip(joinsAt);
        return best;
    }

    private static Polyline pathOf(Step step) {
        return new Polyline(step.robot().stream().map(Pose::position).toList());
    }

    private @Nullable PushSteering pushOf(Step step) {
        return step.isWalk()
                ? null
                : new PushSteering(step, scenery.piece(step.moved().get(0).id()), radius);
    }

    /** Gives the agent its preferred velocity for a frame. */
    Progress steer(double seconds) {
        while (isStepOver()) {
            index++;
            if (index == steps.size()) {
                return Progress.FINISHED;
            }
            walk = pathOf(steps.get(index));
            push = pushOf(steps.get(index));
            claim.releaseBefore(index);
        }
        if (stall.advance(agent.position, radius / 2, seconds) * agent.speed() > PATIENCE_RADII * radius
                || (push != null && push.isLost())) {
            return Progress.FAILED;
        }
        if (push != null) {
            agent.role = CrowdAgent.Role.PUSHING;
            push.steer(agent);
        } else {
            agent.role = CrowdAgent.Role.WALKING;
            walk.ahead(LOOKAHEAD * radius, aim);
            double left = Math.max(walk.left(), agent.position.distanceTo(aim));
            double speed = Math.min(agent.speed(), left / (2 * Pack.ARRIVAL_SECONDS));
            agent.preferred.setAlong(aim.x - agent.x(), aim.y - agent.y(), speed);
        }
        return Progress.UNDER_WAY;
    }

    private boolean isStepOver() {
        if (push != null) {
            return push.advance();
        }
        walk.follow(agent.position);
        Pose end = steps.get(index).end();
        return agent.position.distanceTo(end.x(), end.y()) < NEAR_ENOUGH * radius;
    }
}
