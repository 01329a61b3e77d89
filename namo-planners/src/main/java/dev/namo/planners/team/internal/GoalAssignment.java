package dev.namo.planners.team.internal;

import dev.namo.api.GoalRegion;
import dev.namo.api.Meter;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.GoalArea;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import dev.namo.planners.search.Delegation;
import dev.namo.planners.tiles.bounds.Matching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each robot whose goals or regions meet another's a place of its own, by the least sum of squared times. Those
 * that come first then go furthest in, and need not be passed. Times are first guessed from straight lines. The planner
 * is asked for the trips that are chosen, and the places are assigned again, until the choice stands.
 */
final class GoalAssignment {
    /** How far apart the places in a region lie, in robots' widths. The first that gives enough places is taken. */
    private static final List<Double> SPACINGS = List.of(1.5, 1.25, 1.1, 1.0);

    /** The most times that the places are assigned again. */
    private static final int REASSIGNMENTS = 8;

    /** The expansions for one trip. */
    private static final int EXPANSIONS = 20_000;

    /** A trip that is not found may yet be made with another robot's help, and counts as this many times the floor. */
    private static final double NOT_FOUND = 2;

    private final TeamProblem team;
    private final Planner planner;
    private final Meter meter;
    private final List<TeamMember> members;
    private final List<Integer> choosing = new ArrayList<>();
    private final GoalPlaces places;

    /** By choosing robot and place: the square of the seconds, and whether the planner was asked. */
    private double[][] costs = {};

    private boolean[][] asked = {};

    private GoalAssignment(TeamProblem team, Planner planner, List<TeamMember> members, double spacing, Meter meter) {
        this.team = team;
        this.planner = planner;
        this.members = members;
        this.meter = meter;
        places = new GoalPlaces(team, spacing, meter);
    }

    /**
     * The team's members with the goals that they are assigned, or as they are if there are too few places.
     *
     * @param open the robots that go on from what is kept of their schedules, or none if all start afresh
     */
    static Task<List<TeamMember>> of(
            TeamProblem team, Planner planner, Map<String, Schedule> kept, Set<String> open, Meter meter) {
        List<TeamMember> members = new ArrayList<>();
        for (TeamMember member : team.members()) {
            List<Schedule.Entry> entries =
                    kept.getOrDefault(member.id(), Schedule.EMPTY).entries();
            Point end = (entries.isEmpty()
                            ? member.start()
                            : entries.get(entries.size() - 1).step().end())
                    .position();
            members.add(open.isEmpty() || open.contains(member.id()) ? member : member.to(end.x(), end.y()));
        }
        if (members.stream().noneMatch(GoalAssignment::hasAChoice)) {
            return Task.done(members);
        }
        return Task.any(SPACINGS.iterator(), spacing -> new GoalAssignment(team, planner, members, spacing, meter)
                        .run())
                .map(any -> members);
    }

    private static boolean hasAChoice(TeamMember member) {
        return member.goals().size() > 1 || !member.goalRegions().isEmpty();
    }

    /** Changes the members' goals, and says whether there were places enough. */
    private Task<Boolean> run() {
        List<List<GoalArea>> areas = members.stream().map(this::areasOf).toList();
        return Loops.times(members.size(), robot -> {
                    TeamMember member = members.get(robot);
                    if (hasAChoice(member) && hasARival(robot, areas)) {
                        choosing.add(robot);
                    } else if (member.hasGoal() && !hasAChoice(member)) {
                        places.exclude(member, member.goals().get(0).position());
                    }
                })
                .then(any -> Loops.times(choosing.size(), i -> places.addGoalsOf(chooser(i))))
                .then(any -> Loops.times(choosing.size(), i -> places.addRegionsOf(chooser(i), 2 * members.size())))
                .then(any -> {
                    costs = new double[choosing.size()][Math.max(choosing.size(), places.size())];
                    asked = new boolean[choosing.size()][places.size()];
                    return Loops.times(choosing.size(), this::guess);
                })
                .then(any -> choosing.isEmpty() ? Task.done(true) : assign(REASSIGNMENTS));
    }

    private TeamMember chooser(int index) {
        return members.get(choosing.get(index));
    }

    /** Discs round all the floor that a robot may cover when it has arrived. */
    private List<GoalArea> areasOf(TeamMember member) {
        double size = member.robot().radius() + member.robot().clearance();
        List<GoalArea> areas = new ArrayList<>();
        member.goals().forEach(goal -> areas.add(GoalArea.around(goal.position(), size)));
        for (GoalRegion region : member.goalRegions()) {
            areas.add(GoalArea.of(region, team.world()).grown(size));
        }
        return areas;
    }

    private static boolean hasARival(int robot, List<List<GoalArea>> areas) {
        for (int other = 0; other < areas.size(); other++) {
            if (other == robot) {
                continue;
            }
            for (GoalArea theirs : areas.get(other)) {
                for (GoalArea ours : areas.get(robot)) {
                    if (ours.middle().distanceTo(theirs.middle()) < ours.range() + theirs.range()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void guess(int index) {
        Arrays.fill(costs[index], Double.POSITIVE_INFINITY);
        for (int place = 0; place < places.size(); place++) {
            if (places.send(chooser(index), place).isPresent()) {
                setLength(index, place, chooser(index).start().position().distanceTo(places.point(place)));
            }
        }
    }

    private void setLength(int index, int place, double metres) {
        double seconds = metres / chooser(index).robot().speed();
        costs[index][place] = seconds * seconds;
    }

    private Task<Boolean> assign(int roundsLeft) {
        return Matching.assign(costs, costs[0].length, meter).then(taken -> {
            List<Integer> guessed = new ArrayList<>();
            for (int index = 0; index < taken.length; index++) {
                if (Double.isInfinite(costs[index][taken[index]])) {
                    return Task.done(false);
                }
                if (!asked[index][taken[index]]) {
                    guessed.add(index);
                }
            }
            if (!guessed.isEmpty() && roundsLeft > 0) {
                return Loops.each(guessed, index -> ask(index, taken[index])).then(any -> assign(roundsLeft - 1));
            }
            for (int index = 0; index < taken.length; index++) {
                members.set(
                        choosing.get(index),
                        places.send(chooser(index), taken[index]).orElseThrow());
            }
            return Task.done(true);
        });
    }

    /** Asks for one trip. A place that it finds no way to is likely to be as far for the others. */
    private Task<?> ask(int index, int place) {
        TeamMember sent = places.send(chooser(index), place).orElseThrow();
        Problem trip = team.tripOf(sent.id()).toBuilder().to(sent.goals().get(0));
        meter.count("soloPlans");
        asked[index][place] = true;
        return Delegation.start(planner, trip, EXPANSIONS, meter).then(outcome -> {
            if (outcome.isSolved()) {
                setLength(index, place, outcome.orElseThrow().length());
            } else {
                noteNoTrip(index, place);
            }
            return Task.nothing();
        });
    }

    private void noteNoTrip(int index, int place) {
        double far = NOT_FOUND
                * (team.world().bounds().width() + team.world().bounds().height());
        setLength(index, place, far);
        for (int other = 0; other < costs.length; other++) {
            if (!asked[other][place] && Double.isFinite(costs[other][place])) {
                setLength(other, place, far / 2);
            }
        }
    }
}
