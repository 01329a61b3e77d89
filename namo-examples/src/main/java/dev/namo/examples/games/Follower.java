package dev.namo.examples.games;

import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import java.util.List;

/** Plays a plan frame by frame, and notices when it no longer fits what physics and the player have done. */
final class Follower {
    /** How far a body may be from where the plan has it, in metres. A radian counts as a metre. */
    private static final double DRIFT = 0.1;

    private static final double WALKING_SPEED = 2.5;
    private static final double PUSHING_SPEED = 1;

    private final Problem problem;
    private final Plan plan;
    private double covered;
    private Plan.Moment now;

    Follower(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        this.now = plan.atDistance(0);
    }

    Plan plan() {
        return plan;
    }

    boolean isFinished() {
        return covered >= plan.length();
    }

    private boolean isPushing() {
        return !isFinished() && !plan.steps().get(now.step()).isWalk();
    }

    /** Where the character should be after one more frame. */
    Point advance(double seconds) {
        covered += seconds * (isPushing() ? PUSHING_SPEED : WALKING_SPEED);
        now = plan.atDistance(covered);
        return now.robot().position();
    }

    /** Whether the character has kept up, and no piece that has strayed spoils the steps that are left. */
    boolean fits(Pose character, World world) {
        if (character.distanceTo(now.robot()) > DRIFT) {
            return false;
        }
        List<Obstacle> strays = strays(world, now.world());
        if (strays.isEmpty() || isFinished()) {
            return true;
        }
        World before = now.step() == 0 ? plan.initialWorld() : plan.worldAfter(now.step() - 1);
        for (Obstacle stray : strays) {
            before = before.with(stray);
        }
        List<Step> rest = plan.steps().subList(now.step(), plan.steps().size());
        Problem remaining =
                problem.toBuilder().world(before).from(rest.get(0).start()).build();
        return PlanValidator.check(remaining, rest).isEmpty();
    }

    /** The pieces of a world that are not where another snapshot has them. */
    static List<Obstacle> strays(World world, World expected) {
        return world.movables().stream()
                .filter(piece -> {
                    Pose there = expected.movable(piece.id()).pose();
                    return piece.pose().distanceTo(there)
                                    + Math.abs(piece.pose().turnTo(there))
                            > DRIFT;
                })
                .toList();
    }
}
