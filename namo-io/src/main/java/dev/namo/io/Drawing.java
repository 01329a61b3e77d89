package dev.namo.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.api.Layer;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.io.file.OutputFile;
import dev.namo.io.svg.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An SVG picture of a problem, which may play a plan in a loop. It has no script and refers to no other file, so it
 * also plays as an image in a web page. A viewer that cannot animate shows the start, the route, and faintly where each
 * moved object ends.
 *
 * <pre>{@code
 * Drawing.of(problem).withPlan(plan).write(Path.of("office.svg"));
 * }</pre>
 */
public final class Drawing {
    private final Problem problem;
    private final @Nullable Plan plan;
    private final List<Layer> layers;

    private Drawing(Problem problem, @Nullable Plan plan, List<Layer> layers) {
        this.problem = problem;
        this.plan = plan;
        this.layers = layers;
    }

    /** The still picture of a problem. */
    public static Drawing of(Problem problem) {
        return new Drawing(Objects.requireNonNull(problem, "problem"), null, List.of());
    }

    /**
     * This picture, playing a plan. The plan need not be valid or reach the goal.
     *
     * @throws IllegalArgumentException if it moves an object that the problem does not have
     */
    public Drawing withPlan(Plan value) {
        value.movedObjects().forEach(problem.world()::movable);
        return new Drawing(problem, value, layers);
    }

    /**
     * This picture with layers over the furniture and under the robot, the last on top, each named in the legend.
     * {@linkplain Layer.Timed Timed} marks come and go as the plan plays; a still shows those that never go.
     */
    public Drawing withLayers(List<Layer> value) {
        return new Drawing(problem, plan, List.copyOf(value));
    }

    /** The SVG document. */
    public String toSvg() {
        return Picture.draw(problem, plan, layers);
    }

    /** Writes the SVG document, whole or not at all. Missing folders are made. */
    public void write(Path file) throws IOException {
        OutputFile.write(file, toSvg().getBytes(UTF_8));
    }
}
