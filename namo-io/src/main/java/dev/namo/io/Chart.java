package dev.namo.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.api.Layer;
import dev.namo.io.file.OutputFile;
import dev.namo.io.svg.Panel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An SVG page of panels, one below the other, each with {@link Layer}s between axes and a legend. A chart is immutable.
 * Of {@linkplain Layer.Timed timed} marks it shows those that never go.
 *
 * <pre>{@code
 * Chart.titled("A walk").fromAbove("Footprints", prints).overTime("Force (N)", forces).write(Path.of("walk.svg"));
 * }</pre>
 */
public final class Chart {
    private final String title;
    private final List<Panel> panels;

    private Chart(String title, List<Panel> panels) {
        this.title = title;
        this.panels = panels;
    }

    /** A chart without panels. */
    public static Chart titled(String title) {
        return new Chart(Objects.requireNonNull(title, "title"), List.of());
    }

    /** This chart with a panel of the floor, in metres, at one scale along both axes. */
    public Chart fromAbove(String heading, List<Layer> layers) {
        return with(Panel.fromAbove(heading, layers));
    }

    /** This chart with a panel in which x is the time in seconds. Let the heading name the unit of y. */
    public Chart overTime(String heading, List<Layer> layers) {
        return with(Panel.overTime(heading, layers));
    }

    /**
     * As {@link #overTime}, with a logarithmic axis of time, and y from 0.
     *
     * @throws IllegalArgumentException if a time is not positive
     */
    public Chart overLogTime(String heading, List<Layer> layers) {
        return with(Panel.overLogTime(heading, layers));
    }

    private Chart with(Panel panel) {
        return new Chart(title, Stream.concat(panels.stream(), Stream.of(panel)).toList());
    }

    /** The SVG document. */
    public String toSvg() {
        return Panel.page(title, panels);
    }

    /** Writes the SVG document, whole or not at all. Missing folders are made. */
    public void write(Path file) throws IOException {
        OutputFile.write(file, toSvg().getBytes(UTF_8));
    }
}
