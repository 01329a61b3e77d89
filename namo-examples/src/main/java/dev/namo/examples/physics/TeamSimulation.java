package dev.namo.examples.physics;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.loop.MotionCommand;
import dev.namo.control.loop.Phase;
import dev.namo.control.loop.TeamController;
import dev.namo.control.simulation.Noise;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.team.TeamPlanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.dyn4j.dynamics.Body;

/**
 * One run of a {@link TeamController} on several {@link PhysicalBase}s in one dyn4j world. Each robot is held up at
 * random moments for random times.
 *
 * @param arrived whether every controller said so, and every goal is really met
 * @param seconds until the last robot stood
 * @param plan what they followed
 * @param delays how often a robot was held up
 * @param contacts the bodies that touched, but for a robot and an object that the plan has it move
 */
public record TeamSimulation(boolean arrived, double seconds, TeamPlan plan, int delays, Set<String> contacts) {
    private static final Budget SEARCH = Budget.ofExpansions(2_000_000);
    private static final Budget SLICE = Budget.ofExpansions(3000);

    /** A robot is held up once in about these seconds of driving, for up to those that follow. */
    private static final double BETWEEN_DELAYS = 8;

    private static final double LONGEST_DELAY = 6;

    /**
     * Plans for a team, and runs it until the first contact, or for at most some simulated seconds.
     *
     * @param inOrder false to have each robot ignore the others, for comparison
     */
    public static TeamSimulation run(TeamProblem team, Noise noise, long seed, boolean inOrder, double mostSeconds) {
        TeamController.Builder builder = TeamController.builder(team)
                .each((id, controller) ->
                        controller.slice(SLICE).noise(noise.pose()).delay(PhysicalBase.DELAY));
        TeamPlan plan = new TeamPlanner().plan(builder.withMargins(), SEARCH).orElseThrow();
        TeamController fleet = builder.follow(plan);
        if (!inOrder) {
            team.members().forEach(member -> fleet.report(member.id(), Double.POSITIVE_INFINITY));
        }
        Run run = new Run(team, plan, noise, new Random(seed));
        boolean over = false;
        while (!over && run.contacts.isEmpty() && run.now() < mostSeconds) {
            over = run.tick(fleet);
        }
        return new TeamSimulation(over && run.hasArrived(), run.now(), plan, run.delays, run.contacts);
    }

    private static final class Run {
        private final TeamProblem team;
        private final TeamPlan plan;
        private final Random random;
        private final RigidBodies bodies;
        private final Map<String, PhysicalBase> bases = new LinkedHashMap<>();
        private final Map<Body, String> names = new HashMap<>();
        private final Map<String, Double> heldUntil = new HashMap<>();
        private final List<MotionCommand> commands = new ArrayList<>();
        private final Set<String> contacts = new TreeSet<>();
        private int delays;

        Run(TeamProblem team, TeamPlan plan, Noise noise, Random random) {
            this.team = team;
            this.plan = plan;
            this.random = random;
            bodies = new RigidBodies(
                    team.world(), team.shared().robot().friction(), noise.friction(), new Random(random.nextLong()));
            bodies.addAll();
            for (TeamMember member : team.members()) {
                PhysicalBase base = new PhysicalBase(team.tripOf(member.id()), noise, random.nextLong(), bodies);
                bases.put(member.id(), base);
                names.put(base.body(), member.id());
            }
            for (Obstacle piece : team.world().movables()) {
                names.put(bodies.piece(piece.id()).orElseThrow(), piece.id());
            }
        }

        double now() {
            return bases.values().iterator().next().now();
        }

        /** Lets one tick pass, and says whether all robots are done. */
        boolean tick(TeamController fleet) {
            commands.clear();
            bases.forEach((id, base) -> {
                if (now() > heldUntil.getOrDefault(id, 0.0)
                        && random.nextDouble() < PhysicalBase.TICK / BETWEEN_DELAYS) {
                    heldUntil.put(id, now() + LONGEST_DELAY * random.nextDouble());
                    delays++;
                }
                fleet.controllerOf(id).setPaused(now() < heldUntil.getOrDefault(id, 0.0));
                MotionCommand command = fleet.update(id, base.now(), base.measure());
                base.take(command.twist(), command.hold());
                commands.add(command);
            });
            PhysicalBase.tick(List.copyOf(bases.values()), this::noteContacts);
            return commands.stream().allMatch(MotionCommand::isFinal);
        }

        private void noteContacts() {
            names.forEach((body, name) -> {
                for (Body touched : bodies.engine.getInContactBodies(body, false)) {
                    String other = names.getOrDefault(touched, "a wall");
                    if (!moves(name, other) && !moves(other, name)) {
                        contacts.add(name.compareTo(other) < 0 ? name + " and " + other : other + " and " + name);
                    }
                }
            });
        }

        private boolean moves(String robot, String object) {
            return bases.containsKey(robot)
                    && plan.scheduleOf(robot).steps().stream()
                            .flatMap(step -> step.moved().stream())
                            .anyMatch(move -> move.id().equals(object));
        }

        boolean hasArrived() {
            World end = team.world().withMovables(bodies.movables());
            return commands.stream().allMatch(command -> command.phase() == Phase.ARRIVED)
                    && bases.entrySet().stream().allMatch(base -> PlanValidator.check(
                                    team.tripOf(base.getKey()).toBuilder()
                                            .world(end)
                                            .from(base.getValue().pose())
                                            .build(),
                                    List.of())
                            .isEmpty());
        }
    }
}
