package dev.namo.api.internal;

/**
 * The errors and limits that the rules of a valid plan state. The validator enforces these. A search that must stay
 * inside them, or a proof that must stay outside, derives its own figure from here.
 */
public final class Tolerances {
    /** The overlap that counts as touching, in metres. A body may also miss its goal by this much more. */
    public static final double OVERLAP = 1e-4;

    /** The difference between poses that must be equal, in metres and in radians. It is also allowed on the reach. */
    public static final double POSE = 1e-3;

    /** The sum of those differences over a whole plan, in metres. */
    public static final double TOTAL_SLIP = 0.02;

    /** The angle by which a cone or a direction may be missed. */
    public static final double ANGLE = PortableMath.toRadians(1);

    /** The most that a differential drive turns between two poses while it advances. */
    public static final double CHORD_TURN = PortableMath.toRadians(30);

    /** The most that a car turns between two poses. */
    public static final double CAR_CHORD_TURN = PortableMath.toRadians(10);

    /** How far the force of a stable push may pass from the contact, in metres. */
    public static final double FORCE_OFFSET = 0.02;

    private Tolerances() {}
}
