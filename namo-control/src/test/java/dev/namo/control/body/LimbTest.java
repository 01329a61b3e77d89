package dev.namo.control.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LimbTest {
    private static final Leg LEG = Leg.hrp2();
    private static final Arm ARM = Arm.hrp2();

    private static double[] anglesWithinLimits(Limb limb, long seed) {
        Random random = new Random(seed);
        return limb.joints().stream()
                .mapToDouble(joint -> joint.min() + random.nextDouble() * (joint.max() - joint.min()))
                .toArray();
    }

    private static void assertSameFrame(Frame actual, Frame expected) {
        for (Vector3 probe : List.of(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 0))) {
            assertThat(actual.toWorld(probe).minus(expected.toWorld(probe)).length())
                    .isLessThan(1e-6);
        }
    }

    @Property(tries = 500, seed = "1")
    void legsInverseFindsTheAnglesOfAnyPosture(@ForAll Side side, @ForAll long seed) {
        double[] angles = anglesWithinLimits(LEG, seed);
        // The two degrees by which the knee can bend backward reach nothing new.
        angles[3] = Math.abs(angles[3]);
        Frame sole = LEG.forward(side, angles);
        assertThat(LEG.inverse(side, sole)).containsExactly(angles, within(1e-6));
        assertSameFrame(LEG.forward(side, LEG.inverse(side, sole)), sole);
    }

    @Property(tries = 500, seed = "2")
    void armsInverseFindsTheAnglesOfAnyPostureAtItsSwivel(@ForAll Side side, @ForAll long seed) {
        double[] angles = anglesWithinLimits(ARM, seed);
        List<Frame> chain = ARM.chain(side, angles);
        // The swivel is the turn of the elbow's axis about the line to the wrist, away from the robot's y.
        Vector3 line = chain.get(0).origin().minus(chain.get(2).origin());
        Vector3 axis = chain.get(1).y();
        double swivel = side.sign() * Math.atan2(line.cross(axis).y() / line.length(), axis.y());
        Arm arm = ARM.withSwivel(swivel);
        assertThat(arm.inverse(side, chain.get(3))).containsExactly(angles, within(1e-6));
        assertSameFrame(arm.forward(side, arm.inverse(side, chain.get(3))), chain.get(3));
    }

    @Test
    void limbsHangStraightAtZeroAndMirrorEachOther() {
        assertSameFrame(LEG.forward(Side.RIGHT, new double[6]), Frame.WORLD.moved(0, -0.095, -0.705));
        for (Limb limb : List.of(LEG, ARM)) {
            Vector3 left = limb.forward(Side.LEFT, anglesWithinLimits(limb, 3)).origin();
            Vector3 right =
                    limb.forward(Side.RIGHT, anglesWithinLimits(limb, 3)).origin();
            assertThat(left.minus(new Vector3(right.x(), -right.y(), right.z())).length())
                    .isLessThan(1e-12);
        }
    }

    @Test
    void elbowSwivelsOutward() {
        Frame hand = Frame.WORLD.moved(0.4, -0.25, 0.2).pitched(-1);
        assertThat(ARM.chain(Side.RIGHT, ARM.inverse(Side.RIGHT, hand))
                        .get(1)
                        .origin()
                        .y())
                .isLessThan(-0.28);
    }

    @Test
    void namesWhatStopsALimb() {
        assertThatThrownBy(() -> LEG.inverse(Side.LEFT, Frame.WORLD.moved(0, 0.095, -0.8)))
                .isInstanceOf(OutOfReachException.class)
                .hasMessage("the left leg would have to stretch beyond its 0.600 m");
        assertThatThrownBy(() -> LEG.inverse(
                        Side.RIGHT, Frame.WORLD.moved(0, -0.095, -0.6).yawed(Math.toRadians(40))))
                .hasMessage("the right hip yaw would be at 40.0 degrees, outside -45 to 30");
        assertThatThrownBy(() -> ARM.forward(Side.LEFT, 1, 2)).hasMessageContaining("7 angles");
    }
}
