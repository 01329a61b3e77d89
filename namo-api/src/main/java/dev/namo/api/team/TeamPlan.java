package dev.namo.api.team;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What each robot of a team does and when, and so where every body is at any moment. It is immutable. */
public final class TeamPlan {
    private final World world;
    private final Map<String, Pose> starts = new LinkedHashMap<>();
    private final Map<String, Schedule> schedules = new LinkedHashMap<>();
    private final List<Schedule.Entry> manipulations = new ArrayList<>();

    private TeamPlan(TeamProblem team, Map<String, Schedule> given) {
        world = team.world();
        given.keySet().forEach(team::tripOf);
        for (TeamMember member : team.members()) {
            Schedule schedule = given.getOrDefault(member.id(), Schedule.EMPTY);
            starts.put(member.id(), member.start());
            schedules.put(member.id(), schedule);
            schedule.entries().stream().filter(entry -> !entry.step().isWalk()).forEach(manipulations::add);
        }
        manipulations.sort(Comparator.comparingDouble(Schedule.Entry::start));
        movedObjects().forEach(world::movable);
    }

    /**
     * The plan of some schedules, by id. A robot without one stands still. They must name robots and movables of the
     * team; nothing else is checked here.
     */
    public static TeamPlan of(TeamProblem team, Map<String, Schedule> schedules) {
        return new TeamPlan(team, schedules);
    }

    /** Each robot's schedule by its id, in the team's order. */
    public Map<String, Schedule> schedules() {
        return Collections.unmodifiableMap(schedules);
    }

    /** One robot's schedule. */
    public Schedule scheduleOf(String id) {
        Schedule schedule = schedules.get(id);
        if (schedule == null) {
            throw new IllegalArgumentException("no robot of the plan has the id \"" + id + "\"");
        }
        return schedule;
    }

    /** Where a robot is some seconds from the start. */
    public Pose robotAt(String id, double seconds) {
        requireTime(seconds);
        List<Schedule.Entry> entries = scheduleOf(id).entries();
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).start() <= seconds) {
                return entries.get(i).robotAt(seconds);
            }
        }
        return Objects.requireNonNull(starts.get(id));
    }

    /** Where the objects are some seconds from the start.  */
    public World worldAt(double seconds) {
        requireTime(seconds);
        World now = world;
        for (Schedule.Entry entry : manipulations) {
            if (entry.start() > seconds) {
                break;
            }
            for (Step.Move move : entry.step().moved()) {
                now = now.move(move.id(), entry.objectAt(move, seconds));
            }
        }
        return now;
    }

    private static void requireTime(double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("seconds must be 0 or more, but is " + seconds);
        }
    }

    /** The ids of the objects that move, each once, in the order in which they first do. */
    public List<String> movedObjects() {
        return manipulations.stream()
                .flatMap(entry -> entry.step().moved().stream())
                .map(Step.Move::id)
                .collect(Collectors.toCollection(LinkedHashSet::new))
                .stream()
                .toList();
    }

    /** The seconds until the last robot has finished. */
    public double makespan() {
        return schedules.values().stream().mapToDouble(Schedule::end).max().orElse(0);
    }

    /** The sum of the seconds that each robot takes to finish. */
    public double flowtime() {
        return schedules.values().stream().mapToDouble(Schedule::end).reduce(0, Double::sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TeamPlan plan
                && starts.equals(plan.starts)
                && schedules.equals(plan.schedules)
                && world.equals(plan.world);
    }

    @Override
    public int hashCode() {
        return Objects.hash(starts, schedules);
    }

    @Override
    public String toString() {
        int moved = movedObjects().size();
        return String.format(
                Locale.ROOT,
                "%d %s, %d %s moved, done in %.1f s",
                schedules.size(),
                schedules.size() == 1 ? "robot" : "robots",
                moved,
                moved == 1 ? "object" : "objects",
                makespan());
    }
}
