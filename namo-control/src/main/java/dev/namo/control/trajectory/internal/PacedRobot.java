package dev.namo.control.trajectory.internal;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.traffic.StepParts;
import java.util.ArrayList;
import java.util.List;

/** One robot of a team while its plan is played tick by tick: its runs, and where on them it has been at each tick. */
final class PacedRobot {
    private final Schedule planned;
    private final List<Part> parts = new ArrayList<>();
    private int current;
    private double clock;

    /** A run, the index of the step that it belongs to, and its places from a tick on. */
    private static final class Part {
        final PacedRun run;
        final int step;
        final List<Double> places = new ArrayList<>();
        int firstTick;

        Part(PacedRun run, int step) {
            this.run = run;
            this.step = step;
        }
    }

    PacedRobot(Problem trip, Schedule planned, TeamFloor floor, int robot, boolean rounded) {
        this.planned = planned;
        List<Step> steps = planned.steps();
        double last = 0;
        for (int index = 0; index < steps.size(); index++) {
            TeamFloor.Lane lane = floor.lane(robot, steps, index);
            lane.enter();
            for (Schedule.Entry part : betweenWaits(planned.entries().get(index))) {
                if (!Chords.curves(part.step().robot(), trip.robot().drive()).isEmpty()) {
                    PacedRun run = new PacedRun(trip, part, lane, rounded, last);
                    parts.add(new Part(run, index));
                    last = run.lastClock();
                }
            }
        }
    }

    private static List<Schedule.Entry> betweenWaits(Schedule.Entry entry) {
        List<Schedule.Entry> parts = new ArrayList<>();
        List<Pose> poses = entry.step().robot();
        int first = 0;
        for (int i = 1; i <= poses.size(); i++) {
            if (i == poses.size() || Chords.isSame(poses.get(i - 1), poses.get(i))) {
                parts.add(new Schedule.Entry(
                        StepParts.part(entry.step(), first, i), entry.times().subList(first, i)));
                first = i;
            }
        }
        return parts;
    }

    /** The steps along their curves, with the clock for their times. */
    Schedule shape() {
        List<List<Schedule.Entry>> bySteps = bySteps();
        parts.forEach(part -> bySteps.get(part.step).add(part.run.shape()));
        return joined(bySteps, Double.POSITIVE_INFINITY);
    }

    /** The steps as they were last played, with a pose for each tick. */
    Schedule played(double period) {
        List<List<Schedule.Entry>> bySteps = bySteps();
        for (Part part : parts) {
            List<Double> times = new ArrayList<>();
            for (int i = 0; i < part.places.size(); i++) {
                times.add((part.firstTick + i) * period);
            }
            bySteps.get(part.step).add(new Schedule.Entry(part.run.through(part.places), times));
        }
        return joined(bySteps, period);
    }

    private List<List<Schedule.Entry>> bySteps() {
        List<List<Schedule.Entry>> bySteps = new ArrayList<>();
        planned.entries().forEach(entry -> bySteps.add(new ArrayList<>()));
        return bySteps;
    }

    /** One entry for each step that goes anywhere, in which a wait has poses that are a period apart. */
    private static Schedule joined(List<List<Schedule.Entry>> bySteps, double period) {
        List<Schedule.Entry> entries = new ArrayList<>();
        for (List<Schedule.Entry> runs : bySteps) {
            List<Step> pieces = new ArrayList<>();
            List<Double> times = new ArrayList<>();
            for (Schedule.Entry run : runs) {
                double since = times.isEmpty() ? run.start() : times.get(times.size() - 1);
                for (int tick = 1; since + (tick + 0.5) * period < run.start(); tick++) {
                    pieces.add(StepParts.part(run.step(), 0, 1));
                    times.add(since + tick * period);
                }
                int first = !times.isEmpty() && since == run.start() ? 1 : 0;
                pieces.add(StepParts.part(run.step(), first, run.times().size()));
                times.addAll(run.times().subList(first, run.times().size()));
            }
            if (!runs.isEmpty()) {
                entries.add(new Schedule.Entry(StepParts.joined(pieces), times));
            }
        }
        return new Schedule(entries);
    }

    /** Goes back to the start. */
    void reset() {
        current = 0;
        clock = 0;
        for (Part part : parts) {
            part.run.pacer.reset();
            part.places.clear();
        }
    }

    /** The time of the plan that it has got to. */
    double clock() {
        return clock;
    }

    boolean hasEnded() {
        return current == parts.size();
    }

    /**
     * Drives through one tick, so that it could come to rest some metres short of a limit on its clock, and says
     * whether it has moved.
     */
    boolean drive(int tick, double period, double limit, double shortBy) {
        if (hasEnded()) {
            return false;
        }
        Part part = parts.get(current);
        Pacer pacer = part.run.pacer;
        double before = pacer.place();
        double stop = part.run.placeAt(limit);
        pacer.allow(stop - shortBy);
        pacer.drive(period);
        if (pacer.place() == 0) {
            return false;
        }
        if (part.places.isEmpty()) {
            part.firstTick = tick;
            part.places.add(0.0);
        }
        part.places.add(pacer.place());
        // Another robot may wait for exactly this limit, which the way to a place and back could round down.
        clock = pacer.place() >= stop ? limit : part.run.clockAt(pacer.place());
        if (pacer.hasEnded()) {
            current++;
        }
        return pacer.place() > before;
    }

    /** Slows the runs where the poses that were played break a rule, and says whether any did. */
    boolean slowWhereFaulty(double period) {
        boolean slowed = false;
        for (Part part : parts) {
            slowed |= part.run.slowWhereFaulty(part.places, period);
        }
        return slowed;
    }
}
