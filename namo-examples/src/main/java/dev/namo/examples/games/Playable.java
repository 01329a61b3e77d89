package dev.namo.examples.games;

import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the window needs of a game. */
interface Playable {
    /** Thinks, then moves everything on by one frame. */
    void frame();

    /** The player presses the mouse button at a place. */
    void press(Point place);

    /** The player moves the mouse with its button down. */
    default void drag(Point place) {}

    /** The player lets the button go. */
    default void release() {}

    /** What there is to see now. */
    Sight sight();

    /**
     * What there is to see in a frame.
     *
     * @param characters where each character is, and which way it faces
     * @param radius that of each character
     * @param plan the one that is being followed, if any
     * @param status a line for the player
     */
    record Sight(
            World world,
            List<Pose> characters,
            double radius,
            @Nullable Plan plan,
            String status) {}
}
