package dev.namo.control.estimation;

import dev.namo.api.Pose;
import dev.namo.control.Twist;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The commands of the last few seconds, which say how the base should have moved. It knows no map and no pose. */
public final class Odometry {
    /** No motion is reckoned over more than these seconds. */
    private static final double MEMORY = 5;

    private final double delay;
    private final Deque<Command> commands = new ArrayDeque<>();

    private record Command(double time, Twist twist) {}

    /** A velocity that is kept for some seconds. */
    record Leg(Twist twist, double seconds) {}

    /** The odometry of a base that acts on each command some seconds later. */
    public Odometry(double delay) {
        this.delay = delay;
    }

    /** The seconds from a command until the base acts on it. */
    public double delay() {
        return delay;
    }

    /** Notes a command that is given now. */
    public void commanded(double now, Twist twist) {
        commands.add(new Command(now + delay, twist));
        while (commands.getFirst().time() < now - MEMORY) {
            commands.removeFirst();
        }
    }

    /** The motion between two times. */
    public List<Leg> between(double from, double to) {
        List<Leg> legs = new ArrayList<>();
        Command acting = new Command(from, Twist.ZERO);
        for (Command command : commands) {
            add(acting, from, Math.min(to, command.time()), legs);
            acting = command;
        }
        add(acting, from, to, legs);
        return legs;
    }

    private static void add(Command command, double from, double until, List<Leg> legs) {
        double seconds = Math.min(MEMORY, until - Math.max(from, command.time()));
        if (seconds > 0 && !command.twist().equals(Twist.ZERO)) {
            legs.add(new Leg(command.twist(), seconds));
        }
    }

    /** Where the base is at one time, in its own frame of an earlier time. */
    public Pose motion(double from, double to) {
        Pose pose = Pose.ORIGIN;
        for (Leg leg : between(from, to)) {
            pose = leg.twist().after(pose, leg.seconds());
        }
        return pose;
    }
}
