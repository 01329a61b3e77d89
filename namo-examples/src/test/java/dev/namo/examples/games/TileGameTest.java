package dev.namo.examples.games;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.World;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plays without a display, and with slices of a count, so that every run is the same. */
class TileGameTest {
    private final TileGame game = new TileGame(TileGame.CELLAR, Budget.ofExpansions(1));

    private void playOut() {
        for (int frame = 0; frame < 5000 && game.isBusy(); frame++) {
            game.frame();
        }
    }

    private Pose character() {
        return game.sight().characters().get(0);
    }

    @Test
    void plansOverSeveralFramesAndPushesItsWayAcross() {
        World before = game.sight().world();
        game.press(Point.of(18.2, 1.9));
        game.frame();
        assertThat(game.sight().status()).isEqualTo("Planning");

        playOut();

        assertThat(character().distanceTo(Pose.of(18.5, 1.5)))
                .as(game.sight().status())
                .isLessThan(1e-9);
        assertThat(game.sight().world()).isNotEqualTo(before);
    }

    @Test
    void aNewGoalLeavesEverythingOnTiles() {
        Random random = new Random(1);
        for (int click = 0; click < 12; click++) {
            game.press(Point.of(random.nextDouble(1, 19), random.nextDouble(1, 11)));
            for (int frame = random.nextInt(150); frame > 0; frame--) {
                game.frame();
            }
        }
        playOut();

        assertThat(character().distanceTo(Pose.of(1.5, 10.5))).isPositive();
        assertThat(Stream.concat(
                        Stream.of(character()),
                        game.sight().world().movables().stream().map(Obstacle::pose)))
                .allSatisfy(pose -> assertThat(Math.hypot(pose.x() % 1 - 0.5, pose.y() % 1 - 0.5))
                        .isLessThan(1e-9));
    }

    @Test
    void saysThatAWallCannotBeReached() {
        game.press(Point.of(0.5, 0.5));
        playOut();

        assertThat(game.sight().status()).startsWith("unreachable");
    }
}
