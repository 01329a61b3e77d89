package dev.namo.control.trajectory.internal;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.traffic.StepParts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A part of a team's plan that one robot drives from rest to rest: a step, or what lies between two waits within one.
 * Each place along its curves has a <i>clock</i>, which is the time that the plan has for it.
 */
final class PacedRun {
    /** The clock gains at least these seconds on each slice, so that it tells all places apart. */
    private static final double LEAST_GAIN = 1e-8;

    /** A pose that is within these metres and radians of the line between its neighbours says nothing. */
    private static final double STRAIGHT = 1e-7;

    final Pacer pacer;

    private final Robot robot;
    private final Schedule.Entry planned;
    private final StepCheck check;
    private final TeamFloor.Lane lane;
    private final SpeedProfile profile;
    private final double[] clocks;

    /** The run of a part that has no wait in it and goes somewhere, with a clock that starts no sooner than given. */
    PacedRun(Problem trip, Schedule.Entry planned, TeamFloor.Lane lane, boolean rounded, double notBefore) {
        this.planned = planned;
        this.lane = lane;
        robot = trip.robot();
        Step step = planned.step();
        check = new StepCheck(
                trip,
                lane.collider(),
                step,
                (chords, indices) ->
                        lane.isFree(chords, indices.stream().map(this::planTime).toList()));
        boolean faster = rounded && !TimedStep.keepsItsCorners(trip, step);
        List<Curve> path = new Rounding(robot, check, faster)
                .of(Chords.curves(step.robot(), robot.drive()))
                .run();
        profile = new SpeedProfile(path, robot, new SpeedZones(trip.speedLimits()));
        pacer = new Pacer(profile, robot);
        clocks = new double[profile.slices().size() + 1];
        clocks[0] = Math.max(notBefore, planned.start());
        for (int i = 1; i < clocks.length; i++) {
            clocks[i] = Math.max(
                    clocks[i - 1] + LEAST_GAIN, planTime(profile.in(i - 1, 1, 0).index()));
        }
    }

    private double planTime(double index) {
        List<Double> times = planned.times();
        int before = Math.max(0, Math.min(times.size() - 2, (int) index));
        return times.get(before) + (index - before) * (times.get(before + 1) - times.get(before));
    }

    double lastClock() {
        return clocks[clocks.length - 1];
    }

    double clockAt(double place) {
        int slice = pacer.sliceAt(place);
        double share = (place - pacer.start(slice)) / (pacer.start(slice + 1) - pacer.start(slice));
        return share >= 1 ? clocks[slice + 1] : clocks[slice] + share * (clocks[slice + 1] - clocks[slice]);
    }

    /** The place at a clock, which is infinite from the last on. */
    double placeAt(double clock) {
        if (clock >= lastClock()) {
            return Double.POSITIVE_INFINITY;
        }
        int found = Arrays.binarySearch(clocks, clock);
        int slice = Math.max(0, found >= 0 ? found : -found - 2);
        double share = (clock - clocks[slice]) / (clocks[slice + 1] - clocks[slice]);
        return pacer.start(slice) + Math.max(0, share) * (pacer.start(slice + 1) - pacer.start(slice));
    }

    /** The curves as short chords, with the clock for their times. */
    Schedule.Entry shape() {
        List<Double> places = new ArrayList<>();
        for (int i = 0; i < clocks.length; i++) {
            places.add(pacer.start(i));
        }
        List<Pose> poses = through(places).robot();
        List<Double> kept = new ArrayList<>(List.of(0.0));
        int last = 0;
        for (int i = 1; i < clocks.length; i++) {
            if (i + 1 == clocks.length || !isEven(poses, last, i)) {
                kept.add(places.get(i));
                last = i;
            }
        }
        return new Schedule.Entry(
                through(kept), kept.stream().map(this::clockAt).toList());
    }

    /** Whether the robot goes evenly from one pose to the one after another. What it drags never does. */
    private boolean isEven(List<Pose> poses, int from, int middle) {
        double share = (clocks[middle] - clocks[from]) / (clocks[middle + 1] - clocks[from]);
        Pose between = poses.get(from).toward(poses.get(middle + 1), share);
        return between.distanceTo(poses.get(middle)) + Math.abs(poses.get(from).turnTo(poses.get(middle + 1)))
                        < STRAIGHT
                && !lane.drags();
    }

    /** The step through some places. */
    Step through(List<Double> places) {
        List<Pose> poses = new ArrayList<>();
        List<Double> indices = new ArrayList<>();
        List<Pose> given = planned.step().robot();
        for (double place : places) {
            if (place <= 0 || place >= pacer.start(clocks.length - 1)) {
                int end = place <= 0 ? 0 : given.size() - 1;
                poses.add(given.get(end));
                indices.add((double) end);
            } else {
                SpeedProfile.Place there = pacer.at(place);
                poses.add(there.pose());
                indices.add(there.index());
            }
        }
        return check.through(poses, indices);
    }

    /**
     * Slows the run wherever poses at some places, a period apart, cut a corner into something or change the velocity
     * too fast, and says whether there was any such place.
     */
    boolean slowWhereFaulty(List<Double> places, double period) {
        Step sampled = through(places);
        List<Pose> poses = sampled.robot();
        List<double[]> faults = new ArrayList<>();
        lane.enter();
        for (int i = 1; i < poses.size(); i++) {
            boolean abrupt = i > 1 && TimedStep.isAbrupt(robot, poses.subList(i - 2, i + 1), period, period);
            if (abrupt || cutsACorner(sampled, i, places.get(i - 1), places.get(i))) {
                faults.add(new double[] {timeAt(places.get(abrupt ? i - 2 : i - 1)), timeAt(places.get(i))});
            }
        }
        if (!faults.isEmpty()) {
            profile.slow(faults, TimedStep.SLOWER);
        }
        return !faults.isEmpty();
    }

    private double timeAt(double place) {
        return profile.time(pacer.sliceAt(place));
    }

    private boolean cutsACorner(Step sampled, int i, double from, double to) {
        if (!TimedStep.bends(
                sampled.robot().get(i - 1),
                pacer.at((from + to) / 2).pose(),
                sampled.robot().get(i))) {
            return false;
        }
        return !check.isFree(sampled, i, 0)
                || !lane.isFree(StepParts.part(sampled, i - 1, i + 1), List.of(clockAt(from), clockAt(to)));
    }
}
