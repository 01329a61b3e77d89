package dev.namo.examples.bench;

import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.io.Drawing;
import java.util.ArrayList;
import java.util.List;

/** Draws a run: the furniture where it ended, where it stood, and the ways of the chasers and the player. */
final class ChasePicture {
    private ChasePicture() {}

    static Drawing of(ChaseLevel level, ChaseRun run) {
        Problem atTheEnd = level.asProblem().toBuilder()
                .world(level.world().withMovables(run.movables))
                .build();
        List<Layer.Mark> before = new ArrayList<>();
        for (int i = 0; i < run.movables.size(); i++) {
            Obstacle piece = level.world().movables().get(i);
            if (piece.pose().distanceTo(run.movables.get(i).pose()) > level.radius()) {
                before.add(loop(piece.footprint().outline()));
            }
        }
        List<Layer.Mark> trails =
                run.trails.stream().<Layer.Mark>map(Layer.Line::new).toList();
        return Drawing.of(atTheEnd)
                .withLayers(List.of(
                        new Layer("chasers", 0x2563eb, trails),
                        new Layer("where furniture stood", 0xf59e2b, before),
                        new Layer("the player's round", 0x15904b, List.of(loop(level.round())))));
    }

    private static Layer.Line loop(List<Point> corners) {
        List<Point> closed = new ArrayList<>(corners);
        closed.add(corners.get(0));
        return new Layer.Line(closed);
    }
}
