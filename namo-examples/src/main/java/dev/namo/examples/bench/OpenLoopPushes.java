package dev.namo.examples.bench;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.joints.FrictionJointDef;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.PlanFollower;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Replays plans for the README's room in Box2D, and prints how far the sofa ends from where each plan leaves it. The
 * robot follows its path exactly and never corrects for the sofa, so this measures the action space and no controller.
 */
public final class OpenLoopPushes {
    static final Robot README_ROBOT = Robot.disc(0.3).withReach(0.01).withClearance(0.05);

    private static final int ROOMS = 20;
    private static final double NEAR = 0.1;
    private static final float FRAME = 1 / 60f;
    private static final double SPEED = 0.5;
    private static final float FRICTION = 0.5f;
    private static final float GRAVITY = 9.81f;
    private static final float SOFA_SIDE = 0.8f;
    private static final float SOFA_MASS = 20;

    static {
        GdxNativesLoader.load();
        Box2D.init();
    }

    private final com.badlogic.gdx.physics.box2d.World engine =
            new com.badlogic.gdx.physics.box2d.World(new Vector2(), false);

    private OpenLoopPushes() {}

    /** Prints a row for each action space, with the README's robot and with one that has the default settings. */
    public static void main(String[] arguments) {
        System.out.println("| Actions | Reach | Clearance | Within 10 cm | Worst, m |");
        for (ActionSpace actions : List.of(ActionSpaces.stablePush(), ActionSpaces.push())) {
            for (Robot robot : List.of(README_ROBOT, Robot.disc(0.3))) {
                printRow(robot, actions);
            }
        }
    }

    private static void printRow(Robot robot, ActionSpace actions) {
        Random random = new Random(2);
        int near = 0;
        double worst = 0;
        for (int i = 0; i < ROOMS; i++) {
            Pose sofa =
                    Pose.of(random.nextDouble(3.85, 4.15), random.nextDouble(2.42, 2.58), random.nextDouble(-0.2, 0.2));
            double error = error(room(robot, actions, sofa, random.nextDouble(0.5, 4.5)));
            if (error <= NEAR) {
                near++;
            }
            worst = Math.max(worst, error);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %d of %d | %.2f |%n",
                actions,
                robot.reach(),
                robot.clearance(),
                near,
                ROOMS,
                worst);
    }

    static Problem room(Robot robot, ActionSpace actions, Pose sofa, double goalY) {
        World world = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed(Shape.box(3.9, 0, 4.1, 1.9))
                .fixed(Shape.box(3.9, 3.1, 4.1, 5))
                .movable("sofa", Shape.rectangle(SOFA_SIDE, SOFA_SIDE), sofa, SOFA_MASS)
                .build();
        return Problem.in(world)
                .robot(robot)
                .actions(actions)
                .prices(Prices.perMetre(1).withHold(2).withWork(0.05))
                .from(1, 2.5)
                .to(7, goalY);
    }

    /** The distance between the sofa's planned end and its simulated one, in a {@link #room}. */
    static double error(Problem room) {
        Plan plan = Planners.auto().plan(room, Budget.ofExpansions(200_000)).orElseThrow();
        OpenLoopPushes trial = new OpenLoopPushes();
        try {
            return trial.replay(room, plan)
                    .distanceTo(plan.finalWorld().movable("sofa").pose());
        } finally {
            trial.engine.dispose();
        }
    }

    /** Drives the robot along a plan, and returns where the sofa ends. */
    private Pose replay(Problem room, Plan plan) {
        Body wall = add(BodyType.StaticBody, Pose.of(4, 0.95), rectangle(0.2f, 1.9f));
        add(BodyType.StaticBody, Pose.of(4, 4.05), rectangle(0.2f, 1.9f));
        Body sofa = add(BodyType.DynamicBody, room.world().movable("sofa").pose(), rectangle(SOFA_SIDE, SOFA_SIDE));
        addFloorFriction(sofa, wall);
        CircleShape disc = new CircleShape();
        disc.setRadius((float) room.robot().radius());
        Body robot = add(BodyType.KinematicBody, room.start(), disc);

        PlanFollower follower = new PlanFollower(plan, SPEED);
        while (!follower.hasArrived()) {
            Pose next = follower.advance(FRAME).robot();
            Vector2 place = robot.getPosition();
            robot.setLinearVelocity((float) (next.x() - place.x) / FRAME, (float) (next.y() - place.y) / FRAME);
            robot.setAngularVelocity((float) Pose.wrap(next.heading() - robot.getAngle()) / FRAME);
            engine.step(FRAME, 8, 3);
        }
        return Pose.of(sofa.getPosition().x, sofa.getPosition().y);
    }

    /** The sofa rubs at nine points. A single joint would resist sliding and turning separately, as no floor does. */
    private void addFloorFriction(Body sofa, Body ground) {
        float spacing = SOFA_SIDE / 3;
        for (int column = -1; column <= 1; column++) {
            for (int row = -1; row <= 1; row++) {
                FrictionJointDef joint = new FrictionJointDef();
                joint.initialize(ground, sofa, sofa.getWorldPoint(new Vector2(column * spacing, row * spacing)));
                joint.maxForce = FRICTION * SOFA_MASS * GRAVITY / 9;
                joint.collideConnected = true;
                engine.createJoint(joint);
            }
        }
    }

    private Body add(BodyType type, Pose pose, com.badlogic.gdx.physics.box2d.Shape shape) {
        BodyDef definition = new BodyDef();
        definition.type = type;
        definition.position.set((float) pose.x(), (float) pose.y());
        definition.angle = (float) pose.heading();
        Body body = engine.createBody(definition);
        body.createFixture(shape, SOFA_MASS / (SOFA_SIDE * SOFA_SIDE)).setFriction(FRICTION);
        shape.dispose();
        return body;
    }

    private static PolygonShape rectangle(float width, float height) {
        PolygonShape rectangle = new PolygonShape();
        rectangle.setAsBox(width / 2, height / 2);
        return rectangle;
    }
}
