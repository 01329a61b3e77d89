package dev.namo.examples.bench;

import com.badlogic.gdx.physics.box2d.Body;
import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.examples.libgdx.Box2dCrowd;
import dev.namo.planners.Planners;
import dev.namo.planners.crowd.Crowd;
import dev.namo.planners.crowd.CrowdAgent;
import dev.namo.planners.crowd.CrowdTarget;
import java.util.Optional;

/** Chasers in a crowd, joined to Box2D as the libGDX example does it. */
final class CrowdChasers implements Chasers {
    /** A count, so that a run is the same on every machine. */
    private static final Budget SLICE = Budget.ofExpansions(100);

    private final Crowd crowd;
    private final Box2dCrowd bodies;
    private final CrowdTarget target;
    private long plannerSlices;

    /** The default planner, which tells the frames with a search from those without. */
    private final class CountingPlanner implements Planner {
        @Override
        public Outcome plan(Problem problem, Budget budget) {
            return Planners.auto().plan(problem, budget);
        }

        @Override
        public Search start(Problem problem, Budget budget) {
            plannerSlices++;
            Search search = Planners.auto().start(problem, budget);
            return new Search() {
                @Override
                public Optional<Outcome> advance(Budget slice) {
                    plannerSlices++;
                    return search.advance(slice);
                }

                @Override
                public Outcome stop() {
                    return search.stop();
                }
            };
        }
    }

    CrowdChasers(ChaseArena arena) {
        ChaseLevel level = arena.level;
        crowd = new Crowd(level.world(), Robot.disc(level.radius()).withSpeed(ChaseArena.SPEED), new CountingPlanner());
        bodies = new Box2dCrowd(arena.engine, crowd, ChaseArena.NEWTONS);
        // The game takes a chaser out at twice this range, so none slows down before that.
        target = new CrowdTarget(0, 0, level.range() / 2);
    }

    @Override
    public void add(Body body) {
        bodies.add(body).chase(target);
    }

    @Override
    public void remove(Body body) {
        crowd.removeAgent((CrowdAgent) body.getUserData());
    }

    @Override
    public void chase(Point player) {
        target.setPosition(player.x(), player.y());
        bodies.update(ChaseArena.FRAME, SLICE);
    }

    @Override
    public long plannerSlices() {
        return plannerSlices;
    }
}
