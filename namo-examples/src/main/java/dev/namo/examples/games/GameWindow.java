package dev.namo.examples.games;

import dev.namo.api.Point;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.concurrent.Executors;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** The game in a window: click the floor to set a goal, and drag furniture. Swing's thread is the game thread. */
public final class GameWindow {
    private final Level level = Level.of(Level.WAREHOUSE);
    private final Game game = new Game(level, Executors.newSingleThreadExecutor());
    private final Painter painter = new Painter(level.world().bounds());

    private GameWindow() {}

    /** Opens the window. It takes no arguments. */
    public static void main(String[] args) {
        if (GraphicsEnvironment.isHeadless()) {
            System.err.println("the game needs a display, and a JDK that is not headless");
            System.exit(2);
        }
        SwingUtilities.invokeLater(() -> new GameWindow().open());
    }

    private void open() {
        JPanel floor = floor();
        JLabel status = new JLabel(status());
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
            status.setText(status());
            floor.repaint();
        });
        clock.start();
    }

    private JPanel floor() {
        JPanel floor = new JPanel() {
            @Override
            protected void paintComponent(Graphics graphics) {
                Graphics2D copy = (Graphics2D) graphics.create();
                painter.paint(game, copy);
                copy.dispose();
            }
        };
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (!game.physics().grab(placeOf(event))) {
                    game.goTo(placeOf(event));
                }
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                game.physics().drag(placeOf(event));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                game.physics().release();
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

    private String status() {
        if (game.state() instanceof Game.Following following) {
            return "Following a plan: " + following.follower().plan();
        } else if (game.state() instanceof Game.Blocked blocked) {
            return "No plan. " + blocked.reason();
        }
        return game.state() instanceof Game.Idle ? "Click the floor to set a goal. Drag furniture." : "Planning";
    }
}
