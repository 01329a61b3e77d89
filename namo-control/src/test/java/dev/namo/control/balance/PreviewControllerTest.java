package dev.namo.control.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.namo.api.Point;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreviewControllerTest {
    private static final PreviewGains GAINS = PreviewGains.solve(0.814);

    private static PreviewController controller() {
        return new PreviewController(GAINS, 55, 0.8);
    }

    /** Steps of 0.2 m along x, swaying by 9 cm, between two rests. */
    private static ZmpReference steps(double origin, double forceX, double forceY) {
        ZmpReference reference = new ZmpReference(2400);
        for (int tick = 0; tick < reference.size(); tick++) {
            double step = Math.max(0, Math.min(6, (tick - 400) / 180.0));
            double loaded = Math.max(0, Math.min(1, (tick - 400) / 200.0));
            reference.setZmp(tick, origin + 0.2 * step, origin + 0.09 * Math.sin(Math.PI * step));
            reference.setForce(tick, loaded * forceX, loaded * forceY);
        }
        return reference;
    }

    @Test
    void gainsAreThePublishedOnes() {
        double[] preview = GAINS.preview();
        double[] solved = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(GAINS.integral()), Arrays.stream(GAINS.state())),
                        IntStream.of(0, 1, 2, 3, 4, 5, 319).mapToDouble(i -> preview[i]))
                .toArray();
        // From jrl-walkgen.
        double[] published = {618.70, 72719, 21550, 177.01, 618.7, 777.51, 952.26, 1082.3, 1155.3, 1181.4, 5.0282};
        assertThat(preview).hasSize(320);
        for (int i = 0; i < published.length; i++) {
            assertThat(solved[i] / published[i]).as("gain %d", i).isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void zmpFollowsTheReferenceUnderForceInBothAxes() {
        ZmpReference reference = steps(0, 60, -30);
        List<Point> com = controller().track(reference);
        for (int tick = 1; tick < com.size() - 1; tick++) {
            double ax = (com.get(tick - 1).x()
                            - 2 * com.get(tick).x()
                            + com.get(tick + 1).x())
                    / 25e-6;
            double ay = (com.get(tick - 1).y()
                            - 2 * com.get(tick).y()
                            + com.get(tick + 1).y())
                    / 25e-6;
            double x = com.get(tick).x() - (0.814 * ax + 0.8 * reference.forceX[tick] / 55) / 9.81;
            double y = com.get(tick).y() - (0.814 * ay + 0.8 * reference.forceY[tick] / 55) / 9.81;
            assertThat(Math.hypot(x - reference.zmpX[tick], y - reference.zmpY[tick]))
                    .isLessThan(0.005);
        }
        assertThat(com.get(com.size() - 1).x()).isCloseTo(1.2 + 0.8 * 60 / (55 * 9.81), within(1e-5));
    }

    @Test
    void motionIsTheSameFarFromTheOrigin() {
        PreviewController far = controller();
        far.restAt(1000, 1000);
        List<Point> there = far.track(steps(1000, 40, 0));
        List<Point> here = controller().track(steps(0, 40, 0));
        for (int tick = 0; tick < here.size(); tick++) {
            Point back = Point.of(there.get(tick).x() - 1000, there.get(tick).y() - 1000);
            assertThat(back.distanceTo(here.get(tick))).isLessThan(1e-9);
        }
    }

    @Test
    void turnsToANewReferenceAndRestsWhenNoneComes() {
        PreviewController controller = controller();
        controller.follow(steps(0, 0, 0), 300);
        IntStream.range(0, controller.cycle()).forEach(tick -> controller.tick());
        ZmpReference other = new ZmpReference(200);
        IntStream.range(0, 200).forEach(tick -> other.setZmp(tick, -0.1 * tick / 199, 0));
        controller.follow(other, 0);
        IntStream.range(0, 2000).forEach(tick -> controller.tick());
        assertThat(controller.x()).isCloseTo(-0.1, within(1e-6));
        assertThat(controller.accelerationX()).isCloseTo(0, within(1e-6));
    }

    @Test
    void controlLoopAllocatesNothing() {
        PreviewController controller = controller();
        ZmpReference reference = steps(0, 40, 0);
        ZmpFeedback feedback = new ZmpFeedback(0.814, 0.005);
        HandImpedance impedance = HandImpedance.horizontal(0.005);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first rounds load and compile classes, which does allocate.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int tick = 0; tick < reference.size(); tick++) {
                if (tick % controller.cycle() == 0) {
                    reference.setForce(tick, 40, 0);
                    controller.follow(reference, tick);
                }
                controller.tick();
                feedback.update(0.01);
                impedance.update(10 * impedance.pace());
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void refusesBadValuesByName() {
        assertThatThrownBy(() -> PreviewGains.solve(-1)).hasMessageContaining("comHeight");
        assertThatThrownBy(() -> new ZmpReference(1).setForce(0, Double.NaN, 0)).hasMessageContaining("NaN");
    }
}
