package dev.namo.examples.games;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.planners.crowd.Crowd;
import dev.namo.planners.crowd.CrowdAgent;
import dev.namo.planners.crowd.CrowdTarget;
import java.util.List;
import java.util.stream.Collectors;

/** The game's loop: a crowd says how the characters should move, and dyn4j moves them and the furniture. */
final class Game implements Playable {
    static final Robot CHARACTER = Robot.disc(0.28).withSpeed(2.5);

    /** How near to the goal a character must get. This much lets the player click right beside a wall. */
    static final double RANGE = 0.35;

    /** A count, unlike a time, gives the same game on every machine. */
    private static final Budget SLICE = Budget.ofExpansions(100);

    private final Physics physics;
    private final Crowd crowd;
    private final CrowdTarget goal = new CrowdTarget(0, 0, RANGE);

    Game(GameLevel level) {
        physics = new Physics(level, CHARACTER.radius());
        crowd = new Crowd(level.world(), CHARACTER);
        level.starts().forEach(start -> crowd.addAgent(start.x(), start.y()));
    }

    Physics physics() {
        return physics;
    }

    boolean hasArrived() {
        return crowd.agents().stream().anyMatch(CrowdAgent::hasArrived);
    }

    /** Sends the characters to a place, whatever they were doing. */
    void goTo(Point place) {
        goal.setPosition(place.x(), place.y());
        crowd.agents().forEach(agent -> agent.chase(goal));
    }

    @Override
    public void frame() {
        List<CrowdAgent> agents = crowd.agents();
        List<Pose> characters = physics.characters();
        for (int i = 0; i < agents.size(); i++) {
            agents.get(i).setPosition(characters.get(i).x(), characters.get(i).y());
        }
        for (Obstacle piece : physics.snapshot().movables()) {
            Pose pose = piece.pose();
            crowd.setPose(piece.id(), pose.x(), pose.y(), pose.heading());
        }
        crowd.update(Physics.FRAME, SLICE);
        for (int i = 0; i < agents.size(); i++) {
            physics.drive(i, agents.get(i).velocityX(), agents.get(i).velocityY());
        }
        physics.step();
    }

    /** Takes the piece at a place in hand, or else sends the characters there. */
    @Override
    public void press(Point place) {
        if (!physics.grab(place)) {
            goTo(place);
        }
    }

    @Override
    public void drag(Point place) {
        physics.drag(place);
    }

    @Override
    public void release() {
        physics.release();
    }

    @Override
    public Sight sight() {
        String pushed = crowd.agents().stream()
                .flatMap(agent -> agent.pushing().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        String status = pushed.isEmpty() ? "Click the floor to set a goal. Drag furniture." : "Pushing " + pushed;
        return new Sight(physics.snapshot(), physics.characters(), CHARACTER.radius(), null, status);
    }
}
