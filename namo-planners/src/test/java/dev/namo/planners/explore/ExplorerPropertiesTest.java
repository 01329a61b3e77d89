package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.explore.Explorer.Optimization;
import dev.namo.planners.explore.Percept.Result;
import dev.namo.planners.explore.internal.Counters;
import dev.namo.planners.explore.internal.InternalMap;
import dev.namo.planners.explore.internal.PushSelection;
import dev.namo.planners.explore.internal.TripSettings;
import dev.namo.planners.explore.internal.WalkCosts;
import dev.namo.planners.generate.BoxFieldGenerator;
import dev.namo.planners.generate.Lp1Generator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ExplorerPropertiesTest {
    private static final Budget BRIEF = Budget.ofExpansions(5000);
    private static final List<ActionSpace> ACTIONS =
            List.of(ActionSpaces.grasp(), ActionSpaces.push(), ActionSpaces.drag(), ActionSpaces.slide());

    private static Problem rooms(long seed) {
        return new Lp1Generator().withRooms(2, 2).generate(seed).problem();
    }

    private static Problem boxes(long seed) {
        return new BoxFieldGenerator(12).generate(seed);
    }

    /** {@link Trip} validates the trace, whether the robot arrives or not. */
    @Property(tries = 16, seed = "1")
    void everyTraceIsValidInTheTrueWorld(
            @ForAll long seed,
            @ForAll boolean inRooms,
            @ForAll Drive drive,
            @ForAll @IntRange(max = 3) int actions,
            @ForAll @IntRange(max = 1) int clearance,
            @ForAll @IntRange(min = 1, max = 6) int sixths,
            @ForAll @IntRange(min = 1, max = 6) int range) {
        Problem world = inRooms ? rooms(seed) : boxes(seed);
        Problem problem = world.toBuilder()
                .robot(world.robot().withDrive(drive).withClearance(0.03 * clearance))
                .actions(ACTIONS.get(actions))
                .build();
        Trip trip = Trip.of(
                Explorer.optimized(), problem, Laser.of(range).withFieldOfView(2 * Math.PI * (sixths / 6.0)), BRIEF);
        assertThat(trip.stop().reason().isEmpty()).isEqualTo(trip.stop().status() == Status.SOLVED);
        assertThat(trip.trace().end())
                .isEqualTo(trip.percepts().get(trip.instructions().size() - 1).robot());
    }

    @Property(tries = 10, seed = "2")
    void aGraspingRobotReachesTheGoalInEveryLp1World(@ForAll long seed, @ForAll Drive drive) {
        Lp1Generator.Sample sample = new Lp1Generator().generate(seed);
        Problem problem = sample.problem().toBuilder()
                .robot(sample.problem().robot().withDrive(drive))
                .build();
        Trip trip = Trip.of(Explorer.optimized(), problem, Laser.of(4)).arrived();
        assertThat(trip.trace().movedObjects()).hasSizeGreaterThanOrEqualTo(sample.fewestMoves());
    }

    @Property(tries = 8, seed = "3")
    void aChangeToWhatIsNeverSensedChangesNoDecision(@ForAll long seed, @ForAll boolean inRooms) {
        Problem problem = inRooms ? rooms(seed) : new BoxFieldGenerator(25).generate(seed);
        Trip trip = Trip.of(Explorer.optimized(), problem, Laser.of(2.5), BRIEF);
        Set<String> tried = new HashSet<>();
        trip.instructions().stream()
                .filter(Instruction.Manipulate.class::isInstance)
                .forEach(instruction -> tried.add(((Instruction.Manipulate) instruction).id()));
        // What a carried object has hit was sensed too, though it was never seen.
        boolean hitSomething = !trip.movesThatWere(Result.BLOCKED).isEmpty();
        World changed = problem.world();
        for (Obstacle object : problem.world().movables()) {
            if (trip.belief().find(object.id()).isEmpty() && !hitSomething) {
                changed = changed.without(object.id());
            } else {
                boolean stuck = tried.contains(object.id()) == object.isStuck();
                changed = changed.with(object.toBuilder().stuck(stuck).mass(999).build());
            }
        }
        Trip again =
                Trip.of(Explorer.optimized(), problem.toBuilder().world(changed).build(), Laser.of(2.5), BRIEF);
        assertThat(again.instructions()).isEqualTo(trip.instructions());
    }

    /** Each rival keeps its stored bounds through the trip, as it would in its own navigator. */
    @Property(tries = 8, seed = "4")
    @SuppressWarnings("deprecation") // It also keeps withCosts working.
    void fromTheSameBeliefEveryOptimizationFindsTheBaselinesCost(
            @ForAll long seed,
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 6) int halves,
            @ForAll boolean cautious) {
        Problem problem = kind > 0
                ? boxes(seed)
                : new Lp1Generator().withRooms(2, 1).generate(seed).problem();
        UnaryOperator<Explorer> set = it -> it.withCosts(1, halves / 2.0).withCaution(cautious ? 10 : 0);
        Explorer optimized = set.apply(Explorer.optimized());
        TripSettings mission = optimized.settingsFor(problem);
        InternalMap belief = new InternalMap(mission);
        Navigator navigator = new Navigator(optimized.optimizations(), mission, belief);
        PushSelection baseline =
                new PushSelection(Explorer.baseline().optimizations(), mission, belief, new Counters());
        List<PushSelection> rivals = Stream.of(
                        optimized,
                        optimized.without(Optimization.SEARCH_LIMIT),
                        optimized.without(Optimization.CANDIDATE_LIST))
                .map(explorer -> new PushSelection(explorer.optimizations(), mission, belief, new Counters()))
                .toList();
        Simulator simulator = new Simulator(problem, Laser.of(3));
        Percept seen = simulator.look();
        for (int step = 0; step < 240; step++) {
            Instruction instruction = navigator.next(seen, BRIEF);
            if (step % 12 == 0) {
                Meter meter = Budget.unlimited().start();
                WalkCosts now = new WalkCosts(belief.problem(seen.robot(), meter), mission.cell(), meter);
                double cost = baseline.cheapest(now).cost();
                rivals.forEach(rival -> assertThat(rival.cheapest(now).cost()).isCloseTo(cost, within(1e-6)));
            }
            if (instruction instanceof Instruction.Stop) {
                return;
            }
            seen = simulator.perform(instruction);
        }
    }
}
