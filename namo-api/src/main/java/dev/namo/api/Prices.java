package dev.namo.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The objective of the cheapest trip: a price for each thing that a plan does, all in one unit, such as seconds.
 *
 * <p>{@code Prices.perMetre(1).withHold(2).withWork(0.05)} takes hold of a chair rather than walk 2 m round it.
 */
public final class Prices implements Objective {
    private final double metre;
    private final double reverse;
    private final double radian;
    private final double stop;
    private final double hold;
    private final double work;

    private Prices(double metre, double reverse, double radian, double stop, double hold, double work) {
        this.metre = Require.notNegative("the price of a metre", metre);
        this.reverse = Require.notNegative("the price of reversing", reverse);
        this.radian = Require.notNegative("the price of a radian", radian);
        this.stop = Require.notNegative("the price of a stop", stop);
        this.hold = Require.notNegative("the price of a hold", hold);
        this.work = Require.notNegative("the price of work", work);
    }

    /** A price for each {@link #metre}, and all else free. */
    public static Prices perMetre(double price) {
        return new Prices(price, 0, 0, 0, 0, 0);
    }

    /** These prices with another for {@link #reverse}. */
    public Prices withReverse(double price) {
        return new Prices(metre, price, radian, stop, hold, work);
    }

    /** These prices with another for a {@link #radian}. */
    public Prices withRadian(double price) {
        return new Prices(metre, reverse, price, stop, hold, work);
    }

    /** These prices with another for a {@link #stop}. */
    public Prices withStop(double price) {
        return new Prices(metre, reverse, radian, price, hold, work);
    }

    /** These prices with another for a {@link #hold()}. */
    public Prices withHold(double price) {
        return new Prices(metre, reverse, radian, stop, price, work);
    }

    /** These prices with another for {@link #work}. */
    public Prices withWork(double price) {
        return new Prices(metre, reverse, radian, stop, hold, price);
    }

    @Override
    public double metre() {
        return metre;
    }

    /** What is added for each metre that a differential drive goes backwards. */
    public double reverse() {
        return reverse;
    }

    /** Each radian that the robot turns. */
    public double radian() {
        return radian;
    }

    @Override
    public double stop() {
        return stop;
    }

    /** Each step that moves something. */
    public double hold() {
        return hold;
    }

    @Override
    public double hold(Obstacle obstacle) {
        return hold;
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public double drive(Robot robot, Pose from, Pose to) {
        boolean reverses = reverse > 0 && robot.drive() == Drive.DIFFERENTIAL && Gear.isBackwards(from, to);
        return radian * Math.abs(from.turnTo(to)) + (reverses ? reverse * from.distanceTo(to) : 0);
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    private List<Double> values() {
        return List.of(metre, reverse, radian, stop, hold, work);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prices prices && values().equals(prices.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "metre " + metre + ", reverse " + reverse + ", radian " + radian + ", stop " + stop + ", hold " + hold
                + ", work " + work;
    }
}
