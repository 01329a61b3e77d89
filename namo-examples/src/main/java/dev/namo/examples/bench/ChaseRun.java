package dev.namo.examples.bench;

import com.badlogic.gdx.physics.box2d.Body;
import com.sun.management.ThreadMXBean;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.geometry.collision.Planar;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One chase in Box2D, and what was measured in it. A chaser that reaches the player leaves. Where there is no room for
 * all at the start, the rest appear as places come free.
 */
final class ChaseRun {
    static final int SECONDS = 45;

    private static final int FRAMES_BETWEEN_TRAIL_POINTS = 6;
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** When each chaser arrived, the earliest first. */
    final List<Double> arrivals = new ArrayList<>();

    /** What driving the chasers took in each frame. */
    final List<Frame> frames = new ArrayList<>();

    final List<List<Point>> trails = new ArrayList<>();

    /** Where the movables ended. */
    List<Obstacle> movables = List.of();

    private final ChaseArena arena;
    private final Chasers chasers;
    private final List<Runner> runners = new ArrayList<>();

    /** The thread's processor time and garbage, with how many chasers were in the game and whether a planner ran. */
    record Frame(long nanos, long bytes, int chasers, boolean planned) {}

    private record Runner(Body body, List<Point> trail) {}

    private ChaseRun(ChaseArena arena, Chasers chasers) {
        this.arena = arena;
        this.chasers = chasers;
    }

    static ChaseRun of(ChaseLevel level, int count, long seed, Function<ChaseArena, Chasers> driver) {
        try (ChaseArena arena = new ChaseArena(level)) {
            ChaseRun run = new ChaseRun(arena, driver.apply(arena));
            run.play(count, SpawnPlaces.of(arena, count, seed));
            return run;
        }
    }

    private void play(int count, List<Point> places) {
        for (int frame = 0; frame * ChaseArena.FRAME < SECONDS && arrivals.size() < count; frame++) {
            double now = frame * ChaseArena.FRAME;
            for (int i = 0; i < places.size() && trails.size() < count; i++) {
                if (frame == 0 || (frame % FRAMES_BETWEEN_TRAIL_POINTS == 0 && isFree(places.get(i)))) {
                    spawn(places.get(i));
                }
            }
            Point player = arena.level.player(now);
            think(player);
            arena.step();
            for (Runner runner : List.copyOf(runners)) {
                Point place = ChaseArena.placeOf(runner.body());
                boolean arrives = place.distanceTo(player) <= arena.level.range();
                if (arrives || frame % FRAMES_BETWEEN_TRAIL_POINTS == 0) {
                    runner.trail().add(place);
                }
                if (arrives) {
                    arrivals.add(now + ChaseArena.FRAME);
                    chasers.remove(runner.body());
                    runners.removeIf(other -> other.body().equals(runner.body()));
                    arena.engine.destroyBody(runner.body());
                }
            }
        }
        movables = arena.movables();
    }

    private void think(Point player) {
        long slices = chasers.plannerSlices();
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        long nanos = THREAD.getCurrentThreadCpuTime();
        chasers.chase(player);
        nanos = THREAD.getCurrentThreadCpuTime() - nanos;
        bytes = THREAD.getCurrentThreadAllocatedBytes() - bytes;
        frames.add(new Frame(nanos, bytes, runners.size(), chasers.plannerSlices() > slices));
    }

    private void spawn(Point place) {
        Runner runner = new Runner(arena.addChaser(place), new ArrayList<>(List.of(place)));
        chasers.add(runner.body());
        runners.add(runner);
        trails.add(runner.trail());
    }

    private boolean isFree(Point place) {
        double radius = arena.level.radius();
        return runners.stream()
                        .allMatch(other -> ChaseArena.placeOf(other.body()).distanceTo(place) > 2 * radius)
                && arena.movables().stream().noneMatch(piece -> {
                    double[] ring = Planar.placed(Planar.flatten(piece.shape().outline()), piece.pose());
                    return Planar.contains(ring, place.x(), place.y())
                            || Planar.distance(ring, place.x(), place.y()) < radius / 2;
                });
    }
}
