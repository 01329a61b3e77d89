package dev.namo.planners.team;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Shape;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PassingOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;

class TeamPropertyTest {
    private static final Budget BUDGET = Budget.ofExpansions(3_000_000);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void mixedTeamsArriveWithoutACollisionHoweverLateTheyRun(long seed) {
        TeamProblem team = RandomTeams.of(seed, 6);
        TeamPlan plan = new TeamPlanner().plan(team, BUDGET).orElseThrow();
        assertThat(firstCollision(team, plan, new SplittableRandom(seed), 0, true))
                .isEmpty();
        assertThat(firstCollision(team, plan, new SplittableRandom(seed), 0.05, true))
                .isEmpty();
    }

    @Test
    void withoutTheOrderLateRobotsCollide() {
        TeamProblem team = TeamPlannerTest.corridor(true);
        TeamPlan plan = new TeamPlanner().plan(team, BUDGET).orElseThrow();
        assertThat(LongStream.range(0, 6)
                        .mapToObj(seed -> firstCollision(team, plan, new SplittableRandom(seed), 0.1, false)))
                .anyMatch(Optional::isPresent);
        assertThat(LongStream.range(0, 6)
                        .mapToObj(seed -> firstCollision(team, plan, new SplittableRandom(seed), 0.1, true)))
                .noneMatch(Optional::isPresent);
    }

    @Test
    void theSameBudgetGivesTheSamePlan() {
        assertThat(new TeamPlanner().plan(RandomTeams.of(1, 4), BUDGET).orElseThrow())
                .isEqualTo(new TeamPlanner().plan(RandomTeams.of(1, 4), BUDGET).orElseThrow());
    }

    /**
     * Plays a plan in which robots stall at random, and tests each frame with JTS, which shares nothing with the
     * validator.
     */
    static Optional<String> firstCollision(
            TeamProblem team, TeamPlan plan, SplittableRandom random, double stalling, boolean inOrder) {
        PassingOrder order = PassingOrder.of(team, plan);
        Map<String, Double> clocks = new LinkedHashMap<>();
        Map<String, Integer> stalled = new HashMap<>();
        team.members().forEach(member -> clocks.put(member.id(), 0.0));
        for (int frame = 0; clocks.values().stream().anyMatch(clock -> clock < plan.makespan()); frame++) {
            assertThat(frame).as("frames without a deadlock").isLessThan(100_000);

            for (TeamMember member : team.members()) {
                String id = member.id();
                stalled.compute(
                        id,
                        (unused, left) -> left != null && left > 0
                                ? left - 1
                                : random.nextDouble() < stalling ? random.nextInt(40) : 0);
                double limit = inOrder && stalling > 0 ? order.limit(id, clocks) : Double.POSITIVE_INFINITY;
                clocks.put(id, Math.min(limit, clocks.get(id) + (stalled.get(id) > 0 ? 0 : 0.15)));
            }
            Optional<String> collision = collision(bodies(team, plan, clocks));
            if (collision.isPresent()) {
                return collision.map(pair -> pair + " at " + clocks);
            }
        }
        return Optional.empty();
    }

    private static Map<String, Shape> bodies(TeamProblem team, TeamPlan plan, Map<String, Double> clocks) {
        Map<String, Shape> bodies = new LinkedHashMap<>();
        Map<String, Double> movedUntil = new HashMap<>();
        for (TeamMember member : team.members()) {
            double clock = clocks.get(member.id());
            Shape shape = member.robot()
                    .footprint()
                    .orElseGet(() -> Shape.circle(0.99 * member.robot().radius()));
            bodies.put(member.id(), shape.at(plan.robotAt(member.id(), clock)));
            for (Schedule.Entry entry : plan.scheduleOf(member.id()).entries()) {
                entry.step().moved().stream()
                        .filter(move -> entry.start() < clock)
                        .forEach(move -> movedUntil.merge(move.id(), Math.min(clock, entry.end()), Math::max));
            }
        }
        for (Obstacle object : team.world().movables()) {
            bodies.put(
                    object.id(),
                    plan.worldAt(movedUntil.getOrDefault(object.id(), 0.0))
                            .movable(object.id())
                            .footprint());
        }
        return bodies;
    }

    private static Optional<String> collision(Map<String, Shape> bodies) {
        List<String> ids = List.copyOf(bodies.keySet());
        List<Polygon> polygons = bodies.values().stream().map(Shape::toJts).toList();
        for (int i = 0; i < ids.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (polygons.get(i).intersects(polygons.get(j))
                        && polygons.get(i).buffer(-1e-3).intersects(polygons.get(j))) {
                    return Optional.of(ids.get(i) + " and " + ids.get(j));
                }
            }
        }
        return Optional.empty();
    }
}
