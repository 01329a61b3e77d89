package dev.namo.examples.games;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TeamGameTest {
    private final TeamGame game = TeamGame.inTheCellar();

    private void send(int character, double x, double y) {
        game.press(game.sight().characters().get(character).position());
        game.press(Point.of(x, y));
    }

    private void play(int frames) {
        for (int frame = 0; frame < frames && game.isBusy(); frame++) {
            game.frame();
            List<Pose> all = game.sight().characters();
            for (int i = 1; i < all.size(); i++) {
                assertThat(all.subList(0, i).stream()
                                .mapToDouble(all.get(i)::distanceTo)
                                .min()
                                .orElseThrow())
                        .isGreaterThan(0.999);
            }
        }
    }

    @Test
    void aSecondCharacterSetsOutWhileTheFirstIsUnderWay() {
        send(0, 17.5, 1.5);
        play(30);
        send(3, 2.5, 8.5);
        Pose waiting = game.sight().characters().get(3);
        play(60);
        assertThat(game.sight().characters().get(3)).as(game.sight().status()).isNotEqualTo(waiting);
        play(5000);
        assertThat(game.sight().characters().get(0).distanceTo(Pose.of(17.5, 1.5)))
                .isLessThan(1e-9);
        assertThat(game.sight().characters().get(3).distanceTo(Pose.of(2.5, 8.5)))
                .isLessThan(1e-9);
    }

    @Test
    void ordersAtAnyMomentLeaveEverybodyOnTiles() {
        Random random = new Random(1);
        for (int click = 0; click < 10; click++) {
            send(random.nextInt(4), random.nextDouble(1, 19), random.nextDouble(1, 11));
            play(random.nextInt(100));
        }
        play(5000);
        assertThat(game.sight().characters())
                .allSatisfy(pose -> assertThat(Math.hypot(pose.x() % 1 - 0.5, pose.y() % 1 - 0.5))
                        .isLessThan(1e-9));
    }
}
