package dev.namo.control.balance;

import dev.namo.api.Obstacle;
import dev.namo.control.internal.Check;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** Predicts the force that moves an object, along one axis (8.26 to 8.28). */
public final class ObjectModel {
    /** A mass counts as shown when it is this many standard errors above zero. */
    private static final double SIGNIFICANT = 4;

    private static final double DEPENDENT = 1e-7;

    private final double mass;
    private final double viscousFriction;
    private final double bias;

    private ObjectModel(double mass, double viscousFriction, double bias) {
        this.mass = Check.notNegative("mass", mass);
        this.viscousFriction = Check.finite("viscousFriction", viscousFriction);
        this.bias = Check.finite("bias", bias);
    }

    /** The model of a mass, which may be zero, and a viscous friction. */
    public static ObjectModel of(double mass, double viscousFriction) {
        return new ObjectModel(mass, viscousFriction, 0);
    }

    /** The model that an obstacle's own mass and viscous friction give. */
    public static ObjectModel of(Obstacle obstacle) {
        return of(obstacle.mass(), obstacle.viscousFriction());
    }

    /**
     * Fits friction and bias to samples by least squares (8.28).
     *
     * @throws IllegalArgumentException unless the samples are finite, paired, and taken at two velocities or more
     */
    public static ObjectModel fit(double[] velocities, double[] forces) {
        SimpleMatrix fitted = viscous(velocities, forces.length).solve(column("forces", forces, forces.length));
        return new ObjectModel(0, fitted.get(0), fitted.get(1));
    }

    /**
     * Fits the mass too (8.26) where the data shows it: it must lie four standard errors above zero, taking the
     * samples' errors as independent. Otherwise this is {@link #fit(double[], double[])}.
     */
    public static ObjectModel fit(double[] velocities, double[] accelerations, double[] forces) {
        int count = forces.length;
        SimpleMatrix viscous = viscous(velocities, count);
        SimpleMatrix inertial = column("accelerations", accelerations, count);
        SimpleMatrix measured = column("forces", forces, count);
        // Only the part of the acceleration that velocity and bias do not explain can tell of the mass.
        double telling = inertial.minus(viscous.mult(viscous.solve(inertial))).normF();
        if (count > 3 && telling > DEPENDENT * inertial.normF()) {
            SimpleMatrix design = viscous.concatColumns(inertial);
            SimpleMatrix fitted = design.solve(measured);
            double noise = measured.minus(design.mult(fitted)).normF() / Math.sqrt(count - 3.0);
            if (fitted.get(2) * telling > SIGNIFICANT * noise + DEPENDENT * measured.normF()) {
                return new ObjectModel(fitted.get(2), fitted.get(0), fitted.get(1));
            }
        }
        return fit(velocities, forces);
    }

    /** The mass, or zero for the chapter's purely viscous model. */
    public double mass() {
        return mass;
    }

    /** The viscous friction with the floor, in newtons for each m/s. */
    public double viscousFriction() {
        return viscousFriction;
    }

    /** The constant offset of the readings that the model was fitted to. It is no part of {@link #force}. */
    public double bias() {
        return bias;
    }

    /** The force that the hands apply to the object at a velocity and an acceleration. */
    public double force(double velocity, double acceleration) {
        return mass * acceleration + viscousFriction * velocity;
    }

    private static SimpleMatrix viscous(double[] velocities, int count) {
        DoubleSummaryStatistics range = Arrays.stream(velocities).summaryStatistics();
        if (range.getMax() - range.getMin() < DEPENDENT) {
            throw new IllegalArgumentException(
                    "friction cannot be told from bias without samples at two different velocities");
        }
        return column("velocities", velocities, count).concatColumns(SimpleMatrix.ones(count, 1));
    }

    private static SimpleMatrix column(String name, double[] values, int count) {
        if (values.length != count) {
            throw new IllegalArgumentException("there are " + values.length + " " + name + " for " + count + " forces");
        }
        for (double value : values) {
            Check.finite(name, value);
        }
        return new SimpleMatrix(values);
    }

    private List<Object> values() {
        return List.of(mass, viscousFriction, bias);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ObjectModel that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return mass + " kg, " + viscousFriction + " N for each m/s, and a bias of " + bias + " N";
    }
}
