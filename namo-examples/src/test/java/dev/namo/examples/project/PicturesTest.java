package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.TeamValidator;
import dev.namo.io.Drawing;
import dev.namo.io.SceneFile;
import dev.namo.io.TeamDrawing;
import dev.namo.io.TeamFile;
import dev.namo.io.TeamPlanFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The manual's pictures are what the library draws today. With {@code -Dnamo.redraw} this test draws them anew: look at
 * them then, and at the text beside them.
 */
class PicturesTest {
    private static final Path DOCS = Checkout.ROOT.resolve("docs");

    private static void keep(String name, String svg) throws IOException {
        Path file = DOCS.resolve(name);
        if (System.getProperty("namo.redraw") != null) {
            Files.writeString(file, svg);
        }
        assertThat(Files.readString(file).lines().toList().equals(svg.lines().toList()))
                .as("docs/%s is current; CONTRIBUTING.md says how to redraw it", name)
                .isTrue();
    }

    /**
     * The first block is a class, and the others go at the end of its main method, as the tutorial tells its reader.
     */
    @Test
    void theTutorialRunsAndDrawsItsPictures(@TempDir Path folder) throws Exception {
        List<Snippet> blocks = Snippet.in(DOCS.resolve("tutorial.md"));
        String first = blocks.get(0).text();
        int endOfMain = first.lastIndexOf('}', first.lastIndexOf('}') - 1);
        String program = first.substring(0, endOfMain)
                + blocks.stream().skip(1).map(Snippet::text).collect(Collectors.joining("\n")) + "\n}}";

        Programs.compile(List.of(Programs.source("tutorial.md", program, folder)), folder)
                .run("Tutorial");

        List<Path> drawn = Checkout.filesIn(folder, ".svg");
        assertThat(drawn).hasSameSizeAs(blocks);
        for (Path picture : drawn) {
            String name = picture.getFileName().toString();
            assertThat(DOCS.resolve("tutorial.md")).content().contains("](" + name + ")");
            keep(name, Files.readString(picture));
        }
    }

    @Test
    void keyholes() throws IOException {
        keep("keyholes.svg", IdeaPictures.keyholes().toSvg());
    }

    @Test
    void coupledKeyhole() throws IOException {
        keep("coupled.svg", IdeaPictures.coupled().toSvg());
    }

    @Test
    void holds() throws IOException {
        keep("holds.svg", IdeaPictures.holds().toSvg());
    }

    @Test
    void team() throws IOException {
        TeamProblem team = TeamFile.read(DOCS.resolve("team.json"));
        TeamPlan plan = TeamPlanFile.read(DOCS.resolve("team-plan.json"))
                .toOutcome(team)
                .orElseThrow();

        assertThat(TeamValidator.check(team, plan)).isEmpty();
        keep("team.svg", TeamDrawing.of(team).withPlan(plan).toSvg());
    }

    @Test
    void office() throws IOException {
        Problem office = SceneFile.read(Checkout.ROOT.resolve("scenes/office.json"));
        Plan plan = Planners.auto().plan(office, Budget.ofExpansions(2_000_000)).orElseThrow();

        keep("office.svg", Drawing.of(office).withPlan(plan).toSvg());
    }
}
