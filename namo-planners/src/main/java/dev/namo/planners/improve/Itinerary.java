package dev.namo.planners.improve;

import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.manipulation.Manipulation;
import java.util.ArrayList;
import java.util.List;

/**
 * A plan as walks and manipulations in turn.
 *
 * @param walks one before each manipulation and one after the last, each with both its ends; a single pose if the robot
 *     need not walk
 */
record Itinerary(List<List<Pose>> walks, List<Manipulation> moves) {
    static Itinerary of(Plan plan, Floor floor) {
        List<List<Pose>> walks = new ArrayList<>();
        List<Manipulation> moves = new ArrayList<>();
        List<Pose> walk = new ArrayList<>(List.of(floor.problem().start()));
        for (Step step : plan.steps()) {
            if (step.isWalk()) {
                walk.addAll(step.robot().subList(1, step.robot().size()));
            } else {
                Manipulation move = Manipulation.of(step, floor);
                walks.add(walk);
                moves.add(move);
                walk = new ArrayList<>(List.of(move.robotEnd()));
            }
        }
        walks.add(walk);
        return new Itinerary(walks, moves);
    }

    /** A copy whose lists may be changed. */
    Itinerary copy() {
        return new Itinerary(new ArrayList<>(walks), new ArrayList<>(moves));
    }

    List<Step> steps(Layout layout) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < walks.size(); i++) {
            if (walks.get(i).size() > 1) {
                steps.add(Step.walk(walks.get(i)));
            }
            if (i < moves.size()) {
                steps.add(moves.get(i).toStep(layout));
            }
        }
        return steps;
    }

    /** All the robot's poses, loaded or not. */
    List<Pose> robotPath() {
        List<Pose> path = new ArrayList<>();
        for (int i = 0; i < walks.size(); i++) {
            path.addAll(walks.get(i));
            if (i < moves.size()) {
                path.addAll(moves.get(i).robot());
            }
        }
        return path;
    }
}
