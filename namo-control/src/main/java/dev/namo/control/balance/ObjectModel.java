package dev.namo.control.balance;

import dev.namo.api.Obstacle;
import dev.namo.control.internal.Check;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.ejml.simple.SimpleMatrix;

/**
 * Predicts the force that moves an object, along one axis (8.26 to 8.28).
 *
 * @param mass in kilograms, or zero for the chapter's purely viscous model
 * @param friction in newtons for each m/s
 * @param bias the constant offset of the readings that the model was fitted to. It is no part of {@link #force}
 */
public record ObjectModel(double mass, double friction, double bias) {
    /** A mass counts as shown when it is this many standard errors above zero. */
    private static final double SIGNIFICANT = 4;

    private static final double DEPENDENT = 1e-7;

    /** Refuses a negative mass, and values that are not finite. */
    public ObjectModel {
        Check.notNegative("mass", mass);
        Check.finite("friction", friction);
        Check.finite("bias", bias);
    }

    /** The model that an obstacle's own mass and viscous friction give. */
    public static ObjectModel of(Obstacle obstacle) {
        return new ObjectModel(obstacle.mass(), obstacle.viscousFriction(), 0);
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

    /** The force that the hands apply to the object at a velocity and an acceleration. */
    public double force(double velocity, double acceleration) {
        return mass * acceleration + friction * velocity;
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
}
