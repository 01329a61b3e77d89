package dev.namo.geometry.rectangular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class RectangularMapTest {
    private static final int FIELD = 40;

    /** Coordinates are few, so that lines often coincide, and rectangles may be more than fit in one word. */
    @Property(tries = 100, seed = "7")
    void afterAnyRunOfEventsItEqualsOneBuiltAfresh(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 90);
        long[][] sides = new long[2][2 * count];
        for (long[] axis : sides) {
            for (int line = 0; line < axis.length; line += 2) {
                axis[line] = random.nextInt(FIELD);
                axis[line + 1] = axis[line] + random.nextInt(1, 8);
            }
        }
        RectangularMap map = new RectangularMap(sides);

        for (int move = 0; move < 30; move++) {
            int rectangle = random.nextInt(count);
            int axis = random.nextInt(2);
            int by = random.nextInt(-FIELD / 2, FIELD / 2);
            map.shift(rectangle, axis, by);
            sides[axis][2 * rectangle] += by;
            sides[axis][2 * rectangle + 1] += by;
        }

        Statistics.collect(count > Long.SIZE);
        Statistics.coverage(cases -> cases.check(true).count(times -> times > 0));
        assertThat(map).hasToString(new RectangularMap(sides).toString());
    }

    @Test
    void aGapThatFitsExactlyIsOpenAndOneUnitLessIsNot() {
        // A frame round the square from 0 to 10, and a wall across it in two parts that touch at y = 5.
        RectangularMap map = new RectangularMap(
                new long[][] {{-1, 0, 10, 11, -1, 11, -1, 11, 4, 6, 4, 6}, {-1, 11, -1, 11, -1, 0, 10, 11, -3, 5, 5, 13}
                });

        map.flood(map.cellAt(1, 1));
        assertThat(map.isReached(map.cellAt(9, 9))).isTrue();

        map.shift(5, 1, -1);
        map.flood(map.cellAt(1, 1));
        assertThat(map.isReached(map.cellAt(9, 9))).isFalse();
    }
}
