package dev.namo.planners.proof;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.GoalArea;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Proves that no plan passes the validator, by three arguments. What is {@linkplain Immovables immovable} is as good as
 * a wall. Walls {@linkplain CutOff cut a body off} from its goal, its target, or an object that must be moved. And
 * bodies {@linkplain Misfit do not fit} where they must end. Each task gives the reason, or nothing if it has no proof.
 */
public final class Proofs {
    private final Scene scene;
    private final Problem shared;
    private final Meter meter;

    /** For each target, the objects that may take it. */
    private final List<Target> targets = new ArrayList<>();

    private final Map<String, Mover> objects = new HashMap<>();

    private record Target(Goal goal, List<Obstacle> takers) {}

    private Proofs(Problem shared, Map<String, Problem> robots, Map<String, String> assumed, Meter meter) {
        this.scene = new Scene(shared, robots, assumed, meter);
        this.shared = shared;
        this.meter = meter;
        Map<String, List<Obstacle>> groups = new HashMap<>();
        for (List<String> ids : shared.interchangeable()) {
            List<Obstacle> group = ids.stream().map(shared.world()::movable).toList();
            ids.forEach(id -> groups.put(id, group));
        }
        shared.targets().forEach((id, goal) -> {
            List<Obstacle> alone = List.of(shared.world().movable(id));
            targets.add(new Target(goal, groups.getOrDefault(id, alone)));
        });
    }

    /** The proofs for one robot. */
    public static Proofs of(Problem problem, Meter meter) {
        return assuming(Map.of(), problem, meter);
    }

    /** The same with some more objects taken for immovable, each with its cause by its id. */
    static Proofs assuming(Map<String, String> immovable, Problem problem, Meter meter) {
        return new Proofs(problem, Map.of("the robot", problem), immovable, meter);
    }

    /** The proofs for a team, whatever its robots do for each other. */
    public static Proofs of(TeamProblem team, Meter meter) {
        Map<String, Problem> robots = new LinkedHashMap<>();
        team.members().forEach(member -> robots.put('"' + member.id() + '"', team.tripOf(member.id())));
        return new Proofs(team.shared(), robots, Map.of(), meter);
    }

    /** Tries all the proofs, the cheapest first. */
    public Task<Optional<String>> all() {
        return Arguments.orElse(atSight(), Arguments.orElse(ofGoals(), ofTargets()));
    }

    /** Tries those that look at no wall: a target whose objects are immovable, and two ends that overlap. */
    public Task<Optional<String>> atSight() {
        return Arguments.orElse(
                Arguments.first(targets, target -> forAllTakers(target, object -> Task.done(whyStays(object)))),
                this::clashes);
    }

    /** Tries to prove that some robot can reach none of its goals. */
    public Task<Optional<String>> ofGoals() {
        return Arguments.first(scene.robots().entrySet(), robot -> {
            List<Ending> goals = goalsOf(robot.getKey(), robot.getValue());
            String others = goals.size() > 1 ? "; no other goal can be reached either" : "";
            return Arguments.every(goals, this::whyNotAtGoal).map(why -> why.map(reason -> reason + others));
        });
    }

    /** Tries to prove that no object can be brought to some target. */
    public Task<Optional<String>> ofTargets() {
        return Arguments.first(targets, target -> forAllTakers(target, object -> whyNotOn(target.goal(), object)));
    }

    /** Why no search with the problem's action space can succeed, if so. That is no proof of {@code unreachable}. */
    public Task<Optional<String>> ofTheActions() {
        return Arguments.orElse(() -> Turns.missing(shared, meter), () -> Wedged.inTheWay(shared, meter));
    }

    /** Whether some robot might move an object. */
    public boolean mayMove(Obstacle object) {
        return scene.whyImmovable(object).isEmpty();
    }

    private Task<Optional<String>> whyNotAtGoal(Ending goal) {
        if (goal.met()) {
            return Arguments.none();
        }
        return Arguments.orElse(
                scene.survey().then(any -> new CutOff(scene.forRobots(), goal.mover(), meter).from(goal)),
                () -> Misfit.among(scene.forRobots(), goal, meter));
    }

    private Task<Optional<String>> forAllTakers(Target target, Function<Obstacle, Task<Optional<String>>> whyNot) {
        if (target.takers().stream()
                .anyMatch(object -> target.goal().isMetBy(object.pose(), shared.tolerance() + Scene.SLACK))) {
            return Arguments.none();
        }
        String others = target.takers().size() > 1
                ? "; no other of the interchangeable objects can get to " + target.goal() + " either"
                : "";
        return Arguments.every(target.takers(), whyNot).map(why -> why.map(reason -> reason + others));
    }

