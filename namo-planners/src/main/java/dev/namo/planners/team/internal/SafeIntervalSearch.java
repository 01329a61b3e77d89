package dev.namo.planners.team.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Task;
import dev.namo.geometry.traffic.StepParts;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Safe interval path planning (Phillips and Likhachev, 2011) on a {@link Roadmap}. A state is a node and a stretch of
 * time for which it is free. An edge is tested only when it comes first in the queue. Every search ends where the robot
 * can stay for ever.
 */
final class SafeIntervalSearch {
    /**
     * The estimate's extra weight. With more, a delay reopens less of the way before it, and the robot may be later.
     */
    private static final double EXTRA_HEURISTIC_WEIGHT = 0.5;

    /** A state is searched again only for an arrival that is this many seconds earlier. */
    private static final double EARLIER = 0.05;

    private static final double ROUNDING = 1e-9;

    /** The most nodes that a shortcut leaves out. */
    private static final int SHORTCUT = 16;

    /** With its share of the roadmap. */
    private static final int BYTES_TO_A_CHOICE = 300;

    private static final int CHOICES_IN_A_STEP = 16;

    private final Roadmap roadmap;
    private final Conflicts conflicts;
    private final Robot robot;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final Frontier frontier = new Frontier();
    private final List<Choice> choices = new ArrayList<>();

    /** For each node of the guide, a time before which the guide's end cannot be reached from there. */
    private final double[] earliestEnd;

    private final double start;
    private boolean guided;

    /** An arrival in a node's safe interval, by an edge that was started at a time. */
    private record Visit(
            Roadmap.Node node,
            int interval,
            double arrival,
            @Nullable Visit parent,
            Roadmap.@Nullable Edge edge,
            double departure) {}

    /** A visit to expand, or one of its edges to test. */
    private record Choice(Visit visit, Roadmap.@Nullable Edge edge) {}

    SafeIntervalSearch(Roadmap roadmap, Conflicts conflicts, Robot robot, double start, Meter meter) {
        this.start = start;
        this.roadmap = roadmap;
        this.conflicts = conflicts;
        this.robot = robot;
        this.meter = meter;
        memory = meter.allowance(BYTES_TO_A_CHOICE);
        earliestEnd = new double[roadmap.guide().size()];
    }

    /** The timed steps from the guide's start to its end. */
    Task<Optional<List<Schedule.Entry>>> toEnd() {
        List<Roadmap.Node> guide = roadmap.guide();
        Roadmap.Node end = guide.get(guide.size() - 1);
        double[] atEnd = safe(end);
        if (atEnd.length == 0 || Double.isFinite(atEnd[atEnd.length - 1])) {
            return Task.done(Optional.empty());
        }
        guided = true;
        return Loops.times(guide.size(), back -> {
                    int i = guide.size() - 1 - back;
                    double bound = back == 0 ? atEnd[atEnd.length - 2] : earliestEnd[i + 1];
                    double[] safe = safe(guide.get(i));
                    earliestEnd[i] = safe.length == 0 ? bound : Math.max(bound, safe[0] + guide.get(i).remaining);
                })
                .then(any -> toAny(node -> node == end));
    }

    /** The timed steps to the first node that passes a test. */
    Task<Optional<List<Schedule.Entry>>> toAny(Predicate<Roadmap.Node> isGoal) {
        Roadmap.Node first = roadmap.guide().get(0);
        if (safe(first).length > 0 && safe(first)[0] <= start) {
            reach(new Visit(first, 0, start, null, null, start));
        }
        return () -> searchOn(isGoal);
    }

    private Task<Optional<List<Schedule.Entry>>> searchOn(Predicate<Roadmap.Node> isGoal) {
        for (int count = 0; count < CHOICES_IN_A_STEP; count++) {
            if (frontier.isEmpty() || !memory.mayKeep(choices.size())) {
                return end(Optional.empty());
            }
            Choice choice = choices.get(frontier.pop());
            Visit visit = choice.visit;
            if (visit.arrival > visit.node.arrivals[visit.interval]) {
                continue;
            }
            if (choice.edge != null) {
                relax(visit, choice.edge);
            } else if (Double.isInfinite(safe(visit.node)[2 * visit.interval + 1]) && isGoal.test(visit.node)) {
                return end(Optional.of(entries(shortened(visit))));
            } else {
                meter.expand();
                for (Roadmap.Edge edge : roadmap.edges(visit.node)) {
                    push(new Choice(visit, edge), edge.to, soonest(visit, edge));
                }
            }
        }
        return () -> searchOn(isGoal);
    }

    private Task<Optional<List<Schedule.Entry>>> end(Optional<List<Schedule.Entry>> found) {
        memory.mayKeep(0);
        return Task.done(found);
    }

    private double soonest(Visit visit, Roadmap.Edge edge) {
        return visit.arrival + visit.node.pose().distanceTo(edge.to.pose()) / robot.speed();
    }

    private void push(Choice choice, Roadmap.Node node, double arrival) {
        double priority = arrival;
        if (guided) {
            priority = Math.max(arrival + node.remaining, earliestEnd[node.anchor])
                    + EXTRA_HEURISTIC_WEIGHT * node.remaining;
        }
        frontier.push(priority, choices.size());
        choices.add(choice);
    }

    private void reach(Visit visit) {
        visit.node.arrivals[visit.interval] = visit.arrival;
        push(new Choice(visit, null), visit.node, visit.arrival);
    }

    private void relax(Visit visit, Roadmap.Edge edge) {
        double[] safe = safe(edge.to);
        double soonest = soonest(visit, edge);
        for (int interval = 0; 2 * interval < safe.length; interval++) {
            double wanted = edge.to.arrivals[interval] - EARLIER;
            if (soonest <= safe[2 * interval + 1] && Math.max(soonest, safe[2 * interval]) < wanted) {
                Visit next = follow(visit, edge, interval);
                if (next != null && next.arrival < wanted) {
                    reach(next);
                }
            }
        }
    }

