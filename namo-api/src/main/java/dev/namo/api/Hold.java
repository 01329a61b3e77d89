package dev.namo.api;

import java.util.List;

/**
 * A way of holding an object, in the object's own frame.
 *
 * @param robot where the robot stands
 * @param contacts where it touches the object: one point, or one for each hand
 */
public record Hold(Pose robot, List<Point> contacts) {
    /** Refuses a hold without a contact. */
    public Hold {
        contacts = List.copyOf(contacts);
        if (contacts.isEmpty()) {
            throw new IllegalArgumentException("a hold needs at least one contact");
        }
    }

    /** A hold with one contact. */
    public static Hold of(Pose robot, Point contact) {
        return new Hold(robot, List.of(contact));
    }
}
