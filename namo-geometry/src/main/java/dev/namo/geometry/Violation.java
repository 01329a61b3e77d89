package dev.namo.geometry;

import dev.namo.geometry.validation.Fault;

/**
 * The first rule that a plan breaks.
 *
 * @param rule the rule
 * @param step the index of the step that breaks it, or the number of steps for {@link Rule#ARRIVAL}
 * @param message what happens, to whom and where
 */
public record Violation(Rule rule, int step, String message) {
    /** What makes a plan valid. */
    public enum Rule {
        /** Each step starts where the bodies stand, and the slips that are allowed add up to no motion. */
        CONTINUITY,
        /** The last step leaves the robot at its goal and the objects at their targets. */
        ARRIVAL,
        /**
         * Only movables of the world move, none that is stuck, several at once only in a push, and none beyond the
         * robot's payload or chain.
         */
        MOVABLE,
        /** No moving body overlaps anything, each keeps its clearance, and the robot keeps out of its zones. */
        COLLISION,
        /** What moves is within reach of what moves it, and within the robot's hold angle. */
        REACH,
        /** Under a grasp or a push, an object's pose in the robot's frame is constant. */
        RIGIDITY,
        /** A push moves its contact into the object, inside the friction cone, and a stable one spins nothing. */
        FRICTION_CONE,
        /** An object that may only be pushed is not pulled, and the other way round. */
        HANDLING,
        /** The base moves as its drive, turning radius, reverse and step allow, and makes no half turn at one go. */
        DRIVE,
        /** No object is left in a zone that must be kept clear. */
        KEEP_CLEAR
    }

    static Violation of(Fault fault) {
        return new Violation(Rule.valueOf(fault.rule().name()), fault.step(), fault.message());
    }

    @Override
    public String toString() {
        return rule == Rule.ARRIVAL ? message : "step " + step + ": " + message;
    }
}
