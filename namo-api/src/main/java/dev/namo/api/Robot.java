package dev.namo.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The body that walks and moves things: a disc or a polygon, with its drive, its distances and its limits. */
@SuppressWarnings("EnumOrdinal") // The settings never leave this class.
public final class Robot {
    private final @Nullable Shape footprint;
    private final double radius;
    private final Drive drive;

    /** By the ordinal of a {@link Setting}. Truth is 1, and a step or a chain that is not set is 0. */
    private final double[] settings;

    private enum Setting {
        REACH(0.1),
        CLEARANCE(0),
        FRICTION(0.5),
        TURNING_RADIUS(0),
        REVERSE(1),
        HOLD_ANGLE(Math.PI),
        PAYLOAD(Double.POSITIVE_INFINITY),
        LOAD_CLEARANCE(0),
        MARGIN(0),
        SPEED(1),
        TURN_RATE(2),
        ACCELERATION(1),
        TURN_ACCELERATION(4),
        STEP(0),
        DIAGONAL(0),
        CHAIN(0);

        private final double usual;

        Setting(double usual) {
            this.usual = usual;
        }
    }

    private Robot(@Nullable Shape footprint, double radius, Drive drive, double[] settings) {
        this.footprint = footprint;
        this.radius = radius;
        this.drive = drive;
        this.settings = settings;
    }

    private static Robot plain(@Nullable Shape footprint, double radius) {
        double[] settings = new double[Setting.values().length];
        for (Setting setting : Setting.values()) {
            settings[setting.ordinal()] = setting.usual;
        }
        return new Robot(footprint, radius, Drive.HOLONOMIC, settings);
    }

    /** A round, holonomic robot. */
    public static Robot disc(double radius) {
        return plain(null, Require.coordinate("radius", Require.positive("radius", radius)));
    }

    /** A holonomic robot whose footprint is given in its own frame: it heads along +x and turns about the origin. */
    public static Robot polygon(Shape footprint) {
        if (!footprint.holes().isEmpty()) {
            throw new IllegalArgumentException("a robot's footprint must have no holes");
        }
        double radius = 0;
        for (Point vertex : footprint.outline()) {
            radius = Math.max(radius, vertex.distanceTo(Point.of(0, 0)));
        }
        return plain(footprint, radius);
    }

    private Robot with(Setting setting, double value) {
        double[] changed = settings.clone();
        changed[setting.ordinal()] = value + 0.0;
        return new Robot(footprint, radius, drive, changed);
    }

    private double get(Setting setting) {
        return settings[setting.ordinal()];
    }

    /** This robot with another {@link #drive}. */
    public Robot withDrive(Drive value) {
        return new Robot(footprint, radius, Objects.requireNonNull(value, "drive"), settings);
    }

    /** This robot with another {@link #reach}. */
    public Robot withReach(double value) {
        return with(Setting.REACH, Require.positive("reach", value));
    }

    /** This robot with another {@link #clearance}. */
    public Robot withClearance(double value) {
        return with(Setting.CLEARANCE, Require.notNegative("clearance", value));
    }

    /** This robot with another {@link #friction}. */
    public Robot withFriction(double value) {
        return with(Setting.FRICTION, Require.notNegative("friction", value));
    }

    /** This robot with another {@link #turningRadius}. It needs a differential drive. */
    public Robot withTurningRadius(double value) {
        return with(Setting.TURNING_RADIUS, Require.notNegative("turningRadius", value));
    }

    /** This robot with or without {@link #reverse}. Going without needs a differential drive. */
    public Robot withReverse(boolean value) {
        return with(Setting.REVERSE, value ? 1 : 0);
    }

    /** This robot with another {@link #holdAngle}. */
    public Robot withHoldAngle(double value) {
        return with(Setting.HOLD_ANGLE, Math.min(Math.PI, Require.notNegative("holdAngle", value)));
    }

    /** This robot with another {@link #payload}, which may be infinite. */
    public Robot withPayload(double value) {
        return with(Setting.PAYLOAD, value == Double.POSITIVE_INFINITY ? value : Require.notNegative("payload", value));
    }

    /** This robot with another {@link #loadClearance}. */
    public Robot withLoadClearance(double value) {
        return with(Setting.LOAD_CLEARANCE, Require.notNegative("loadClearance", value));
    }

    /** This robot with another {@link #margin}. */
    public Robot withMargin(double value) {
        return with(Setting.MARGIN, Require.notNegative("margin", value));
    }

    /** This robot with another {@link #speed}. */
    public Robot withSpeed(double value) {
        return with(Setting.SPEED, Require.positive("speed", value));
    }

    /** This robot with another {@link #turnRate}. */
    public Robot withTurnRate(double value) {
        return with(Setting.TURN_RATE, Require.positive("turnRate", value));
    }

    /** This robot with another {@link #acceleration}. */
    public Robot withAcceleration(double value) {
        return with(Setting.ACCELERATION, Require.positive("acceleration", value));
    }

    /** This robot with another {@link #turnAcceleration}. */
    public Robot withTurnAcceleration(double value) {
        return with(Setting.TURN_ACCELERATION, Require.positive("turnAcceleration", value));
    }

