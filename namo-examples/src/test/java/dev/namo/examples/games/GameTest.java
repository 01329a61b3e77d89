package dev.namo.examples.games;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.TileGrid;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Plays without a display. */
class GameTest {
    private static final String DOORWAY = """
            ....#....
            .@..c....
            ....#....
            """;

    private final Set<String> statuses = new LinkedHashSet<>();
    private Game game;

    private void frames(int count) {
        for (int i = 0; i < count; i++) {
            game.frame();
        }
    }

    private void assertArrivesAt(Point goal) {
        for (int frame = 0; frame < 1800 && !game.hasArrived(); frame++) {
            game.frame();
            statuses.add(game.sight().status());
        }
        assertThat(game.physics().characters())
                .anyMatch(character -> character.position().distanceTo(goal) < Game.RANGE + 0.05);
    }

    private Pose crate() {
        return game.physics().snapshot().movable("crate 1").pose();
    }

    private void drag(Pose piece, Point to) {
        game.press(piece.position());
        game.drag(to);
        frames(30);
        game.release();
    }

    @Test
    void pushesACrateOutOfTheDoorway() {
        game = new Game(GameLevel.of(DOORWAY));
        game.press(Point.of(8.5, 0.5));

        assertArrivesAt(Point.of(8.5, 0.5));
        assertThat(crate().x()).isGreaterThan(5.5);
        assertThat(statuses).contains("Pushing crate 1");
    }

    @Test
    void turnsRoundForANewGoal() {
        game = new Game(GameLevel.of(DOORWAY));
        game.press(Point.of(8.5, 0.5));
        frames(20);

        game.press(Point.of(0.5, 2.5));

        assertArrivesAt(Point.of(0.5, 2.5));
        assertThat(crate()).isEqualTo(Pose.of(4.5, 1.5));
    }

    @Test
    void pushesThroughACrateThatThePlayerDragsIntoTheDoor() {
        game = new Game(GameLevel.of("""
                .....#....
                @.........
                ....c#....
                """));
        game.press(Point.of(9.5, 1.5));

        drag(crate(), Point.of(4.5, 1.5));
        drag(crate(), Point.of(5.3, 1.5));

        assertArrivesAt(Point.of(9.5, 1.5));
        assertThat(crate().x()).isGreaterThan(6);
    }

    @Test
    void crossesTheWarehouseThoughFurnitureIsThrownAtIt() {
        Random random = new Random(2);
        List<Pose> far = TileGrid.of(1, GameLevel.WAREHOUSE).centresOf(".").stream()
                .filter(tile -> tile.x() > 7)
                .toList();
        for (int trip = 0; trip < 4; trip++) {
            Point goal = far.get(random.nextInt(far.size())).position();
            game = new Game(GameLevel.of(GameLevel.WAREHOUSE));
            game.goTo(goal);
            frames(random.nextInt(20, 80));
            Pose character = game.physics().characters().get(0);

            drag(nearestPiece(character), character.position());

            assertArrivesAt(goal);
        }
    }

    private Pose nearestPiece(Pose to) {
        return game.physics().snapshot().movables().stream()
                .map(Obstacle::pose)
                .min(Comparator.comparingDouble(to::distanceTo))
                .orElseThrow();
    }

    @Test
    void paintsACharacterWhereAClickWouldFindIt() {
        GameLevel level = GameLevel.of(GameLevel.WAREHOUSE);
        Painter painter = new Painter(level.world().bounds());
        BufferedImage image = new BufferedImage(painter.width(), painter.height(), BufferedImage.TYPE_INT_RGB);

        painter.paint(new Game(level).sight(), image.createGraphics());

        assertThat(level.starts()).map(Pose::position).contains(painter.placeAt(110, 110));
        assertThat(image.getRGB(110, 110) & 0xffffff).isEqualTo(0x2563eb);
    }
}
