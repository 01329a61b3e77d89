package dev.namo.planners.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Ints;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link Floor} promises, in two rooms on tiles of a metre with a crate in the door between them. */
public abstract class FloorContract {
    private static final int CRATE = 0;
    private static final int SAFE = 1;
    private static final Pose START = Pose.of(0.5, 0.5);
    private static final Pose BEFORE_THE_DOOR = Pose.of(2.5, 1.5);
    private static final Pose DOOR = Pose.of(3.5, 1.5);
    private static final Pose BEHIND_THE_DOOR = Pose.of(4.5, 1.5);
    private static final Pose ASIDE = Pose.of(5.5, 0.5);
    private static final Pose GOAL = Pose.of(6.5, 2.5);

    /** For subclasses. */
    protected FloorContract() {}

    /** The floor to test, with nothing moved. */
    protected abstract Floor floor(Problem problem, Meter meter);

    private Floor floor() {
        return floor(rooms(DOOR), Budget.unlimited().start());
    }

    private static Problem rooms(Pose crate) {
        World world = World.builder()
                .bounds(0, 0, 7, 3)
                .fixed(Shape.box(3, 0, 4, 1))
                .fixed(Shape.box(3, 2, 4, 3))
                .movable("crate", Shape.rectangle(0.8, 0.8), crate, 10)
                .movable(Obstacle.builder("safe", Shape.rectangle(0.8, 0.8))
                        .pose(Pose.of(0.5, 2.5))
                        .stuck(true)
                        .build())
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.4).withReach(0.25))
                .actions(ActionSpaces.grasp())
                .from(START)
                .to(GOAL.position());
    }

    @Test
    void theReachEndsAtAMovable() {
        Floor floor = floor();

        assertThat(floor.reach(START).contains(BEFORE_THE_DOOR)).isTrue();
        assertThat(floor.reach(START).contains(BEHIND_THE_DOOR)).isFalse();
        assertThat(floor.reach(START).containsGoal()).isFalse();
        assertThat(floor.reach(BEHIND_THE_DOOR).containsGoal()).isTrue();
        assertThat(floor.walk(START, BEHIND_THE_DOOR).run()).isEmpty();
        assertThat(floor.walkToGoal(START).run()).isEmpty();
    }

    @Test
    void aReachHasOneIdFromWhereverItIsAsked() {
        Floor floor = floor();
        long id = floor.reach(START).id();

        assertThat(floor.reach(BEFORE_THE_DOOR).id()).isEqualTo(id);
        assertThat(floor.reach(GOAL).id()).isNotEqualTo(id);
    }

    @Test
    void theReachFollowsAMovableThatIsPlacedAndPutBack() {
        Floor floor = floor();

        floor.place(CRATE, ASIDE);
        assertThat(floor.reach(START).containsGoal()).isTrue();
        assertThat(floor.reach(START).contains(ASIDE)).isFalse();
        floor.place(CRATE, DOOR);
        assertThat(floor.reach(START).containsGoal()).isFalse();
    }

    @Test
    void aLiftedMovableIsInNobodysWay() {
        Floor floor = floor();

        assertThat(floor.without(new int[] {CRATE}, () -> floor.reach(START).containsGoal()))
                .isTrue();
        assertThat(floor.without(new int[] {CRATE}, () -> floor.robotHit(BEFORE_THE_DOOR, DOOR, 0, null)))
                .isEqualTo(Collider.NOTHING);
        assertThat(floor.reach(START).containsGoal()).isFalse();
    }

    @Test
    void walksPassTheValidator() {
        Floor floor = floor();
        floor.place(CRATE, ASIDE);
        List<Pose> first = floor.walk(START, BEHIND_THE_DOOR).run().orElseThrow();
        List<Pose> second = floor.walkToGoal(BEHIND_THE_DOOR).run().orElseThrow();

        assertThat(first).startsWith(START).endsWith(BEHIND_THE_DOOR);
        assertThat(PlanValidator.check(rooms(ASIDE), List.of(Step.walk(first), Step.walk(second))))
                .isEmpty();
    }

    @Test
    void aHitNamesTheMovableOrPassesIt() {
        Floor floor = floor();
        Ints passed = new Ints();

        assertThat(floor.robotHit(BEFORE_THE_DOOR, BEHIND_THE_DOOR, 0, null)).isEqualTo(CRATE);
        assertThat(floor.robotHit(BEFORE_THE_DOOR, BEHIND_THE_DOOR, 0, passed)).isEqualTo(Collider.NOTHING);
        assertThat(passed.toArray()).containsExactly(CRATE);
    }

    @Test
    void aLoadGoesThroughTheDoorButNotIntoAWall() {
        Floor floor = floor();
        floor.lift(CRATE);
        Track ahead = Track.carried(BEFORE_THE_DOOR, DOOR, DOOR, BEHIND_THE_DOOR);
        Track sideways = Track.carried(BEFORE_THE_DOOR, Pose.of(2.5, 2.5), DOOR, Pose.of(3.5, 2.5));

        assertThat(floor.hit(CRATE, ahead, 0, null)).isEqualTo(Collider.NOTHING);
        assertThat(floor.hit(CRATE, sideways, 0, new Ints())).isNotEqualTo(Collider.NOTHING);
    }

    @Test
    void whatIsStuckCannotBeMoved() {
        Floor floor = floor();

        assertThat(floor.canMove(CRATE)).isTrue();
        assertThat(floor.canMove(SAFE)).isFalse();
    }
}
