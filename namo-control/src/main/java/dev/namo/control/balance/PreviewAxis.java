package dev.namo.control.balance;

import dev.namo.control.body.Humanoid;
import java.util.Arrays;

/** Equation 8.24 along one axis. It works in increments, so the origin may be anywhere. */
final class PreviewAxis {
    /** β_d, from the tick at which it was given. */
    final double[] reference;

    private final double period;
    private final double lag;
    private final double integralGain;
    private final double[] stateGains;
    private final double[] previewGains;
    private final double[] state = new double[3];
    private final double[] change = new double[3];
    private double jerk;

    PreviewAxis(PreviewGains gains, int cycle) {
        period = gains.period();
        lag = gains.comHeight() / Humanoid.GRAVITY;
        integralGain = gains.integral();
        stateGains = gains.state();
        previewGains = gains.preview();
        reference = new double[cycle + previewGains.length + 1];
    }

    void rest(double position) {
        Arrays.fill(reference, position);
        Arrays.fill(state, 0);
        Arrays.fill(change, 0);
        state[0] = position;
        jerk = 0;
    }

    void resume(PreviewAxis other) {
        System.arraycopy(other.reference, 0, reference, 0, reference.length);
        System.arraycopy(other.state, 0, state, 0, state.length);
        System.arraycopy(other.change, 0, change, 0, change.length);
        jerk = other.jerk;
    }

    void tick(int now) {
        double increment = -integralGain * (beta() - reference[now]);
        for (int i = 0; i < state.length; i++) {
            increment -= stateGains[i] * change[i];
        }
        int ahead = Math.min(previewGains.length, reference.length - 1 - now);
        for (int i = 0; i < ahead; i++) {
            increment += previewGains[i] * (reference[now + i + 1] - reference[now + i]);
        }
        jerk += increment;
        change[0] = period * (state[1] + period * (state[2] / 2 + period * jerk / 6));
        change[1] = period * (state[2] + period * jerk / 2);
        change[2] = period * jerk;
        for (int i = 0; i < state.length; i++) {
            state[i] += change[i];
        }
    }

    double position() {
        return state[0];
    }

    double acceleration() {
        return state[2];
    }

    private double beta() {
        return state[0] - lag * state[2];
    }
}
