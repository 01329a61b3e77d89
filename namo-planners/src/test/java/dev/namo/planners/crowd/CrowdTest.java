package dev.namo.planners.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The crowd moves its own bodies here. The examples run it in Box2D and dyn4j. */
class CrowdTest {
    private static final Robot AGENT = Robot.disc(0.25).withSpeed(3);
    private static final double FRAME = 1.0 / 60;
    private static final Budget SLICE = Budget.ofExpansions(200);
    private static final Shape WARDROBE = Shape.box(4.2, 2.1, 4.8, 3.9);

    /** Sits in the door with its head on the agents' side, and could only be pulled out. */
    private static final Shape PLUG =
            Shape.polygon(4.6, 2, 4.89, 2, 4.89, 2.52, 6, 2.52, 6, 3.48, 4.89, 3.48, 4.89, 4, 4.6, 4);

    private static final Shape GATE = Shape.box(4.9, 2.5, 5.1, 3.5);

    private final CrowdTarget target = new CrowdTarget(9, 3, 0.5);
    private final Set<String> pushed = new LinkedHashSet<>();
    private int searches;

    /** Two rooms of 5 by 6 m, with a door of some width in the middle. */
    private static World.Builder rooms(double door) {
        return World.builder()
                .bounds(0, 0, 10, 6)
                .fixed(Shape.box(4.9, 0, 5.1, 3 - door / 2))
                .fixed(Shape.box(4.9, 3 + door / 2, 5.1, 6));
    }

    private Crowd crowd(World world, Robot robot, int agents) {
        Crowd crowd = new Crowd(world, robot, new Planner() {
            @Override
            public Outcome plan(Problem problem, Budget budget) {
                throw new AssertionError("a crowd plans in slices");
            }

            @Override
            public Search start(Problem problem, Budget budget) {
                searches++;
                return Planners.auto().start(problem, budget);
            }
        });
        for (int i = 0; i < agents; i++) {
            int column = i / 8;
            crowd.addAgent(0.5 + 0.6 * column, 1 + 0.6 * (i % 8)).chase(target);
        }
        return crowd;
    }

    private Crowd crowd(World.Builder world, int agents) {
        return crowd(world.build(), AGENT, agents);
    }

    private void frame(Crowd crowd) {
        crowd.update(FRAME, SLICE);
        crowd.agents().forEach(agent -> agent.pushing().ifPresent(pushed::add));
        crowd.move(FRAME);
    }

    /** Takes out those that arrive, and gives the seconds until none is left, or else the limit. */
    private double play(Crowd crowd, double limit) {
        int frames = 0;
        for (; frames * FRAME < limit && !crowd.agents().isEmpty(); frames++) {
            frame(crowd);
            List.copyOf(crowd.agents()).stream().filter(CrowdAgent::hasArrived).forEach(crowd::removeAgent);
        }
        return frames * FRAME;
    }

    @Test
    void movesInItsFirstFrameWhateverTheBudget() {
        Crowd crowd = crowd(rooms(1), 1);

        crowd.update(FRAME, Budget.ofExpansions(0));

        assertThat(crowd.agents().get(0).velocityX()).isGreaterThan(2.5);
    }

    @Test
    void walksTheShortestWayAtFullSpeed() {
        double length = Point.of(0.5, 1).distanceTo(Point.of(5, 2.75)) + 4 - target.range();

        assertThat(play(crowd(rooms(1), 1), 10)).isLessThan(1.03 * length / 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.8, 2})
    void findsADoorThatIsBarelyWideEnoughAtAnyAngle(double angle) {
        Pose frame = Pose.of(0.07, 0.03, angle);
        World world = World.builder()
                .bounds(-4, -4, 4, 4)
                .fixed(Shape.box(-0.3, -9, 0.3, -0.26).at(frame))
                .fixed(Shape.box(-0.3, 0.26, 0.3, 9).at(frame))
                .build();
        Point from = frame.toWorld(Point.of(-2, 2));
        Point to = frame.toWorld(Point.of(2, 2));
        Crowd crowd = crowd(world, AGENT, 0);
        crowd.addAgent(from.x(), from.y()).chase(new CrowdTarget(to.x(), to.y(), 0.1));

        assertThat(play(crowd, 10)).isLessThan(3);
    }

