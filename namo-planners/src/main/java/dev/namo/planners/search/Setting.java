package dev.namo.planners.search;

import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.collision.EndZones;

/** The settings of a problem that some planner cannot honour, and must then refuse by name. */
public enum Setting {
    TARGETS("brings the robot to a goal", "targets for objects, which auto, lplan, elplan and push-search serve"),
    REGIONS(
            "needs a target for each object",
            "a targetRegion or vacate, which auto, lplan, elplan and push-search serve"),
    VIA("makes no trip through several places", "via, which auto serves"),
    STEP("plans free motion", "a robot with a step, which auto serves"),
    OBJECTIVE(
            "does not seek the cheapest plan",
            "prices or an objective of its own, which auto, keyhole-graph and select-connect serve"),
    CHAIN("moves one object at a time", "a chain of more, which auto serves");

    private final String limit;
    private final String words;

    Setting(String limit, String words) {
        this.limit = limit;
        this.words = words;
    }

    /**
     * Refuses a problem that has one of some settings. It also refuses the tasks, which no search knows of: a planner
     * that serves them turns them into goals and targets first.
     */
    public static void refuse(String planner, Problem problem, Setting... refused) {
        for (Setting setting : refused) {
            setting.refuseIn(planner, problem);
        }
        VIA.refuseIn(planner, problem);
        REGIONS.refuseIn(planner, problem);
    }

    /** Refuses a problem that has this setting. */
    public void refuseIn(String planner, Problem problem) {
        if (isIn(problem)) {
            throw new UnsupportedProblemException(planner + " " + limit + ", but this problem has " + words);
        }
    }

    private boolean isIn(Problem problem) {
        return switch (this) {
            case TARGETS -> !problem.targets().isEmpty() || EndZones.areIn(problem);
            case REGIONS -> EndZones.areIn(problem);
            case VIA -> !problem.via().isEmpty();
            case STEP -> problem.robot().step().isPresent();
            case OBJECTIVE -> !problem.costs().countsObjectsFirst();
            case CHAIN -> problem.robot().chain().orElse(1) > 1;
        };
    }
}
