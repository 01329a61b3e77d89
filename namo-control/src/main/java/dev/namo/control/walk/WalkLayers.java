package dev.namo.control.walk;

import dev.namo.api.Layer;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.Side;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A walk as layers to draw. In those over time, x is the time in seconds. */
public final class WalkLayers {
    private static final int LEFT = 0x7fb2e5;
    private static final int RIGHT = 0x8fcf9f;
    private static final int COM = 0x1d3fa8;
    private static final int ZMP = 0xd9342b;
    private static final int WANTED = 0x9aa1ab;
    private static final int OBJECT = 0xe8922b;
    private static final int MOST_POINTS = 8000;

    private final Walk walk;
    private final List<Walk.Sample> samples;

    private WalkLayers(Walk walk) {
        this.walk = walk;
        List<Walk.Sample> all = walk.samples();
        int every = 1 + all.size() / MOST_POINTS;
        samples = IntStream.iterate(0, tick -> tick < all.size(), tick -> tick + every)
                .mapToObj(all::get)
                .toList();
    }

    /** The layers of a walk. Their lines are thinned to at most 8,000 points. */
    public static WalkLayers of(Walk walk) {
        return new WalkLayers(walk);
    }

    /** The footprints, the ZMP and the centre of mass, on the floor. */
    public List<Layer> fromAbove() {
        return List.of(
                footprints(Side.LEFT, LEFT),
                footprints(Side.RIGHT, RIGHT),
                line("ZMP", ZMP, Walk.Sample::zmp),
                line("centre of mass", COM, sample -> sample.com().onFloor()));
    }

    /**
     * One coordinate of the ZMP, of where it is wanted, and of the centre of mass. They are in the frame of the base,
     * where the sway and the lean show: {@code Point::x} is ahead, and {@code Point::y} to the left.
     */
    public List<Layer> overTime(ToDoubleFunction<Point> coordinate) {
        return List.of(
                fromBase("wanted ZMP", WANTED, Walk.Sample::wantedZmp, coordinate),
                fromBase("ZMP", ZMP, Walk.Sample::zmp, coordinate),
                fromBase("centre of mass", COM, sample -> sample.com().onFloor(), coordinate));
    }

    /** The force at the hands over time, ahead and to the left. */
    public List<Layer> force() {
        Function<Walk.Sample, Point> own = sample ->
                Pose.of(0, 0, sample.base().heading()).toLocal(sample.force().onFloor());
        return List.of(
                series("ahead", OBJECT, sample -> own.apply(sample).x()),
                series("to the left", COM, sample -> own.apply(sample).y()));
    }

    private Layer fromBase(String name, int colour, Function<Walk.Sample, Point> point, ToDoubleFunction<Point> axis) {
        return series(name, colour, sample -> axis.applyAsDouble(sample.base().toLocal(point.apply(sample))));
    }

    private Layer footprints(Side side, int colour) {
        Stream<Pose> later =
                walk.footsteps().stream().filter(step -> step.side() == side).map(Footstep::sole);
        return new Layer(
                side + " foot",
                colour,
                Stream.concat(Stream.of(samples.get(0).posture().sole(side).onFloor()), later)
                        .<Layer.Mark>map(
                                pose -> new Layer.Patch(walk.humanoid().sole().at(pose)))
                        .toList());
    }

    private Layer series(String name, int colour, ToDoubleFunction<Walk.Sample> value) {
        return line(name, colour, sample -> Point.of(sample.time(), value.applyAsDouble(sample)));
    }

    private Layer line(String name, int colour, Function<Walk.Sample, Point> point) {
        return new Layer(
                name, colour, List.of(new Layer.Line(samples.stream().map(point).toList())));
    }
}
