package dev.namo.planners.crowd;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.ArrayList;
import java.util.List;

/** The floor that a plan still needs, as discs along the paths of its agent and its pieces. */
final class Claim {
    /** How far from the paths the others keep their centres, in their radii. */
    private static final double DISTANCE_RADII = 1.5;

    private final List<Disc> discs = new ArrayList<>();
    private final double radius;
    private final Vector away = new Vector();

    /** A disc in which no other agent's centre may be, until a step is over. */
    private record Disc(Point centre, double radius, int step) {}

    Claim(List<Step> steps, Scenery scenery) {
        radius = scenery.robot.radius();
        // The first walk is left out: its agent has the right of way, which is enough while it pushes nothing.
        for (int i = steps.get(0).isWalk() ? 1 : 0; i < steps.size(); i++) {
            cover(steps.get(i).robot(), Point.of(0, 0), radius, i);
            for (Step.Move move : steps.get(i).moved()) {
                Piece piece = scenery.piece(move.id());
                cover(move.path(), piece.centroid(), piece.extent, i);
            }
        }
    }

    private void cover(List<Pose> path, Point centre, double extent, int step) {
        Polyline line =
                new Polyline(path.stream().map(pose -> pose.toWorld(centre)).toList());
        for (double along = 0; along < line.left() + extent; along += extent) {
            line.ahead(along, away);
            discs.add(new Disc(Point.of(away.x, away.y), extent + DISTANCE_RADII * radius, step));
        }
    }

    /** Gives up the floor of the steps before one. */
    void releaseBefore(int step) {
        discs.removeIf(disc -> disc.step() < step);
    }

    /**
     * Makes an agent leave the claim, or wait at its edge.
     *
     * @return whether it stands in the claim
     */
    boolean keepOff(CrowdAgent agent) {
        away.set(0, 0);
        double deepest = -radius;
        for (int i = 0; i < discs.size(); i++) {
            Disc disc = discs.get(i);
            double x = agent.x() - disc.centre().x();
            double y = agent.y() - disc.centre().y();
            double distance =
                    agent.position.distanceTo(disc.centre().x(), disc.centre().y());
            double depth = disc.radius() - distance;
            if (depth > -radius && distance > 0) {
                away.add((depth + radius) * x / distance, (depth + radius) * y / distance);
                deepest = Math.max(deepest, depth);
            }
        }
        if (deepest > 0) {
            agent.role = CrowdAgent.Role.YIELDING;
            agent.preferred.setAlong(away.x, away.y, Math.min(agent.speed(), deepest / Pack.ARRIVAL_SECONDS));
        } else if (agent.preferred.dot(away.x, away.y) < 0) {
            agent.role = CrowdAgent.Role.YIELDING;
            agent.preferred.set(0, 0);
        }
        return deepest > 0;
    }
}
