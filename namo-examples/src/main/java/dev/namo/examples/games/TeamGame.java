package dev.namo.examples.games;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.TileGrid;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.team.TeamPlanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The level of tiles with a party: click a character, and then a tile. Those that are under way keep their plans. */
final class TeamGame implements Playable {
    private static final double TILES_PER_SECOND = 5;
    private static final Robot CHARACTER = TileGame.CHARACTER.withSpeed(TILES_PER_SECOND);

    /** A team is planned within one frame, so this keeps a hopeless order from holding the game up. */
    private static final Budget BUDGET = Budget.ofExpansions(60_000);

    private final TeamPlanner planner = new TeamPlanner();

    /** The goals that have no plan yet, by character. */
    private final Map<String, Goal> orders = new LinkedHashMap<>();

    private TeamProblem team;
    private TeamPlan plan;
    private double seconds;
    private String chosen;
    private String status = "Click a character, and then a tile.";

    /** A level as for a {@link TileGame}, with a character on each {@code @}. */
    TeamGame(String level) {
        List<TeamMember> party = new ArrayList<>();
        TileGrid.of(1, level)
                .centresOf("@")
                .forEach(start -> party.add(character("character " + (party.size() + 1), start)));
        team = TeamProblem.of(TileGame.worldOf(level), party);
        plan = TeamPlan.of(team, Map.of());
        chosen = party.get(0).id();
    }

    /** The cellar with three more characters. */
    static TeamGame inTheCellar() {
        return new TeamGame(
                TileGame.CELLAR.replace("#@..c", "#@.@c").replace("#.c...#.#.c..#.c...#", "#.c.@.#.#.c..#.c..@#"));
    }

    private static TeamMember character(String id, Pose start) {
        return TeamMember.of(id, CHARACTER, ActionSpaces.straightPush(), start);
    }

    @Override
    public void press(Point place) {
        for (TeamMember member : team.members()) {
            if (plan.robotAt(member.id(), seconds).position().distanceTo(place) < CHARACTER.radius()) {
                chosen = member.id();
                status = "Where shall " + chosen + " go?";
                return;
            }
        }
        Goal goal = Goal.at(Math.floor(place.x()) + 0.5, Math.floor(place.y()) + 0.5);
        orders.put(chosen, goal);
        if (seconds < plan.makespan()) {
            // If the others leave it no way, the order waits until they have arrived and can step aside.
            TeamMember member = team.members().stream()
                    .filter(one -> one.id().equals(chosen))
                    .findFirst()
                    .orElseThrow();
            TeamProblem changed = team.with(member.to(goal));
            if (takeUp(changed, planner.replan(changed, plan, chosen, seconds, BUDGET))) {
                orders.remove(chosen);
            }
        }
    }

    @Override
    public void frame() {
        seconds += Physics.FRAME;
        if (seconds >= plan.makespan() && !orders.isEmpty()) {
            List<TeamMember> party = new ArrayList<>();
            for (TeamMember member : team.members()) {
                TeamMember idle = character(member.id(), plan.robotAt(member.id(), seconds));
                party.add(Optional.ofNullable(orders.remove(member.id()))
                        .map(idle::to)
                        .orElse(idle));
            }
            TeamProblem next = TeamProblem.of(plan.worldAt(seconds), party);
            if (takeUp(next, planner.plan(next, BUDGET))) {
                seconds = 0;
            }
        }
    }

    /** Switches to the outcome's plan if it has one, and returns whether it had. */
    private boolean takeUp(TeamProblem asked, TeamOutcome outcome) {
        status = outcome.toString();
        if (outcome.isSolved()) {
            team = asked;
            plan = outcome.orElseThrow();
        }
        return outcome.isSolved();
    }

    /** Whether any character has somewhere to go. */
    boolean isBusy() {
        return seconds < plan.makespan() || !orders.isEmpty();
    }

    @Override
    public Sight sight() {
        List<Pose> characters = team.members().stream()
                .map(member -> plan.robotAt(member.id(), seconds))
                .toList();
        Plan route = Plan.of(
                team.world(),
                team.tripOf(chosen).start(),
                plan.scheduleOf(chosen).steps());
        return new Sight(
                plan.worldAt(seconds),
                characters,
                CHARACTER.radius(),
                seconds < plan.scheduleOf(chosen).end() ? route : null,
                status);
    }
}
