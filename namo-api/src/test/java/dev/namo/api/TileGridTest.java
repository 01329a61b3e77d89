package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TileGridTest {
    private final TileGrid tiles = TileGrid.of(2, """
            #c.
            c.~
            """);

    @Test
    void theFirstLineIsTheTopOfTheMap() {
        assertThat(tiles.toMap("#~"))
                .isEqualTo(OccupancyMap.of(3, 2, 2, Pose.ORIGIN, (column, row) -> column == (row == 1 ? 0 : 2)));
    }

    @Test
    void findsTilesInReadingOrder() {
        assertThat(tiles.centresOf("c")).containsExactly(Pose.of(3, 3), Pose.of(1, 1));
        assertThat(tiles.centresOf("~#")).containsExactly(Pose.of(1, 3), Pose.of(5, 1));
        assertThat(tiles.centresOf("@")).isEmpty();
    }

    @Test
    void takesAnyCharacterAndAnyLineEnding() {
        String brick = Character.toString(0x1F9F1);

        assertThat(TileGrid.of(1, brick + ".\r\n." + brick).centresOf(brick))
                .containsExactly(Pose.of(0.5, 1.5), Pose.of(1.5, 0.5));
    }

    @Test
    void refusesWhatIsNoRectangle() {
        assertThatThrownBy(() -> TileGrid.of(1, "###\n#\n")).hasMessageContaining("has 3, but line 2 has 1");
        assertThatThrownBy(() -> TileGrid.of(1, "")).hasMessageContaining("at least one tile");
        assertThatThrownBy(() -> TileGrid.of(0, "#")).hasMessageContaining("tile size");
    }
}
