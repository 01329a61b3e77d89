package dev.namo.io.outline;

import dev.namo.io.file.Place;
import java.awt.geom.Path2D;

/**
 * A shape of a drawing or a level, in metres.
 *
 * @param path its subpaths and its fill rule
 * @param isFilled whether the picture shows its inside
 * @param stroke the width of the line that is drawn along it, or 0
 */
public record Outline(Path2D path, boolean isFilled, double stroke, Place place) {}