    /** The earliest arrival by an edge in one of its end's safe intervals, if there is any. */
    private @Nullable Visit follow(Visit from, Roadmap.Edge edge, int interval) {
        double[] starts = safe(edge, from.node);
        double duration = edge.offsets[edge.offsets.length - 1];
        double first = Math.max(from.arrival, safe(edge.to)[2 * interval] - duration);
        double last = Math.min(safe(from.node)[2 * from.interval + 1], safe(edge.to)[2 * interval + 1] - duration);
        for (int i = 0; i < starts.length; i += 2) {
            double departure = Math.max(first, starts[i]);
            if (departure <= Math.min(last, starts[i + 1]) + ROUNDING) {
                return new Visit(edge.to, interval, departure + duration, from, edge, departure);
            }
        }
        return null;
    }

    private double[] safe(Roadmap.Node node) {
        if (node.safe == null) {
            meter.expand();
            node.safe = conflicts.safeTimes(node.stance, new double[1], earliestAt(node));
            node.arrivals = new double[node.safe.length / 2];
            Arrays.fill(node.arrivals, Double.POSITIVE_INFINITY);
        }
        return node.safe;
    }

    /** Traffic before this time need not be looked at. Side-steps that cut a corner may gain a little on the guide. */
    private double earliestAt(Roadmap.Node node) {
        List<Roadmap.Node> guide = roadmap.guide();
        return start + 0.9 * (guide.get(0).remaining - guide.get(Math.max(0, node.anchor - 4)).remaining);
    }

    private double[] safe(Roadmap.Edge edge, Roadmap.Node from) {
        if (edge.safe == null) {
            meter.expand();
            Step motion = edge.motionMaker.get();
            edge.motion = motion;
            if (motion == null) {
                edge.safe = new double[0];
            } else {
                edge.offsets = Conflicts.offsets(robot, motion);
                edge.safe = conflicts.safeTimes(motion, edge.offsets, earliestAt(from));
            }
        }
        return edge.safe;
    }

    private static List<Visit> pathTo(Visit end) {
        List<Visit> path = new ArrayList<>();
        for (Visit visit = end; visit != null; visit = visit.parent) {
            path.add(visit);
        }
        Collections.reverse(path);
        return path;
    }

    /** The path with its side-steps pulled straight, wherever that is no later. */
    private List<Visit> shortened(Visit end) {
        List<Visit> path = pathTo(end);
        Visit here = path.get(0);
        int at = 0;
        while (at + 1 < path.size()) {
            int to = farthestShortcut(path, at);
            Visit next = null;
            while (to > at + 1) {
                next = shortcut(here, path.get(to));
                if (next != null) {
                    break;
                }
                to -= 1 + (to - at) / 4;
            }
            if (next == null) {
                to = at + 1;
                next = follow(here, Objects.requireNonNull(path.get(to).edge), path.get(to).interval);
            }
            if (next == null) {
                return path;
            }
            at = to;
            here = next;
        }
        return pathTo(here);
    }

    /** The arrival at a visit's node by a shortcut, if that is free and no later. */
    private @Nullable Visit shortcut(Visit from, Visit to) {
        Visit arrival = follow(from, roadmap.shortcut(from.node, to.node), to.interval);
        return arrival != null && arrival.arrival <= to.arrival + ROUNDING ? arrival : null;
    }

    /** The guide keeps margins and costs that are not known here, so only a stretch that leaves it is cut short. */
    private int farthestShortcut(List<Visit> path, int from) {
        int farthest = from + 1;
        if (!roadmap.allowsShortcuts()) {
            return farthest;
        }
        int end = Math.min(path.size(), from + SHORTCUT);
        for (int i = from + 1; i < end; i++) {
            if (!path.get(i).node.stance.isWalk()) {
                break;
            }
            boolean isBackOnTheGuide = path.get(Math.max(from, i - 4)).node.onGuide
                    && path.get(i - 1).node.onGuide
                    && path.get(i).node.onGuide;
            if (!isBackOnTheGuide) {
                farthest = i;
            }
        }
        return farthest;
    }

    /** A walk, and then any manipulation. */
    private static List<Schedule.Entry> entries(List<Visit> path) {
        List<Schedule.Entry> entries = new ArrayList<>();
        List<Step> motions = new ArrayList<>(List.of(path.get(0).node.stance));
        List<Double> times = new ArrayList<>(List.of(path.get(0).arrival));
        for (int i = 1; i < path.size(); i++) {
            Visit visit = path.get(i);
            Roadmap.Edge edge = Objects.requireNonNull(visit.edge);
            Step motion = Objects.requireNonNull(edge.motion);
            if (visit.departure > path.get(i - 1).arrival) {
                motions.add(path.get(i - 1).node.stance);
                times.add(visit.departure);
            }
            if (!motion.isWalk() && entries.isEmpty()) {
                entries.add(new Schedule.Entry(StepParts.joined(motions), times));
                motions = new ArrayList<>(List.of(StepParts.part(motion, 0, 1)));
                times = new ArrayList<>(List.of(visit.departure));
            }
            motions.add(StepParts.part(motion, Math.min(1, edge.offsets.length - 1), edge.offsets.length));
            for (int k = Math.min(1, edge.offsets.length - 1); k < edge.offsets.length; k++) {
                times.add(visit.departure + edge.offsets[k]);
            }
        }
        entries.add(new Schedule.Entry(StepParts.joined(motions), times));
        return entries;
    }
}