    @Test
    void fortyStreamThroughADoorForOneWithoutOverlapping() {
        Crowd crowd = crowd(rooms(0.7), 40);
        play(crowd, 3);
        for (CrowdAgent one : crowd.agents()) {
            assertThat(crowd.agents())
                    .filteredOn(other -> other != one && one.position.distanceTo(other.position) < 0.45)
                    .isEmpty();
        }

        assertThat(play(crowd, 30)).isLessThan(10);
    }

    @Test
    void twoPacksPassEachOtherInADoorForOne() {
        Crowd crowd = crowd(rooms(0.7), 6);
        CrowdTarget back = new CrowdTarget(1, 3, 0.5);
        for (int i = 0; i < 6; i++) {
            crowd.addAgent(9.5, 1 + 0.6 * i).chase(back);
        }

        assertThat(play(crowd, 30)).isLessThan(12);
    }

    @Test
    void shovesASofaAndTheChairBehindItWithoutAPlan() {
        Crowd crowd = crowd(
                rooms(1).movable("sofa", Shape.box(4, 2.6, 5.9, 3.4), 45)
                        .movable("chair", Shape.box(6, 2.75, 6.5, 3.25), 6),
                10);

        assertThat(play(crowd, 30)).isLessThan(8);
        assertThat(pushed).first().isEqualTo("sofa");
        assertThat(crowd.world().movable("chair").pose().x()).isGreaterThan(7);
        assertThat(searches).isZero();
    }

    @Test
    void slidesAWardrobeAlongTheWall() {
        Crowd crowd = crowd(rooms(1).movable("wardrobe", WARDROBE, 55), 1);

        assertThat(play(crowd, 30)).isLessThan(6);
        assertThat(crowd.world().movable("wardrobe").footprint().bounds().maxX())
                .isLessThan(4.92);
    }

    /** Plays until a wardrobe is pushed, and then moves nothing, as in a jam, until an agent follows a plan. */
    private Crowd jammed(int agents) {
        Crowd crowd = crowd(rooms(1).movable("wardrobe", WARDROBE, 55), agents);
        pushed.clear();
        for (int i = 0; i < 600 && pushed.isEmpty(); i++) {
            frame(crowd);
        }
        for (int i = 0; i < 600 && following(crowd).isEmpty(); i++) {
            crowd.update(FRAME, SLICE);
            assertThat(crowd.agents()).anyMatch(agent -> agent.velocity.length() > 0);
        }
        assertThat(following(crowd)).hasSize(1);
        return crowd;
    }

