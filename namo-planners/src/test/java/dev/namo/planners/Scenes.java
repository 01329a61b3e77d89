package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Small worlds for the planners' tests, and the check that every test makes of a plan. */
public final class Scenes {
    /** Enough for any test, and the same on every machine. */
    public static final Budget BUDGET = Budget.ofExpansions(2_000_000);

    /** The robot of {@link #door}. */
    public static final Robot ROBOT = Robot.disc(0.3).withReach(0.2);

    private Scenes() {}

    /** Two rooms, each 4 by 5 m, and a door between them around y = 2.5. */
    public static World.Builder rooms(double doorWidth) {
        return World.builder()
                .bounds(0, 0, 8, 5)
                .fixed("south wall", Shape.box(3.9, 0, 4.1, 2.5 - doorWidth / 2))
                .fixed("north wall", Shape.box(3.9, 2.5 + doorWidth / 2, 4.1, 5));
    }

    /** A grasping disc in the left one of two rooms. */
    public static Problem.Builder in(World.Builder world) {
        return Problem.in(world.build())
                .robot(ROBOT)
                .actions(ActionSpaces.grasp())
                .from(1, 1);
    }

    /** Two rooms with a crate in the door. */
    public static Problem.Builder door() {
        return in(rooms(1.2).movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 2.5), 20));
    }

    /**
     * A problem drawn in squares of one metre: {@code #} is a wall, {@code S} the start and {@code G} the goal. The
     * squares of each other letter make one box, 0.1 m smaller all round. The robot is a box 0.8 m square.
     */
    public static Problem drawn(String picture) {
        List<String> rows = picture.lines().toList();
        World.Builder world = World.builder().bounds(0, 0, rows.get(0).length(), rows.size());
        Map<Character, List<Point>> squares = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int x = 0; x < rows.get(row).length(); x++) {
                Point centre = Point.of(x + 0.5, rows.size() - row - 0.5);
                squares.computeIfAbsent(rows.get(row).charAt(x), letter -> new ArrayList<>())
                        .add(centre);
            }
        }
        squares.getOrDefault('#', List.of())
                .forEach(at -> world.fixed(Shape.rectangle(1, 1).at(Pose.of(at.x(), at.y()))));
        squares.forEach((letter, at) -> {
            Point last = at.get(at.size() - 1);
            if (Character.isLowerCase(letter)) {
                Shape box = Shape.box(
                        at.get(0).x() - 0.4,
                        last.y() - 0.4,
                        last.x() + 0.4,
                        at.get(0).y() + 0.4);
                world.movable(letter.toString(), box, 10 * at.size());
            }
        });
        return Problem.in(world.build())
                .robot(Robot.polygon(Shape.rectangle(0.8, 0.8)).withReach(0.25))
                .actions(ActionSpaces.grasp())
                .resolution(0.1)
                .from(squares.get('S').get(0).x(), squares.get('S').get(0).y())
                .to(squares.get('G').get(0).x(), squares.get('G').get(0).y());
    }

    /** Every motion of a movable, in one hold, in a branch of a tree. */
    public static List<ManipSearch.Result> motions(MoveTree<FreeFloor> tree, Branch branch, int movable) {
        ManipSearch search = new ManipSearch(
                        tree.goTo(branch), movable, branch.robot(), ManipGoal.ANYWHERE, tree.step())
                .exhaustive();
        return Stream.generate(() ->
                        search.next(Long.MAX_VALUE, Double.POSITIVE_INFINITY).run())
                .takeWhile(Optional::isPresent)
                .limit(20_000)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** The plan that a planner must find, validated. */
    public static Plan solve(Planner planner, Problem problem) {
        Plan plan = planner.plan(problem, BUDGET).orElseThrow();
        assertThat(PlanValidator.check(problem, plan)).isEmpty();
        return plan;
    }
}
