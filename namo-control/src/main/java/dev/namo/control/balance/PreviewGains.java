package dev.namo.control.balance;

import dev.namo.api.internal.PortableMath;
import dev.namo.control.body.Humanoid;
import dev.namo.control.internal.Check;
import org.ejml.simple.SimpleMatrix;

/**
 * The gains of equation 8.24, from the discrete Riccati equation of the cart on a table, augmented with the integral of
 * the ZMP's error (Kajita and others, 2003). The input is jerk, and the state is position, velocity and acceleration.
 */
public final class PreviewGains {
    /** The control period, in seconds, unless another is asked for. */
    public static final double PERIOD = 0.005;

    /** Each round doubles the horizon, so these reach far beyond any that a double can tell from infinity. */
    private static final int DOUBLINGS = 40;

    private final double period;
    private final double comHeight;
    private final double integral;
    private final double[] state;
    private final double[] preview;

    private PreviewGains(double comHeight, double period, int samples, double inputWeight) {
        this.period = period;
        this.comHeight = comHeight;
        SimpleMatrix cart =
                new SimpleMatrix(new double[][] {{1, period, period * period / 2}, {0, 1, period}, {0, 0, 1}});
        SimpleMatrix jerk = new SimpleMatrix(new double[] {period * period * period / 6, period * period / 2, period});
        SimpleMatrix zmp = new SimpleMatrix(new double[][] {{1, 0, -comHeight / Humanoid.GRAVITY}});
        SimpleMatrix error = new SimpleMatrix(new double[] {1, 0, 0, 0});
        SimpleMatrix a = error.concatColumns(zmp.mult(cart).concatRows(cart));
        SimpleMatrix b = zmp.mult(jerk).concatRows(jerk);

        SimpleMatrix p = riccati(a, b.mult(b.transpose()).divide(inputWeight), error.mult(error.transpose()));
        SimpleMatrix input = b.transpose().divide(inputWeight + b.dot(p.mult(b)));
        SimpleMatrix feedback = input.mult(p).mult(a);
        integral = feedback.get(0);
        state = new double[] {feedback.get(1), feedback.get(2), feedback.get(3)};

        SimpleMatrix closedLoop = a.minus(b.mult(feedback)).transpose();
        SimpleMatrix costate = p.mult(error);
        preview = new double[samples];
        for (int i = 0; i < samples; i++) {
            preview[i] = input.dot(costate);
            costate = closedLoop.mult(costate);
        }
    }

    /** The gains for a height of the centre of mass, with a period of 5 ms, 1.6 s of preview, and R/Qe = 1e-6. */
    public static PreviewGains solve(double comHeight) {
        return solve(comHeight, PERIOD, 1.6, 1e-6);
    }

    /**
     * The gains that minimise equation 8.23.
     *
     * @param previewTime how many seconds of the reference the controller sees ahead
     * @param inputWeight R over Qe: what a change of jerk costs beside an error of the ZMP
     */
    public static PreviewGains solve(double comHeight, double period, double previewTime, double inputWeight) {
        Check.positive("comHeight", comHeight);
        Check.between("period", period, 1e-4, 0.1);
        Check.between("previewTime", previewTime, period, 60);
        Check.between("inputWeight", inputWeight, 1e-12, 1);
        return new PreviewGains(comHeight, period, (int) PortableMath.round(previewTime / period), inputWeight);
    }

    /** Solves P = A'P(I + GP)⁻¹A + Q by the structure-preserving doubling algorithm. */
    private static SimpleMatrix riccati(SimpleMatrix system, SimpleMatrix control, SimpleMatrix cost) {
        SimpleMatrix a = system;
        SimpleMatrix g = control;
        SimpleMatrix p = cost;
        for (int round = 0; round < DOUBLINGS; round++) {
            SimpleMatrix w =
                    SimpleMatrix.identity(a.getNumRows()).plus(g.mult(p)).invert();
            p = p.plus(a.transpose().mult(p).mult(w).mult(a));
            g = g.plus(a.mult(w).mult(g).mult(a.transpose()));
            a = a.mult(w).mult(a);
        }
        return p;
    }

    /** The seconds between two ticks. */
    public double period() {
        return period;
    }

    /** The height of the centre of mass that the gains were solved for. */
    public double comHeight() {
        return comHeight;
    }

    /** G1, on the ZMP's error. */
    public double integral() {
        return integral;
    }

    /** G2, on the changes of position, velocity and acceleration. */
    public double[] state() {
        return state.clone();
    }

    /** The gains on the coming changes of the reference. They are added to the jerk, so they are 8.24's G3 negated. */
    public double[] preview() {
        return preview.clone();
    }
}
