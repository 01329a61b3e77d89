package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Ints;

/** A problem's keepOut zones, as one robot meets them. It may start slightly inside some. One thread uses it. */
final class KeepOutZones {
    private final Problem problem;
    private final Body robot;
    private final Zones zones;

    /** The zones whose outlines the robot crosses at its start. */
    private final Ints crossedAtStart;

    KeepOutZones(Problem problem, Body robot, Pose start) {
        this.problem = problem;
        this.robot = robot;
        zones = new Zones(problem.keepOut());
        crossedAtStart = zones.outlines().crossedBy(robot, start);
    }

    boolean robotStartsInAny() {
        return !crossedAtStart.isEmpty();
    }

    /** Whether the robot enters a zone on a track, or comes nearer to one than a gap. */
    boolean areEntered(Track track, double gap) {
        ForgivingSweep outlines = zones.outlines();
        outlines.around(robot, gap, track);
        return outlines.hit(robot, gap, track) != Collider.NOTHING;
    }

    /** The same for a robot that may still be in the zones that it started in. */
    boolean areEnteredWhileLeaving(Track track, double gap, boolean mayDeepen) {
        NearEdges.Forgiven forgiven = new NearEdges.Forgiven(crossedAtStart, problem.overlap(), mayDeepen);
        return !zones.outlines().isFree(robot, gap, track, forgiven);
    }

    boolean areOverlappedAt(Pose pose) {
        return zones.overlappedBy(robot, pose) != Collider.NOTHING;
    }

    /** A zone that the robot starts in more deeply than the problem forgives, or {@link Collider#NOTHING}. */
    int jammedIn() {
        return zones.overlappedBy(robot.thinner(problem.overlap()), problem.start());
    }

    /** Words for how deeply a body lies in that zone. */
    String describeDepth(Body body, Pose pose) {
        return zones.outlines().describeDepth(body, pose, jammedIn(), problem.overlap());
    }
}
