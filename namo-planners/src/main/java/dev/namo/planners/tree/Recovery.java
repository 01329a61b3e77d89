package dev.namo.planners.tree;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Workspace;
import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.tree.Rectangles.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Turns a state of the rectangular map that has reached the goal into the steps of a plan. The grid may not see the
 * gaps that it uses, so the robot's walks are found on the map too.
 */
final class Recovery {
    private final Rectangles rectangles;
    private final Floor floor;

    private final Attempt attempt;

    Recovery(Rectangles rectangles, Floor floor, Attempt attempt) {
        this.rectangles = rectangles;
        this.floor = floor;

        this.attempt = attempt;
    }

    List<Step> steps(Slide last) {
        Problem problem = attempt.problem();
        Collider collider = new Collider(problem, Workspace.OVERLAP, attempt.meter());
        List<Step> steps = new ArrayList<>();
        for (Slide slide : last.history()) {
            int movable = slide.movable();
            List<Pose> robot = new ArrayList<>(List.of(rectangles.robotPose(slide.hold())));
            List<Pose> path = new ArrayList<>(List.of(collider.layout().pose(movable)));
            if (slide.keepsHold()) {
                Step before = steps.remove(steps.size() - 1);
                robot = new ArrayList<>(before.robot());
                path = new ArrayList<>(before.moved().get(0).path());
            } else {
                addWalk(slide.parent(), slide.hold(), robot.get(0), collider, steps);
            }
            robot.add(rectangles.robotPose(slide.robot()));
            path.add(rectangles.objectPose(movable, slide.displacement(movable)));
            steps.add(
                    Step.manipulation(robot, collider.layout().obstacle(movable).id(), path));
            collider.layout().place(movable, path.get(path.size() - 1));
        }
        Pose end = rectangles.robotPose(rectangles.goal());
        // Only a disc comes here with a goal whose heading it must still turn to.
        double heading = problem.goal().orElseThrow().heading().orElse(end.heading());
        addWalk(last, rectangles.goal(), collider.robot().isDisc() ? end.withHeading(heading) : end, collider, steps);
        return steps;
    }

    /** Cells are convex, so a path through the middles of their shared sides is free. It is then pulled tight. */
    private void addWalk(Slide state, Spot to, Pose end, Collider collider, List<Step> steps) {
        RectangularMap map = floor.goTo(state);
        List<Pose> dense = new ArrayList<>(List.of(end));
        for (int cell = map.cellAt(to.x(), to.y()); map.cameFrom(cell) != cell; cell = map.cameFrom(cell)) {
            dense.add(rectangles.robotPose(new Spot(shared(map, cell, 0), shared(map, cell, 1))));
        }
        dense.add(rectangles.robotPose(state.robot()));
        Collections.reverse(dense);
        if (!end.equals(dense.get(0))) {
            steps.add(Step.walk(Workspace.tighten(dense, attempt.problem().robot(), collider, attempt.meter())));
        }
    }

    private static long shared(RectangularMap map, int cell, int axis) {
        int other = map.cameFrom(cell);
        return (Math.max(map.low(cell, axis), map.low(other, axis))
                        + Math.min(map.high(cell, axis), map.high(other, axis)))
                / 2;
    }
}
