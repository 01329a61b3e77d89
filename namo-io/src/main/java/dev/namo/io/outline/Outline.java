package dev.namo.io.outline;

import dev.namo.api.Point;
import dev.namo.io.file.Place;
import java.awt.geom.Path2D;
import java.util.function.Function;

/**
 * A shape of a drawing or a level, in metres.
 *
 * @param path its subpaths and its fill rule
 * @param isFilled whether the picture shows its inside
 * @param stroke the width of the line that is drawn along it, or 0
 * @param naming says where a point in metres lies, as the file's author would look for it
 */
public record Outline(Path2D path, boolean isFilled, double stroke, Place place, Function<Point, String> naming) {}