    private static List<CrowdAgent> following(Crowd crowd) {
        return crowd.agents().stream()
                .filter(agent -> agent.role == CrowdAgent.Role.WALKING || agent.role == CrowdAgent.Role.PUSHING)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 24})
    void oneOpensAKeyholeByOnePlanWhileTheRestKeepOff(int agents) {
        Crowd crowd = jammed(agents);
        CrowdAgent opener = following(crowd).get(0);
        pushed.clear();
        for (int i = 0; i < 600 && following(crowd).contains(opener); i++) {
            if (opener.role == CrowdAgent.Role.PUSHING) {
                assertThat(crowd.agents())
                        .allMatch(agent -> agent == opener || agent.pushing().isEmpty());
            }
            frame(crowd);
        }

        assertThat(pushed).containsExactly("wardrobe");
        assertThat(opener.x()).isGreaterThan(5);
        assertThat(play(crowd, 30)).isLessThan(8);
        assertThat(searches).isEqualTo(1);
    }

    @Test
    void dropsAPlanWhosePieceIsTakenAway() {
        Crowd crowd = jammed(1);

        crowd.removeMovable("wardrobe");

        assertThat(play(crowd, 30)).isLessThan(2);
    }

    @Test
    void goesOnTryingWhenNoPlanIsFoundAndDoesNotSearchWithoutPause() {
        Crowd crowd = crowd(rooms(1).movable("plug", PLUG, 20), 2);

        play(crowd, 6);

        assertThat(crowd.agents()).hasSize(2).allMatch(agent -> agent.x() > 3 && agent.x() < 5);
        assertThat(searches).isBetween(1, 2);
    }

    @Test
    void goesRoundWhatIsOverItsPayload() {
        World world = World.builder()
                .bounds(0, 0, 10, 6)
                .movable("screen", Shape.box(4.9, 0, 5.1, 5), 8)
                .build();
        Crowd crowd = crowd(world, AGENT.withPayload(5), 3);

        assertThat(play(crowd, 30)).isLessThan(6);
        assertThat(crowd.world().movables()).isEqualTo(world.movables());
        assertThat(pushed).isEmpty();
    }

    @Test
    void waitsAtAWallThatComesAndGoesOnWhenItGoes() {
        Crowd crowd = crowd(rooms(1), 1);
        play(crowd, 0.5);
        crowd.addMovable(Obstacle.builder("gate", GATE).stuck(true).build());

        play(crowd, 4);

        assertThat(crowd.agents().get(0).position.distanceTo(4.65, 3)).isLessThan(0.15);
        crowd.removeMovable("gate");
        assertThat(play(crowd, 10)).isLessThan(1.5);
    }

    @Test
    void copesWithACrateThatIsDraggedIntoTheDoor() {
        Crowd crowd = crowd(rooms(1).movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(8, 5), 20), 5);
        play(crowd, 0.8);

        crowd.setPose("crate", 5, 3, 0.1);

        assertThat(play(crowd, 30)).isLessThan(5);
        assertThat(pushed).containsExactly("crate");
    }

    @Test
    void followsATargetBackThroughTheDoorAndGathersRoundIt() {
        Crowd crowd = crowd(rooms(1), 8);
        for (int i = 0; i < 480; i++) {
            target.setPosition(i < 150 ? 9 : 1, 5);
            frame(crowd);
        }

        assertThat(crowd.agents()).anyMatch(CrowdAgent::hasArrived).allSatisfy(agent -> {
            assertThat(agent.position.distanceTo(1, 5)).isLessThan(2.2);
            assertThat(agent.velocity.length()).isLessThan(0.3);
        });
    }

    @Test
    void getsAsNearAsItCanToATargetInAWallOrOutsideTheWorld() {
        Crowd crowd = crowd(rooms(1).fixed(Shape.box(8, 2, 10, 4)), 1);
        target.setPosition(8.7, 3);
        play(crowd, 5);
        assertThat(crowd.agents().get(0).position.distanceTo(7.75, 3)).isLessThan(0.15);

        target.setPosition(-20, 5);
        play(crowd, 5);
        assertThat(crowd.agents().get(0).position.distanceTo(0.25, 5)).isLessThan(0.15);
    }

    @Test
    void anIdleAgentInTheDoorGivesWay() {
        Crowd crowd = crowd(rooms(0.7), 1);
        CrowdAgent idle = crowd.addAgent(5, 3);

        play(crowd, 4);

        assertThat(crowd.agents()).containsExactly(idle);
    }

    @Test
    void theSameCallsGiveTheSameVelocities() {
        assertThat(velocities()).isEqualTo(velocities());
    }

    private List<Double> velocities() {
        Crowd crowd = jammed(12);
        List<Double> all = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            frame(crowd);
            crowd.agents().forEach(agent -> all.addAll(List.of(agent.velocityX(), agent.velocityY())));
        }
        return all;
    }

    @Test
    void refusesWhatItCannotServeByName() {
        World world = rooms(1).build();
        assertThatThrownBy(() -> new Crowd(world, AGENT.withDrive(Drive.DIFFERENTIAL)))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("a differential drive");
        assertThatThrownBy(() -> new Crowd(world, AGENT.withStep(1))).hasMessageContaining("a step");

        Crowd crowd = new Crowd(world, AGENT);
        assertThatThrownBy(() -> crowd.addAgent(Double.NaN, 0)).hasMessage("x must be finite, but is NaN");
        assertThatThrownBy(() -> crowd.setPose("sofa", 0, 0, 0)).hasMessage("no movable has the id \"sofa\"");
        assertThatThrownBy(() -> crowd.update(-1, SLICE)).hasMessageContaining("seconds must not be negative");
        assertThatThrownBy(() ->
                        crowd.addMovable(Obstacle.builder("fixed[0]", GATE).build()))
                .hasMessageContaining("that of a fixed obstacle");
    }
}
