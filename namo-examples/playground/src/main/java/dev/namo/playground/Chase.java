package dev.namo.playground;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.io.TeamFile;
import dev.namo.planners.crowd.Crowd;
import dev.namo.planners.crowd.CrowdAgent;
import dev.namo.planners.crowd.CrowdTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A game in which copies of the scene's robot appear at its start, and leave when they have caught the player. */
final class Chase {
    private static final int CHASERS = 16;
    private static final Budget EACH_FRAME = Budget.ofExpansions(200);

    /** A chaser has caught the player within this many of its radii. */
    private static final double CATCHING_RADII = 2.5;

    /** The next chaser appears when the others are this many radii from the start. */
    private static final double SPACING_RADII = 2.5;

    private final Problem problem;
    private final Crowd crowd;
    private final CrowdTarget player;
    private int appeared;

    Chase(TeamFile.Contents scene) {
        problem = scene.problem();
        if (scene.team().isPresent() || problem.goals().isEmpty()) {
            throw new UnsupportedProblemException("a chase needs one \"robot\", and a \"goal\" where the player is");
        }
        crowd = new Crowd(problem.world(), problem.robot());
        player = new CrowdTarget(0, 0, CATCHING_RADII * problem.robot().radius());
    }

    /** Plays one frame, and tells where everything then is. */
    Map<String, Object> advance(double seconds, double playerX, double playerY) {
        player.setPosition(playerX, playerY);
        if (appeared < CHASERS && crowd.agents().stream().noneMatch(this::isAtTheStart)) {
            crowd.addAgent(problem.start().x(), problem.start().y()).chase(player);
            appeared++;
        }
        crowd.update(seconds, EACH_FRAME);
        crowd.move(seconds);
        crowd.agents().stream().filter(CrowdAgent::hasArrived).toList().forEach(crowd::removeAgent);
        return Map.of(
                "chasers",
                crowd.agents().stream().map(Chase::pose).toList(),
                "moved",
                movedObjects(),
                "arrived",
                appeared - crowd.agents().size(),
                "total",
                CHASERS);
    }

    private boolean isAtTheStart(CrowdAgent agent) {
        double distance = problem.start().distanceTo(Pose.of(agent.x(), agent.y()));
        return distance < SPACING_RADII * problem.robot().radius();
    }

    private static List<Double> pose(CrowdAgent agent) {
        double heading = Pose.ORIGIN.bearingTo(Pose.of(agent.velocityX(), agent.velocityY()));
        return List.of(agent.x(), agent.y(), heading);
    }

    private List<Object> movedObjects() {
        List<Object> moved = new ArrayList<>();
        for (Obstacle body : crowd.world().movables()) {
            if (!body.pose().equals(problem.world().movable(body.id()).pose())) {
                moved.add(List.of(body.id(), Reports.pose(body.pose())));
            }
        }
        return moved;
    }
}
