package dev.namo.geometry.path;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Walks by an action space's listed moves (8.4.3.3): a greedy A* over exact poses, led by a path that is known to be
 * free. The moves seldom add up to the last pose, so within one move of it the robot's drive closes the gap.
 */
final class Gait {
    private static final double GREED = 2;
    private static final int EXPANSIONS_FOR_EACH_MOVE = 2000;
    private static final int HEADINGS = 120;

    private final List<Pose> moves;
    private final Steering steering;
    private final Meter meter;
    private final double stride;

    /** A pose that the moves reach, and the index of the guide's pose that it makes for. */
    private record State(@Nullable State parent, Pose pose, int aim, double cost) {}

    Gait(List<Pose> moves, Steering steering, Meter meter) {
        this.moves = moves;
        this.steering = steering;
        this.meter = meter;
        this.stride = moves.stream().mapToDouble(Pose.ORIGIN::distanceTo).max().orElseThrow();
    }

    Optional<List<Pose>> follow(List<Pose> guide, Smoother smoother) {
        Pose end = guide.get(guide.size() - 1);
        double[] remaining = new double[guide.size()];
        for (int i = guide.size() - 2; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + guide.get(i).distanceTo(guide.get(i + 1));
        }
        List<State> states = new ArrayList<>(List.of(new State(null, guide.get(0), 0, 0)));
        Frontier frontier = new Frontier();
        frontier.push(0, 0);
        LongHashSet closed = new LongHashSet();
        double most = stride == 0 ? 1 : EXPANSIONS_FOR_EACH_MOVE + 20 * remaining[0] / stride;
        while (!frontier.isEmpty() && closed.size() < most) {
            State state = states.get(frontier.pop());
            if (closed.contains(key(state.pose(), end))
                    || (state.parent() != null
                            && !steering.isFree(state.parent().pose(), state.pose()))) {
                continue;
            }
            meter.expand();
            closed.add(key(state.pose(), end));
            List<Pose> closing = state.pose().distanceTo(end) <= stride ? steering.drive(state.pose(), end) : null;
            if (closing != null) {
                return Optional.of(trace(state, closing, smoother));
            }
            int aim = aim(state, guide);
            for (Pose move : moves) {
                Pose next = state.pose().toWorld(move);
                double cost = state.cost() + stride / 2 + length(Pose.ORIGIN.distanceTo(move), move.heading()) / 2;
                double askew = Pose.wrap(next.bearingTo(guide.get(aim)) - next.heading());
                double ahead = length(next.distanceTo(guide.get(aim)), move.x() == 0 && move.y() != 0 ? 0 : askew);
                frontier.push(cost + GREED * (ahead + remaining[aim]), states.size());
                states.add(new State(state, next, aim, cost));
            }
        }
        return Optional.empty();
    }

    /** A turn of 30° counts as a stride. */
    private double length(double distance, double turn) {
        return distance + stride * Math.abs(turn) / Math.toRadians(30);
    }

    private int aim(State state, List<Pose> guide) {
        int aim = state.aim();
        Pose here = state.pose();
        while (aim < guide.size() - 1
                && (here.distanceTo(guide.get(aim)) <= stride / 2
                        || steering.isFree(here, guide.get(aim + 1).withHeading(here.heading())))) {
            aim++;
        }
        return aim;
    }

    private long key(Pose pose, Pose origin) {
        long column = Math.round((pose.x() - origin.x()) / stride * 8);
        long row = Math.round((pose.y() - origin.y()) / stride * 8);
        return (column * (1L << 28) + row) * HEADINGS
                + Math.floorMod(Math.round(pose.heading() / (2 * Math.PI) * HEADINGS), HEADINGS);
    }

    private static List<Pose> trace(State last, List<Pose> closing, Smoother smoother) {
        List<Pose> walked = new ArrayList<>();
        for (State state = last; state != null; state = state.parent()) {
            walked.add(state.pose());
        }
        Collections.reverse(walked);
        List<Pose> end = new ArrayList<>(List.of(last.pose()));
        smoother.append(end, closing);
        walked.addAll(end.subList(1, end.size()));
        return walked;
    }
}
