package dev.namo.examples.libgdx;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import dev.namo.api.Budget;
import dev.namo.planners.crowd.Crowd;
import dev.namo.planners.crowd.CrowdAgent;

/**
 * Joins a crowd to Box2D. A body's user data says what it is: a {@link CrowdAgent}, or a movable's id. Call {@link
 * #update} before each step of the engine.
 */
public final class Box2dCrowd {
    private final World engine;
    private final Crowd crowd;
    private final float newtons;
    private final Array<Body> bodies = new Array<>();

    /** An agent's body is driven with a force of at most {@code newtons}. */
    public Box2dCrowd(World engine, Crowd crowd, float newtons) {
        this.engine = engine;
        this.crowd = crowd;
        this.newtons = newtons;
    }

    /** Makes a body an agent. When the body is destroyed, call {@link Crowd#removeAgent}. */
    public CrowdAgent add(Body body) {
        CrowdAgent agent = crowd.addAgent(body.getPosition().x, body.getPosition().y);
        body.setUserData(agent);
        return agent;
    }

    /** Tells the crowd where the bodies are, and drives each agent's body toward the velocity that it is given. */
    public void update(float seconds, Budget budget) {
        engine.getBodies(bodies);
        for (Body body : bodies) {
            Vector2 place = body.getPosition();
            if (body.getUserData() instanceof CrowdAgent agent) {
                agent.setPosition(place.x, place.y);
            } else if (body.getUserData() instanceof String id) {
                crowd.setPose(id, place.x, place.y, body.getAngle());
            }
        }
        crowd.update(seconds, budget);
        for (Body body : bodies) {
            if (body.getUserData() instanceof CrowdAgent agent) {
                drive(body, (float) agent.velocityX(), (float) agent.velocityY(), newtons * seconds);
            }
        }
    }

    /** Changes a body's velocity toward a wanted one by a limited impulse, so that heavy things stop it. */
    public static void drive(Body body, float velocityX, float velocityY, float mostImpulse) {
        Vector2 impulse = body.getLinearVelocity()
                .sub(velocityX, velocityY)
                .scl(-body.getMass())
                .limit(mostImpulse);
        body.applyLinearImpulse(impulse, body.getWorldCenter(), true);
    }
}
