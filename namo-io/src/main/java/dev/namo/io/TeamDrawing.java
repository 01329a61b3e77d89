package dev.namo.io;

import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.file.OutputFile;
import dev.namo.io.svg.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Drawing} of a team. Each robot, its goal and its route have a colour of their own, and a plan plays at its
 * own pace, evenly sped up if it is long.
 */
public final class TeamDrawing {
    private final TeamProblem team;
    private final @Nullable TeamPlan plan;

    private TeamDrawing(TeamProblem team, @Nullable TeamPlan plan) {
        this.team = team;
        this.plan = plan;
    }

    /** The still picture of a team. */
    public static TeamDrawing of(TeamProblem team) {
        return new TeamDrawing(Objects.requireNonNull(team, "team"), null);
    }

    /**
     * This picture, playing a plan, which need not be valid.
     *
     * @throws IllegalArgumentException if it has a robot or moves an object that the team does not have
     */
    public TeamDrawing withPlan(TeamPlan value) {
        return new TeamDrawing(team, TeamPlan.of(team, value.schedules()));
    }

    /** The SVG document. */
    public String toSvg() {
        return Picture.draw(team, plan);
    }

    /** Writes the SVG document, whole or not at all. Missing folders are made. */
    public void write(Path file) throws IOException {
        OutputFile.write(file, toSvg().getBytes(StandardCharsets.UTF_8));
    }
}
