package dev.namo.planners.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.geom.Polygon;

class BoxFieldGeneratorTest {
    @Property(tries = 40, seed = "1")
    void boxesLieApartAndOffTheEndsAndAFifthAreStuck(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
        Problem problem = new BoxFieldGenerator(count).generate(seed);
        List<Obstacle> boxes = problem.world().movables();
        assertThat(boxes).hasSize(count).filteredOn(Obstacle::isStuck).hasSize(count / 5);
        assertThat(new BoxFieldGenerator(count).generate(seed).world()).isEqualTo(problem.world());
        Point goal = problem.goal().orElseThrow().position();
        for (Obstacle box : boxes) {
            Polygon outline = box.footprint().toJts();
            assertThat(boxes)
                    .filteredOn(other -> outline.intersects(other.footprint().toJts()))
                    .containsExactly(box);
            assertThat(List.of(problem.start().position(), goal))
                    .noneMatch(end -> box.footprint().bounds().contains(end.x(), end.y()));
        }
    }
}
