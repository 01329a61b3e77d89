package dev.namo.control.walk;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.balance.PreviewGains;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.Posture;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A humanoid's balanced motion through a plan, sampled every 5 ms. A {@link WalkGenerator} makes it. Immutable. */
public final class Walk {
    /** The seconds between two samples. */
    public static final double PERIOD = PreviewGains.PERIOD;

    /** The names of the values in each of the {@link #rows}. */
    public static final List<String> COLUMNS = List.of(("t mass com_x com_y com_z hand_z force_x force_y"
                    + " left_x left_y left_z left_yaw right_x right_y right_z right_yaw")
            .split(" "));

    private final WalkSettings settings;
    private final NavigableMap<Integer, Stretch> stretches = new TreeMap<>();
    private final List<Double> slowness;
    private final int ticks;

    /** One moment of a walk. */
    public static final class Sample {
        private final Stretch stretch;
        private final int tick;

        private Sample(Stretch stretch, int tickOfWalk) {
            this.stretch = stretch;
            this.tick = tickOfWalk - stretch.firstTick();
        }

        /** The seconds into the walk. */
        public double time() {
            return (stretch.firstTick() + tick) * PERIOD;
        }

        /** The index of the plan's step under way, or -1 in a plan without steps. */
        public int step() {
            return stretch.step();
        }

        /** The plan's pose of the robot, about which the body sways. */
        public Pose base() {
            return stretch.limbMotion().base(tick);
        }

        /** Where the objects of the step under way are, by id. */
        public Map<String, Pose> objects() {
            return Collections.unmodifiableMap(stretch.limbMotion().objects(tick));
        }

        /** Where the waist, the soles and the hands are. */
        public Posture posture() {
            return stretch.posture(tick);
        }

        /** The centre of mass of all the links. */
        public Vector3 com() {
            return stretch.com(tick);
        }

        /** The force that the hands apply to the object. */
        public Vector3 force() {
            return stretch.force(tick);
        }

        /** The zero moment point of all the links and that force. */
        public Point zmp() {
            return stretch.zmp(tick);
        }

        /** Where the footsteps want the ZMP. */
        public Point wantedZmp() {
            return stretch.limbMotion().zmp(tick);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Sample that && stretch.equals(that.stretch) && tick == that.tick;
        }

        @Override
        public int hashCode() {
            return Objects.hash(stretch, tick);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "at %.3f s: base at %s, ZMP at %s", time(), base(), zmp());
        }
    }

    Walk(WalkSettings settings, List<Stretch> parts, List<Double> slowness) {
        this.settings = settings;
        this.slowness = List.copyOf(slowness);
        parts.forEach(stretch -> stretches.put(stretch.firstTick(), stretch));
        ticks = parts.stream().mapToInt(Stretch::ticks).sum();
    }

    /** The robot that walks. */
    public Humanoid humanoid() {
        return settings.robot();
    }

    /** The seconds from the first sample to the last. */
    public double duration() {
        return (ticks - 1) * PERIOD;
    }

    /** The samples. Each is put together when it is asked for. */
    public List<Sample> samples() {
        return view(this::sample);
    }

    /** The footsteps, in order. */
    public List<Footstep> footsteps() {
        return stretches.values().stream()
                .flatMap(stretch -> stretch.footsteps().stream())
                .toList();
    }

    /** The least distance by which the ZMP stays inside the support. */
    public double zmpMargin() {
        return stretches.values().stream().mapToDouble(Stretch::margin).min().orElseThrow();
    }

    /**
     * For each step of the plan, the factor by which the gait's limits were cut to keep the balance: 1 if not at all.
     */
    public List<Double> slowness() {
        return slowness;
    }

    /** The samples as a table of {@link #COLUMNS}. A sole is on the floor when its z is 0. */
    public List<double[]> rows() {
        return view(tick -> row(sample(tick)));
    }

    private double[] row(Sample sample) {
        DoubleStream.Builder row =
                DoubleStream.builder().add(sample.time()).add(humanoid().mass());
        row.add(sample.com().x()).add(sample.com().y()).add(sample.com().z());
        row.add(settings.handHeight())
                .add(sample.force().x())
                .add(sample.force().y());
        Posture posture = sample.posture();
        for (Side side : Side.values()) {
            Frame sole = posture.sole(side);
            row.add(sole.origin().x()).add(sole.origin().y()).add(sole.origin().z());
            row.add(sole.onFloor().heading());
        }
        return row.build().toArray();
    }

    private Sample sample(int tick) {
        return new Sample(Objects.requireNonNull(stretches.floorEntry(tick)).getValue(), tick);
    }

    private <T> List<T> view(IntFunction<T> atTick) {
        return new AbstractList<>() {
            @Override
            public T get(int tick) {
                return atTick.apply(Objects.checkIndex(tick, ticks));
            }

            @Override
            public int size() {
                return ticks;
            }
        };
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d footsteps in %.1f s, ZMP at least %.0f mm inside the support",
                footsteps().size(),
                duration(),
                1000 * zmpMargin());
    }
}