    private Optional<String> whyStays(Obstacle object) {
        return scene.whyImmovable(object).map(why -> Scene.nameOf(object) + " must go to a target, but " + why);
    }

    private Task<Optional<String>> whyNotOn(Goal target, Obstacle object) {
        Ending ending = endingOn(target, object);
        List<Task<Optional<String>>> arguments = List.of(
                () -> Task.done(whyStays(object)),
                scene.survey().then(any -> new CutOff(scene.forObjects(), ending.mover(), meter).from(ending)),
                () -> Misfit.among(scene.forPlacements(), ending, meter),
                () -> whyOutOfReach(object));
        return Arguments.first(arguments, argument -> argument);
    }

    /** An object first moves within reach of a robot, or in a chain within reach of another object. */
    private Task<Optional<String>> whyOutOfReach(Obstacle object) {
        GoalArea outline = GoalArea.of(GoalRegion.near(object.id(), Scene.SLACK), shared.world());
        String name = Scene.nameOf(object) + ", which must go to a target,";
        List<Task<Optional<String>>> holders = new ArrayList<>();
        scene.robots()
                .forEach((robot, trip) ->
                        holders.add(() -> new CutOff(scene.forRobots(), scene.robot(robot, trip), meter)
                                .fromTouching(outline.grown(trip.robot().reach()), name)));
        OptionalDouble chainReach = scene.robots().values().stream()
                .filter(Immovables::mayChain)
                .mapToDouble(trip -> trip.robot().reach())
                .max();
        for (Obstacle other : shared.world().movables()) {
            if (chainReach.isPresent() && !other.id().equals(object.id()) && mayMove(other)) {
                holders.add(() -> new CutOff(scene.forObjects(), moverOf(other), meter)
                        .fromTouching(outline.grown(chainReach.getAsDouble()), name));
            }
        }
        return Arguments.every(holders, holder -> holder);
    }

    /** Two of the goals and targets, such that all ways of meeting the one overlap all ways of meeting the other. */
    private Task<Optional<String>> clashes() {
        List<List<Ending>> ends = new ArrayList<>();
        for (Target target : targets) {
            ends.add(target.takers().stream()
                    .map(object -> endingOn(target.goal(), object))
                    .toList());
        }
        scene.robots().forEach((name, trip) -> ends.add(goalsOf(name, trip)));
        ends.removeIf(List::isEmpty);
        return Arguments.first(IntStream.range(1, ends.size()).boxed().toList(), index -> {
            List<Ending> ours = ends.get(index);
            List<List<Ending>> near = ends.subList(0, index).stream()
                    .filter(theirs -> Misfit.mayClash(ours.get(0), theirs.get(0)))
                    .toList();
            return Arguments.first(near, theirs -> allClash(theirs, ours));
        });
    }

    private Task<Optional<String>> allClash(List<Ending> some, List<Ending> others) {
        return Arguments.every(some, one -> Arguments.every(others, other -> clash(one, other)));
    }

    private Task<Optional<String>> clash(Ending one, Ending other) {
        // One object cannot take two targets.
        if (one.mover().equals(other.mover())) {
            return Task.done(
                    Optional.of("interchangeable objects do not fit at both " + one.name() + " and " + other.name()));
        }
        return Misfit.between(one, other, meter)
                .map(proved -> proved
                        ? Optional.of(one.mover().name() + " at " + one.name() + " and "
                                + other.mover().name() + " at " + other.name() + " do not both fit")
                        : Optional.empty());
    }

    private Ending endingOn(Goal target, Obstacle object) {
        return Ending.at(moverOf(object), "target", target, shared.tolerance());
    }

    private Mover moverOf(Obstacle object) {
        return objects.computeIfAbsent(object.id(), id -> scene.object(object));
    }

    /** A robot's goals, or none if it has one that a plan may move: a region round a movable. */
    private List<Ending> goalsOf(String name, Problem trip) {
        Mover robot = scene.robot(name, trip);
        List<Ending> goals = new ArrayList<>();
        trip.goals().forEach(goal -> goals.add(Ending.at(robot, "goal", goal, trip.tolerance())));
        for (GoalRegion region : trip.goalRegions()) {
            if (region.object().map(trip.world()::movable).filter(this::mayMove).isPresent()) {
                return List.of();
            }
            boolean met = region.distanceFrom(trip.start().position(), trip.world()) <= Scene.SLACK;
            GoalArea area = GoalArea.of(region, trip.world());
            String words = region.toString().startsWith("the ") ? region.toString() : "the goal " + region;
            goals.add(new Ending(robot, words, area, OptionalDouble.empty(), met));
        }
        return goals;
    }
}
