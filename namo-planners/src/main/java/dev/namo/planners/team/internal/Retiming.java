package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Planner;
import dev.namo.api.internal.PortableRandom;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Lowers the sum of a plan's times by large neighbourhood search in continuous space. A few robots that are near each
 * other at some moment are planned again from the start, in a random order, while the others keep their schedules.
 */
final class Retiming {
    private static final int LARGEST_GROUP = 4;

    /** Each robot gets this many tries after the last gain, before there is taken to be nothing left to find. */
    private static final int PATIENCE = 24;

    private final TeamAttempt attempt;
    private final TeamProblem team;
    private final Planner planner;
    private final Meter meter;
    private final Random random;
    private int tries;
    private int triesSinceGain;

    Retiming(TeamAttempt attempt, Planner planner) {
        this.attempt = attempt;
        this.planner = planner;
        team = attempt.team;
        meter = attempt.meter;
        random = new PortableRandom(team.shared().seed());
    }

    Task<?> run() {
        return Loops.whileTrue(() -> tryGroup().map(gained -> {
            triesSinceGain = gained ? 0 : triesSinceGain + 1;
            return triesSinceGain < PATIENCE * team.members().size();
        }));
    }

    /** Plans one group again, and says whether the plan gained by it. */
    private Task<Boolean> tryGroup() {
        meter.count("retimings");
        TeamPlan plan = attempt.best().orElseThrow();
        List<Integer> group = group(plan);
        Set<String> open = new LinkedHashSet<>();
        group.forEach(robot -> open.add(team.members().get(robot).id()));
        Map<String, Schedule> kept = new LinkedHashMap<>(plan.schedules());
        return Loops.each(List.copyOf(open), id -> KeptSteps.of(team, kept, id, 0, meter)
                        .map(cut -> {
                            kept.putAll(cut);
                            return true;
                        }))
                .then(any -> GoalAssignment.of(team, planner, kept, open, meter))
                .then(members -> planAgain(members, group, kept, open));
    }

    private Task<Boolean> planAgain(
            List<TeamMember> members, List<Integer> group, Map<String, Schedule> kept, Set<String> open) {
        Traffic traffic = new Traffic(team, meter);
        List<Integer> servedFirst = random.nextBoolean() ? group : List.of();
        Round round = new Round(traffic, new SoloPlans(planner, traffic, ++tries, 0), members, servedFirst);
        return round.keep(kept, open)
                .then(any -> round.separate())
                .then(any -> round.run())
                .then(failure -> {
                    if (failure.isPresent()) {
                        return Task.done(false);
                    }
                    TeamPlan plan = TeamPlan.of(team, round.schedules());
                    if (plan.flowtime() > attempt.best().orElseThrow().flowtime() - Conflicts.HEADWAY) {
                        return Task.done(false);
                    }
                    // A robot that is cut short waits for ever where others may pass, which a round does not see.
                    return attempt.keepIfValid(plan).map(fault -> fault.isEmpty());
                });
    }

    /** A random robot and those nearest to it at a random moment of its trip, shuffled. */
    private List<Integer> group(TeamPlan plan) {
        List<TeamMember> members = team.members();
        String id = members.get(random.nextInt(members.size())).id();
        double time = random.nextDouble() * plan.scheduleOf(id).end();
        double[] distances = new double[members.size()];
        List<Integer> robots = new ArrayList<>();
        for (int robot = 0; robot < members.size(); robot++) {
            distances[robot] = plan.robotAt(members.get(robot).id(), time).distanceTo(plan.robotAt(id, time));
            robots.add(robot);
        }
        robots.sort(Comparator.comparingDouble(robot -> distances[robot]));
        List<Integer> group = new ArrayList<>();
        for (int robot : robots.subList(0, 1 + random.nextInt(Math.min(LARGEST_GROUP, robots.size())))) {
            group.add(random.nextInt(group.size() + 1), robot);
        }
        return group;
    }
}
