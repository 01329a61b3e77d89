package dev.namo.examples.games;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.TileGrid;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Plays without a display. A search ends a fixed number of frames after it is asked for, so every run is the same. */
class GameTest {
    private static final int FRAMES_FOR_A_SEARCH = 3;
    private static final String DOORWAY = """
            ....#....
            .@..c....
            ....#....
            """;
    private static final String OPEN_DOOR = """
            .....#....
            .@........
            ....c#....
            """;

    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Game game;
    private int searches;
    private int waited;

    private void start(GameLevel level) {
        game = new Game(level, waiting::add);
    }

    private void frames(int count) {
        for (int i = 0; i < count; i++) {
            if (!waiting.isEmpty() && ++waited % FRAMES_FOR_A_SEARCH == 0) {
                waiting.remove().run();
                searches++;
            }
            game.frame();
        }
    }

    private boolean isBusy() {
        return !(game.state() instanceof Game.Idle || game.state() instanceof Game.Blocked);
    }

    private void playOut() {
        for (int frame = 0; frame < 3600 && isBusy(); frame++) {
            frames(1);
        }
    }

    private void assertArrivesAt(Point goal) {
        playOut();
        assertThat(game.state()).isInstanceOf(Game.Idle.class);
        assertThat(game.physics().character().position().distanceTo(goal)).isLessThan(Game.TOLERANCE + 0.01);
    }

    private Pose crate() {
        return game.physics().snapshot().movable("crate 1").pose();
    }

    private void drag(Pose piece, Point to) {
        assertThat(game.physics().grab(piece.position())).isTrue();
        game.physics().drag(to);
        frames(30);
        game.physics().release();
    }

    @Test
    void pushesACrateOutOfTheDoorwayByContact() {
        start(GameLevel.of(DOORWAY));
        game.goTo(Point.of(8.5, 0.5));
        while (crate().equals(Pose.of(4.5, 1.5)) && isBusy()) {
            frames(1);
        }
        double gap = crate().x() - 0.35 - game.physics().character().x() - Game.CHARACTER.radius();
        assertThat(gap).as("both skins, at the first touch").isBetween(0.04, 0.061);

        for (int frame = 0; frame < 600; frame++) {
            Pose before = crate();
            frames(1);
            assertThat(crate().distanceTo(before)).isLessThan(0.05);
        }

        assertArrivesAt(Point.of(8.5, 0.5));
        assertThat(crate().x()).isGreaterThan(5.5);
        assertThat(searches).isEqualTo(1);
    }

    @Test
    void goesOnWhileASearchRunsAndCancelsOneThatIsOvertaken() {
        start(GameLevel.of(DOORWAY));
        game.goTo(Point.of(8.5, 0.5));
        Game.Planning first = (Game.Planning) game.state();
        game.frame();
        assertThat(game.state()).isSameAs(first);

        game.goTo(Point.of(0.5, 2.5));

        assertThat(first.search()).isCancelled();
        assertArrivesAt(Point.of(0.5, 2.5));
    }

    @Test
    void plansAgainWhenThePlayerShovesACrateIntoItsWay() {
        start(GameLevel.of(OPEN_DOOR));
        game.goTo(Point.of(9.5, 1.5));
        frames(5);
        assertThat(((Game.Following) game.state()).follower().plan().movedObjects())
                .isEmpty();

        drag(crate(), Point.of(4.6, 1.5));

        assertArrivesAt(Point.of(9.5, 1.5));
        assertThat(searches).isGreaterThan(1);
        assertThat(crate().x()).as("pushed through the door").isGreaterThan(6);
    }

    @Test
    void keepsItsPlanWhenTheCrateIsMovedElsewhere() {
        start(GameLevel.of(OPEN_DOOR));
        game.goTo(Point.of(9.5, 1.5));

        drag(crate(), Point.of(3, 0.5));

        assertArrivesAt(Point.of(9.5, 1.5));
        assertThat(crate().x()).isLessThan(3.5);
        assertThat(searches).isEqualTo(1);
    }

    @Test
    void plansAgainWhenACrateDoesNotGoAsPlanned() {
        start(GameLevel.of(DOORWAY));
        game.physics().grab(crate().position());
        game.goTo(Point.of(8.5, 0.5));
        game.physics().drag(Point.of(3.5, 1.5));
        while (searches < 2 && isBusy()) {
            frames(1);
        }
        game.physics().release();

        assertArrivesAt(Point.of(8.5, 0.5));
        assertThat(searches).isGreaterThan(1);
    }

    @Test
    void waitsForPhysicsToFreeItFromInsideACrate() {
        GameLevel level = GameLevel.of(DOORWAY);
        start(new GameLevel(level.world(), Pose.of(4, 1.5)));

        game.goTo(Point.of(8.5, 0.5));

        assertThat(game.state()).isInstanceOf(Game.Squeezed.class);
        assertArrivesAt(Point.of(8.5, 0.5));
    }

    @Test
    void saysWhyItIsBlockedAndTriesAgainWhenFurnitureMoves() {
        start(GameLevel.of("""
                ...#.
                .@.c.
                ...##
                """));
        game.goTo(Point.of(4.5, 2.5));
        playOut();
        assertThat(((Game.Blocked) game.state()).reason()).contains("crate 1");

        drag(crate(), Point.of(2.3, 1.5));
        drag(crate(), Point.of(2.3, 0.5));

        assertArrivesAt(Point.of(4.5, 2.5));
    }

    /** Starts a trip from the warehouse's first room to some tile beyond it. */
    private Point setOut(Random random) {
        GameLevel level = GameLevel.of(GameLevel.WAREHOUSE);
        List<Pose> far = TileGrid.of(1, GameLevel.WAREHOUSE).centresOf(".").stream()
                .filter(tile -> tile.x() > 7)
                .toList();
        Point goal = far.get(random.nextInt(far.size())).position();
        start(level);
        game.goTo(goal);
        return goal;
    }

    @Test
    void crossesTheWarehouse() {
        Random random = new Random(1);
        for (int trip = 0; trip < 5; trip++) {
            assertArrivesAt(setOut(random));
        }
    }

    /** A crate that lands askew in a door may really shut in a character that can only push, so one trip may fail. */
    @Test
    void crossesTheWarehouseThoughFurnitureIsThrownAtIt() {
        Random random = new Random(2);
        int blocked = 0;
        for (int trip = 0; trip < 6; trip++) {
            Point goal = setOut(random);
            frames(random.nextInt(20, 80));
            Pose character = game.physics().character();

            drag(nearestPiece(character), character.position());

            playOut();
            if (game.state() instanceof Game.Blocked) {
                blocked++;
            } else {
                assertArrivesAt(goal);
            }
        }
        assertThat(blocked).isLessThan(2);
        assertThat(searches).isGreaterThan(6);
    }

    private Pose nearestPiece(Pose to) {
        return game.physics().snapshot().movables().stream()
                .map(Obstacle::pose)
                .min(Comparator.comparingDouble(to::distanceTo))
                .orElseThrow();
    }

    @Test
    void paintsTheCharacterWhereAClickWouldFindIt() {
        GameLevel level = GameLevel.of(GameLevel.WAREHOUSE);
        start(level);
        Painter painter = new Painter(level.world().bounds());
        BufferedImage image = new BufferedImage(painter.width(), painter.height(), BufferedImage.TYPE_INT_RGB);

        painter.paint(game.sight(), image.createGraphics());

        assertThat(painter.placeAt(110, 110)).isEqualTo(level.start().position());
        assertThat(image.getRGB(110, 110) & 0xffffff).isEqualTo(0x2563eb);
    }
}
