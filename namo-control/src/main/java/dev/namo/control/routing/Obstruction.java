package dev.namo.control.routing;

import java.util.Optional;

/**
 * Something that is in the way of a step.
 *
 * @param time the time of the step up to which it is free
 * @param object the id of what is in the way, unless that is a wall
 * @param name what to call it in a message
 */
public record Obstruction(double time, Optional<String> object, String name) {}