    /** This robot with a {@link #step}. It needs a holonomic drive. */
    public Robot withStep(double value) {
        return with(Setting.STEP, Require.positive("step", value));
    }

    /** This robot with or without {@link #diagonal} walking, which needs a step. */
    public Robot withDiagonal(boolean value) {
        return with(Setting.DIAGONAL, value ? 1 : 0);
    }

    /** This robot with a {@link #chain}. */
    public Robot withChain(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("chain must be at least 1, but is " + value);
        }
        return with(Setting.CHAIN, value);
    }

    /** The footprint in the robot's own frame, or nothing for a disc. */
    public Optional<Shape> footprint() {
        return Optional.ofNullable(footprint);
    }

    /** The radius of the disc, or of the circle that the footprint sweeps as it turns on the spot. */
    public double radius() {
        return radius;
    }

    /** How the base can move. */
    public Drive drive() {
        return drive;
    }

    /** The largest gap between the robot's outline and the object that it moves. By default 0.1 m. */
    public double reach() {
        return get(Setting.REACH);
    }

    /**
     * The gap that the robot keeps from everything, the object that it moves included. By default 0.
     *
     * <p>It is not asked within twice that distance of the start, so that a robot can leave a wall. If it is the reach
     * or more, as for a bare bumper, it is not asked from an object in the step that moves it, or in the steps just
     * before and after.
     */
    public double clearance() {
        return get(Setting.CLEARANCE);
    }

    /** The friction coefficient of a push. By default 0.5. */
    public double friction() {
        return get(Setting.FRICTION);
    }

    /** The radius of its tightest turn, which makes it a car. By default 0: it can turn on the spot. */
    public double turningRadius() {
        return get(Setting.TURNING_RADIUS);
    }

    /** Whether it may go backwards, as it may by default. */
    public boolean reverse() {
        return get(Setting.REVERSE) != 0;
    }

    /** How far from its heading the normal into a held object may point. By default π: it holds with any side. */
    public double holdAngle() {
        return get(Setting.HOLD_ANGLE);
    }

    /** The most kilograms that it moves at once. By default infinity. */
    public double payload() {
        return get(Setting.PAYLOAD);
    }

    /**
     * The gap that a moved object keeps from all but the robot, or the least gap that the object has at the start if
     * that is smaller. By default 0.
     */
    public double loadClearance() {
        return get(Setting.LOAD_CLEARANCE);
    }

    /** A gap that the robot and its load keep wherever there is room. It is no part of validity. By default 0. */
    public double margin() {
        return get(Setting.MARGIN);
    }

    /** Its top speed in a timed plan. By default 1 m/s. */
    public double speed() {
        return get(Setting.SPEED);
    }

    /** Its fastest turn in a timed plan. By default 2 rad/s. */
    public double turnRate() {
        return get(Setting.TURN_RATE);
    }

    /** The most that its velocity changes in a timed plan, sideways included. By default 1 m/s². */
    public double acceleration() {
        return get(Setting.ACCELERATION);
    }

    /** The most that its rate of turn changes in a timed plan. By default 4 rad/s². */
    public double turnAcceleration() {
        return get(Setting.TURN_ACCELERATION);
    }

    /**
     * The side of its tiles, if it has any. It then goes only along the axes, by whole multiples of this from its
     * start, and never turns.
     */
    public OptionalDouble step() {
        return get(Setting.STEP) == 0 ? OptionalDouble.empty() : OptionalDouble.of(get(Setting.STEP));
    }

    /** Whether a robot with a step may also walk, with no load, along diagonals that cut no corner. */
    public boolean diagonal() {
        return get(Setting.DIAGONAL) != 0;
    }

    /**
     * The most objects that one push may move, each shoving the next. Without it any number is valid, but only the
     * rearrangement planners try more than one.
     */
    public OptionalInt chain() {
        return get(Setting.CHAIN) == 0 ? OptionalInt.empty() : OptionalInt.of((int) get(Setting.CHAIN));
    }

    /** Settings may be given in any order, so only a problem can tell that they do not go together. */
    void requireConsistent() {
        boolean differential = drive == Drive.DIFFERENTIAL;
        if (!differential && (turningRadius() > 0 || !reverse())) {
            throw new IllegalArgumentException(
                    (reverse() ? "a turningRadius" : "going without reverse") + " needs a differential drive");
        }
        if (differential && step().isPresent()) {
            throw new IllegalArgumentException("a robot with a step never turns, so it needs a holonomic drive");
        }
        if (diagonal() && step().isEmpty()) {
            throw new IllegalArgumentException("diagonal walking needs a step");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Robot robot
                && Objects.equals(footprint, robot.footprint)
                && radius == robot.radius
                && drive == robot.drive
                && Arrays.equals(settings, robot.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(footprint, radius, drive, Arrays.hashCode(settings));
    }

    @Override
    public String toString() {
        return drive.name().toLowerCase(Locale.ROOT)
                + (footprint == null ? " disc of radius " + radius : " " + footprint);
    }
}
