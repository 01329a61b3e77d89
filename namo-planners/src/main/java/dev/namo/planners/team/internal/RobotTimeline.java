package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.traffic.Reservations;
import java.util.ArrayList;
import java.util.List;

/**
 * One robot's timed steps, kept in step with the {@link Traffic}. Those up to its last manipulation are final. The
 * walks after them, its <i>tail</i>, may still be replaced, and always end in a rest that is safe for ever.
 */
final class RobotTimeline {
    private final Traffic traffic;
    private final int robot;
    private final Pose start;
    private final List<Schedule.Entry> entries = new ArrayList<>();
    private final List<Reservations.Claim> tail = new ArrayList<>();
    private Reservations.Claim parked;
    private int kept;

    /** Where a robot is at a time, and the objects of the step that has brought it there. */
    record Stop(Pose pose, double time, List<Step.Move> released) {}

    RobotTimeline(Traffic traffic, int robot) {
        this.traffic = traffic;
        this.robot = robot;
        start = traffic.team.members().get(robot).start();
        parked = park();
    }

    private Reservations.Claim park() {
        return traffic.table.add(traffic.bodies.robotAtRest(robot, end().pose, end().time, Double.POSITIVE_INFINITY));
    }

    /** Where the final steps end. */
    Stop keptEnd() {
        return after(kept);
    }

    /** Where the tail ends. */
    Stop end() {
        return after(entries.size());
    }

    private Stop after(int count) {
        if (count == 0) {
            return new Stop(start, 0, List.of());
        }
        int last = count - 1;
        while (last > 0 && entries.get(last).step().isWalk()) {
            last--;
        }
        Schedule.Entry entry = entries.get(count - 1);
        return new Stop(
                entry.step().end(), entry.end(), entries.get(last).step().moved());
    }

    /** Adds a step to the tail. A manipulation makes it all final. */
    void add(Schedule.Entry entry) {
        traffic.table.remove(parked);
        if (entry.start() > end().time) {
            tail.add(traffic.table.add(traffic.bodies.robotAtRest(robot, end().pose, end().time, entry.start())));
        }
        tail.addAll(traffic.reserve(robot, entry));
        entries.add(entry);
        parked = park();
        if (!entry.step().isWalk()) {
            keepTail();
        }
    }

    void keepTail() {
        kept = entries.size();
        tail.clear();
    }

    void replaceTail(List<Schedule.Entry> others) {
        tail.forEach(traffic.table::remove);
        tail.clear();
        entries.subList(kept, entries.size()).clear();
        traffic.table.remove(parked);
        parked = park();
        others.forEach(this::add);
    }

    /** The steps, with walks that follow each other joined, and no pose that says nothing. */
    Schedule schedule() {
        List<Schedule.Entry> tidy = new ArrayList<>();
        List<Pose> poses = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        for (Schedule.Entry entry : entries) {
            if (entry.step().isWalk()) {
                for (int i = 0; i < entry.times().size(); i++) {
                    extend(
                            poses,
                            times,
                            entry.step().robot().get(i),
                            entry.times().get(i));
                }
            } else {
                endWalk(poses, times, tidy);
                tidy.add(entry);
            }
        }
        endWalk(poses, times, tidy);
        return new Schedule(tidy);
    }

    private static void extend(List<Pose> poses, List<Double> times, Pose pose, double time) {
        int last = poses.size() - 1;
        if (last >= 0 && time <= times.get(last)) {
            return;
        }
        boolean waited = last == 0 && poses.get(0).equals(pose);
        boolean even = last > 0
                && poses.get(last - 1).heading() == pose.heading()
                && Roadmap.isSame(
                        poses.get(last),
                        poses.get(last - 1)
                                .toward(pose, (times.get(last) - times.get(last - 1)) / (time - times.get(last - 1))));
        if (waited || even) {
            poses.remove(last);
            times.remove(last);
        }
        poses.add(pose);
        times.add(time);
    }

    private static void endWalk(List<Pose> poses, List<Double> times, List<Schedule.Entry> into) {
        int count = poses.size();
        while (count > 1 && poses.get(count - 1).equals(poses.get(count - 2))) {
            count--;
        }
        if (count > 1) {
            into.add(new Schedule.Entry(Step.walk(poses.subList(0, count)), times.subList(0, count)));
        }
        poses.clear();
        times.clear();
    }
}
