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
import net.jqwik.api.constraints.DoubleRange;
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
    void armsForwardUndoesItsInverseWithinLimits(
            @ForAll Side side,
            @ForAll @DoubleRange(min = 0.3, max = 0.45) double ahead,
            @ForAll @DoubleRange(min = 0.1, max = 0.35) double aside,
            @ForAll @DoubleRange(min = 0.17, max = 0.27) double up,
            @ForAll @DoubleRange(min = -0.3, max = 0.3) double yaw,
            @ForAll @DoubleRange(min = -1.3, max = -0.8) double pitch,
            @ForAll @DoubleRange(min = -0.3, max = 0.3) double roll) {
        Frame hand = Frame.WORLD
                .moved(ahead, side.sign() * aside, up)
                .yawed(yaw)
                .pitched(pitch)
                .rolled(roll);
        double[] angles = ARM.inverse(side, hand);
        assertSameFrame(ARM.forward(side, angles), hand);
        for (int i = 0; i < angles.length; i++) {
            assertThat(angles[i])
                    .isBetween(ARM.joints().get(i).min(), ARM.joints().get(i).max());
        }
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
