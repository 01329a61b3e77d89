package dev.namo.control.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Pose;
import dev.namo.control.Frame;
import dev.namo.control.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MarkerTemplateTest {
    private static final Map<String, Vector3> CHAIR = new TreeMap<>(Map.of(
            "a", new Vector3(0, 0, 0.5),
            "b", new Vector3(0.5, 0, 0.5),
            "c", new Vector3(0.5, 0.5, 0.5),
            "d", new Vector3(0, 0.5, 0.5),
            "e", new Vector3(0, 0.25, 1),
            "f", new Vector3(0.25, -0.3, 0.9)));

    @Property(tries = 300, seed = "1")
    void findsThePoseWithinTheNoiseFromAnyThreeOrMore(
            @ForAll @IntRange(max = 3) int hidden, @ForAll @DoubleRange(max = 0.01) double noise, @ForAll long seed) {
        Random random = new Random(seed);
        Frame truth = Frame.of(Pose.of(random.nextDouble(-50, 50), random.nextDouble(-50, 50), random.nextDouble(7)), 0)
                .pitched(random.nextDouble(7))
                .rolled(random.nextDouble(7));
        List<String> names = new ArrayList<>(CHAIR.keySet());
        Collections.shuffle(names, random);
        Map<String, Vector3> seen = new HashMap<>();
        for (String name : names.subList(hidden, names.size())) {
            Vector3 error = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            seen.put(name, truth.toWorld(CHAIR.get(name)).plus(error.times(noise)));
        }
        Frame found = MarkerTemplate.of(CHAIR).locate(seen);
        CHAIR.forEach((name, marker) -> assertThat(
                        found.toWorld(marker).minus(truth.toWorld(marker)).length())
                .isLessThan((seen.containsKey(name) ? 5 : 12) * noise + 1e-9));
    }

    @Test
    void saysWhyThereIsNoPose() {
        Map<String, Vector3> markers = new HashMap<>(CHAIR);
        markers.put("mid", new Vector3(0.25, 0.001, 0.5));
        MarkerTemplate template = MarkerTemplate.of(markers);
        Function<String, Map<String, Vector3>> only =
                names -> Stream.of(names.split(" ")).collect(Collectors.toMap(name -> name, markers::get));
        assertThatThrownBy(() -> template.locate(only.apply("a b")))
                .hasMessage("a pose needs at least 3 markers, but the tracker sees 2: [a, b]");
        assertThatThrownBy(() -> template.locate(only.apply("a b mid"))).hasMessageContaining("lie in a line");
        assertThatThrownBy(() -> template.locate(Map.of("z", Vector3.ZERO)))
                .hasMessageContaining("\"z\" is not one of");
        assertThatThrownBy(() -> MarkerTemplate.of(only.apply("a b mid"))).hasMessageContaining("the template has");
    }
}
