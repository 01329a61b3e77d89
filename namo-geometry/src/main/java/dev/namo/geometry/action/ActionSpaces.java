package dev.namo.geometry.action;

import dev.namo.api.Obstacle;
import dev.namo.api.Robot;

/**
 * The library's action spaces. Each works with disc and polygon robots, with both drives, and with every planner, and
 * heeds an obstacle's {@linkplain Obstacle#handling handling} and {@linkplain Obstacle#contactPoints contact points}.
 * Sections 8.x are those of Stilman, <i>Autonomous Manipulation of Movable Obstacles</i>.
 */
public final class ActionSpaces {
    private ActionSpaces() {}

    /**
     * A rigid grasp (8.1.3). A holonomic robot pushes, pulls, carries sideways and turns the object about its centre.
     * A differential one pushes, pulls and swings it round.
     */
    public static OutlineActionSpace grasp() {
        return new OutlineActionSpace(Primitives.GRASP, 0);
    }

    /** A rigid grasp under which the object keeps its heading, as crates in a tile game do. */
    public static OutlineActionSpace slide() {
        return new OutlineActionSpace(Primitives.SLIDE, 0);
    }

    /** Pushing along the normal of the face that is pushed. */
    public static OutlineActionSpace straightPush() {
        return new OutlineActionSpace(Primitives.STRAIGHT_PUSH, 0);
    }

    /**
     * Pushing within the robot's {@linkplain Robot#friction friction} cone (8.1.3): straight, aslant if the drive can,
     * and along the arcs on which the object stays on the pusher.
     */
    public static OutlineActionSpace push() {
        return new OutlineActionSpace(Primitives.PUSH, 0);
    }

    /**
     * The pushes that will not spin the object, for a base with a bare bumper: the force that each needs passes through
     * the contact that the two outlines really have. A round base pushes in line with the centroid. A flat bumper also
     * pushes off centre and along arcs, with a reserve on the contact's width and on the friction.
     */
    public static OutlineActionSpace stablePush() {
        return new OutlineActionSpace(Primitives.STABLE_PUSH, 0);
    }

    /**
     * A point contact on a spring and damper (Stilman and Kuffner 2005, section 5). The object's motion is integrated
     * from its mass, inertia and viscous friction, so it swings round as it is pulled. Costs are in joules.
     */
    public static OutlineActionSpace drag() {
        return new OutlineActionSpace(Primitives.DRAG, 0);
    }

    /**
     * A humanoid's 41 base actions, for walking and for carrying in a rigid grasp (8.4.3): 0.1 m backward, twenty
     * turns on the spot, and twenty strides of 0.2 m that turn too. Turns are multiples of 3° up to 30°. An object that
     * is longer than 1 m or heavier than 25 kg is held with two hands.
     */
    public static OutlineActionSpace humanoid() {
        return new OutlineActionSpace(Primitives.HUMANOID, 0);
    }
}
