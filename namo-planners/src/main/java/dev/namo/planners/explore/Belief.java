package dev.namo.planners.explore;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The robot's own map. What it has not seen is free, and an object is movable until an attempt fails. */
final class Belief {
    private final Mission mission;
    private final List<Face> walls = new ArrayList<>();
    private final List<Face> bumps = new ArrayList<>();
    private final Map<String, Piece> pieces = new LinkedHashMap<>();
    private final Set<String> stale = new LinkedHashSet<>();
    private final Map<String, Integer> revisions = new HashMap<>();
    private Map<Face, Shape> strips = new HashMap<>();
    private Setbacks setbacks;
    private @Nullable World world;
    private long news;
    private long openings;

    Belief(Mission mission) {
        this.mission = mission;
        this.setbacks = new Setbacks(mission.actions(), mission.cell());
    }

    /** Counts the faces and the stuck objects found, of which any world has only so many. */
    long news() {
        return news;
    }

    /** Counts the changes that may have made some way shorter. Between two of them, costs only rise. */
    long openings() {
        return openings;
    }

    /** Counts the changes to one object that the {@link #world} has taken in. */
    int revision(String id) {
        return revisions.getOrDefault(id, 0);
    }

    Setbacks actions() {
        return setbacks;
    }

    Piece piece(String id) {
        return Objects.requireNonNull(pieces.get(id));
    }

    List<String> stuck() {
        return world().movables().stream()
                .filter(Obstacle::isStuck)
                .map(Obstacle::id)
                .toList();
    }

    void see(Point eye, Sighting sighting) {
        if (sighting.from().distanceTo(sighting.to()) < 2 * Face.THICKNESS + mission.slack()) {
            return;
        }
        Face face = Face.seenFrom(eye, sighting.from(), sighting.to());
        String id = sighting.id().orElse(null);
        if (id != null) {
            if (pieces.computeIfAbsent(id, name -> new Piece(name, sighting.from(), mission.slack()))
                    .see(face)) {
                stale.add(id);
                news++;
            }
        } else if (!isBounds(face) && face.addTo(walls, mission.slack())) {
            world = null;
            news++;
        }
    }

    private boolean isBounds(Face face) {
        Point behind = face.at(face.length() / 2, (Face.THICKNESS + mission.slack()) / 2);
        return !mission.bounds().contains(behind.x(), behind.y());
    }

    void carry(String id, Pose from, Pose to) {
        piece(id).carry(from, to);
        stale.add(id);
        openings++;
    }

    void markStuck(String id) {
        piece(id).markStuck();
        stale.add(id);
        news++;
    }

    void markMissed(String id, Pose robot) {
        setbacks = setbacks.withMiss(id, piece(id).pose(), robot);
        stale.add(id);
    }

    void markJammed(String id, Pose robot, Pose wanted) {
        Pose stood = piece(id).pose();
        setbacks = setbacks.withJam(id, stood, wanted.toWorld(robot.toLocal(stood)));
        stale.add(id);
    }

    /** Guesses at a small wall just ahead of a robot that something unseen has stopped. */
    void markBumped(Pose robot, Pose wanted) {
        Pose ahead = robot.withHeading(robot.bearingTo(wanted));
        double front = mission.robot()
                .footprint()
                .map(shape -> shape.at(ahead.toLocal(robot)).bounds().maxX())
                .orElse(mission.robot().radius());
        double x = front + mission.stride() / 10;
        bumps.add(
                new Face(ahead.toWorld(Point.of(x, mission.stride())), ahead.toWorld(Point.of(x, -mission.stride()))));
        world = null;
    }

    /** Forgets what was only guessed from failures, and says whether there was any such thing. */
    boolean forgive() {
        if (setbacks.isEmpty() && bumps.isEmpty()) {
            return false;
        }
        setbacks = new Setbacks(mission.actions(), mission.cell());
        bumps.clear();
        stale.addAll(pieces.keySet());
        openings++;
        world = null;
        return true;
    }

    Problem problem(Pose robot, Meter meter) {
        // Shapes are the dear part of the world, and each piece keeps its own.
        for (String id : stale) {
            meter.check();
            obstacle(id);
        }
        meter.check();
        return mission.problem(world(), setbacks, robot);
    }

    /** The map as a world. While no wall is found its fixed layer stays, and with it what was prepared from that. */
    World world() {
        World now = world == null ? withWalls() : world;
        for (String id : stale) {
            now = now.with(obstacle(id));
            revisions.merge(id, 1, Integer::sum);
            openings += piece(id).isConvex() ? 0 : 1;
        }
        stale.clear();
        world = now;
        return now;
    }

    private Obstacle obstacle(String id) {
        return piece(id).obstacle(setbacks.isHopeless(id, piece(id).pose()));
    }

    private World withWalls() {
        World.Builder builder = World.builder().bounds(mission.bounds());
        pieces.keySet().forEach(id -> builder.movable(obstacle(id)));
        Map<Face, Shape> known = strips;
        strips = new HashMap<>();
        Stream.concat(walls.stream(), bumps.stream())
                .forEach(face -> builder.fixed(strips.computeIfAbsent(
                        face, it -> Objects.requireNonNullElseGet(known.get(it), () -> it.strip(Face.THICKNESS)))));
        return builder.build();
    }

    /**
     * Only what is sure to stay where it is, with nothing guessed, so that a proof about it holds for the true world.
     */
    World certain(Meter meter) {
        World.Builder builder = World.builder().bounds(mission.bounds());
        Stream.concat(
                        walls.stream(),
                        pieces.values().stream().filter(Piece::isStuck).flatMap(Piece::faces))
                .forEach(face -> {
                    meter.check();
                    builder.fixed(face.strip(Face.IN_LINE));
                });
        return builder.build();
    }
}
