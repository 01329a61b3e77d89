package dev.namo.examples.games;

import dev.namo.api.Budget;
import dev.namo.api.Point;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** The game in a window: click the floor to set a goal, and drag furniture. Swing's thread is the game thread. */
public final class GameWindow {
    private final Playable game;
    private final Painter painter;

    private GameWindow(Playable game) {
        this.game = game;
        this.painter = new Painter(game.sight().world().bounds());
    }

    /**
     * Opens the window. With the argument {@code tiles} it shows the level of tiles, with {@code team} that level with
     * a party, and else the one with physics.
     */
    public static void main(String[] args) {
        if (GraphicsEnvironment.isHeadless()) {
            System.err.println("the game needs a display, and a JDK that is not headless");
            System.exit(2);
        }
        Playable game = List.of(args).contains("tiles")
                ? new TileGame(TileGame.CELLAR, Budget.of(Duration.ofMillis(1)))
                : List.of(args).contains("team") ? TeamGame.inTheCellar() : new Game(GameLevel.of(GameLevel.WAREHOUSE));
        SwingUtilities.invokeLater(() -> new GameWindow(game).open());
    }

    private void open() {
        JPanel floor = floor();
        JLabel status = new JLabel(game.sight().status());
        status.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
        JFrame window = new JFrame("NAMO");
        window.add(floor, BorderLayout.CENTER);
        window.add(status, BorderLayout.SOUTH);
        window.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        window.setResizable(false);
        window.pack();
        window.setVisible(true);
        Timer clock = new Timer((int) (1000 * Physics.FRAME), tick -> {
            game.frame();
            status.setText(game.sight().status());
            floor.repaint();
        });
        clock.start();
    }

    private JPanel floor() {
        JPanel floor = new JPanel() {
            @Override
            protected void paintComponent(Graphics graphics) {
                Graphics2D copy = (Graphics2D) graphics.create();
                painter.paint(game.sight(), copy);
                copy.dispose();
            }
        };
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                game.press(placeOf(event));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                game.drag(placeOf(event));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                game.release();
            }
        };
        floor.addMouseListener(mouse);
        floor.addMouseMotionListener(mouse);
        floor.setPreferredSize(new Dimension(painter.width(), painter.height()));
        return floor;
    }

    private Point placeOf(MouseEvent event) {
        return painter.placeAt(event.getX(), event.getY());
    }
}
