package dev.namo.io.svg;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.io.svg.Timeline.Keyframe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A frame that moves linearly and turns the short way from pose to pose. */
final class Keyframes {
    private final Function<Point, String> placing;
    private final List<Keyframe> places = new ArrayList<>();
    private final List<Keyframe> headings = new ArrayList<>();
    private double heading;

    Keyframes(Function<Point, String> placing) {
        this.placing = placing;
    }

    /** Stays where it is until a time. */
    void rest(double until) {
        if (!places.isEmpty()) {
            places.add(new Keyframe(until, places.get(places.size() - 1).value()));
            headings.add(new Keyframe(until, View.degrees(heading)));
        }
    }

    void reach(double time, Pose pose) {
        // The heading is never wrapped, or the browser would turn the long way past 180 degrees.
        heading += Pose.wrap(pose.heading() - heading);
        places.add(new Keyframe(time, placing.apply(pose.position())));
        headings.add(new Keyframe(time, View.degrees(heading)));
    }

    /** Draws something in this frame. */
    void carry(Markup svg, Timeline timeline, Runnable content) {
        timeline.openGroup(svg, "translate", places);
        timeline.openGroup(svg, "rotate", headings);
        content.run();
        svg.close().close();
    }
}
