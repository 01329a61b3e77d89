package dev.namo.control.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.body.Humanoid;
import dev.namo.control.body.Leg;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class WalkGeneratorTest {
    private static final WalkGenerator GENERATOR = WalkGenerator.of(Humanoid.hrp2());
    private static final Pose BEFORE = Pose.of(0.7, 0);

    /**
     * From a start, the robot takes some moves, with a table of some mass before it or, for no mass, with empty hands.
     */
    private static Plan plan(Pose start, double mass, List<Pose> moves) {
        List<Pose> path = new ArrayList<>(List.of(start));
        moves.forEach(move -> path.add(path.get(path.size() - 1).toWorld(move)));
        List<Pose> carried = path.stream().map(pose -> pose.toWorld(BEFORE)).toList();
        World.Builder world = World.builder().bounds(-2000, -2000, 2000, 2000);
        if (mass == 0) {
            return Plan.of(world.build(), start, List.of(Step.walk(path)));
        }
        world.movable("table", Shape.rectangle(0.6, 1), carried.get(0), mass);
        return Plan.of(world.build(), start, List.of(Step.manipulation(path, "table", carried)));
    }

    private static Plan straight(double mass, double metres) {
        return plan(Pose.ORIGIN, mass, List.of(Pose.of(metres, 0)));
    }

    /** The least margin of equation 8.21's ZMP, worked out from the table's rows alone. No sole may slide. */
    private static double recomputedMargin(Walk walk) {
        List<double[]> rows = List.copyOf(walk.rows());
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < rows.size() - 1; i++) {
            double[] row = rows.get(i);
            double[] zmp = new double[2];
            for (int axis = 0; axis < 2; axis++) {
                double acceleration =
                        (rows.get(i - 1)[2 + axis] - 2 * row[2 + axis] + rows.get(i + 1)[2 + axis]) / 25e-6;
                zmp[axis] = row[2 + axis] - (acceleration * row[4] + row[5] * row[6 + axis] / row[1]) / 9.81;
            }
            List<Coordinate> corners = new ArrayList<>();
            for (int foot = 8; foot <= 12; foot += 4) {
                if (row[foot + 2] == 0) {
                    Shape sole = walk.humanoid().sole().at(Pose.of(row[foot], row[foot + 1], row[foot + 3]));
                    corners.addAll(List.of(sole.toJts().getCoordinates()));
                    double[] before = rows.get(i - 1);
                    double slid = Math.hypot(before[foot] - row[foot], before[foot + 1] - row[foot + 1]);
                    assertThat(before[foot + 2] > 0 || slid < 1e-12).isTrue();
                }
            }
            GeometryFactory factory = new GeometryFactory();
            Geometry support = new ConvexHull(corners.toArray(Coordinate[]::new), factory).getConvexHull();
            Geometry point = factory.createPoint(new Coordinate(zmp[0], zmp[1]));
            least = Math.min(
                    least,
                    support.distance(point) > 0 ? -1 : support.getBoundary().distance(point));
        }
        return least;
    }

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void zmpStaysInsideTheSupportOnAnyPathWithAnyLoad(
            @ForAll @IntRange(max = 80) int mass, @ForAll boolean loaded, @ForAll long seed) {
        Random random = new Random(seed);
        List<Pose> moves = Stream.generate(() -> Pose.of(
                        random.nextDouble(-0.3, 0.4),
                        random.nextBoolean() ? 0 : random.nextDouble(-0.1, 0.1),
                        random.nextBoolean() ? 0 : random.nextDouble(-0.5, 0.5)))
                .limit(3)
                .toList();
        Plan plan = plan(Pose.of(3, -2, random.nextDouble(-3.2, 3.2)), loaded ? mass : 0, moves);
        Walk walk = GENERATOR.walk(plan);
        assertThat(recomputedMargin(walk)).isGreaterThanOrEqualTo(0.025);
        Walk.Sample last = walk.samples().get(walk.samples().size() - 1);
        assertThat(last.com().onFloor().distanceTo(plan.end().position())).isLessThan(0.001);
        List<Footstep> steps = walk.footsteps();
        for (int i = 1; i < steps.size(); i++) {
            Pose apart = steps.get(i - 1).sole().toLocal(steps.get(i).sole());
            assertThat(walk.humanoid()
                            .sole()
                            .at(apart)
                            .toJts()
                            .intersects(walk.humanoid().sole().toJts()))
                    .isFalse();
            assertThat(Math.abs(apart.heading()))
                    .isLessThanOrEqualTo(Gait.standard().turn() + 1e-9);
        }
    }

    @Test
    void walksAWholePlanFromRestToRest() {
        World world = World.builder()
                .bounds(0, 0, 4.5, 1.6)
                .movable("cart", Shape.box(1.7, 0.3, 2.2, 1.3), 30)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.humanoid())
                .from(0.5, 0.8)
                .to(2.6, 0.8);
        Plan plan = Planners.auto().plan(problem, Budget.unlimited()).orElseThrow();
        Walk walk = GENERATOR.walk(plan);
        assertThat(plan.movedObjects()).containsExactly("cart");
        assertThat(recomputedMargin(walk)).isGreaterThan(0.04);
        List<Walk.Sample> samples = walk.samples();
        for (int tick : new int[] {1, samples.size() - 1}) {
            assertThat(samples.get(tick)
                                    .com()
                                    .minus(samples.get(tick - 1).com())
                                    .length()
                            / Walk.PERIOD)
                    .isLessThan(0.001);
        }
        assertThat(samples.get(0).com().z()).isCloseTo(0.814, within(1e-9));
    }

    @Test
    void stepsAsTheChapterDoes() {
        Walk walk = GENERATOR.walk(straight(0, 2));
        List<Footstep> steps = walk.footsteps();
        for (int i = 1; i < steps.size(); i++) {
            Footstep step = steps.get(i);
            assertThat(step.side()).isEqualTo(steps.get(i - 1).side().other());
            assertThat(step.sole().y()).isCloseTo(step.side().sign() * 0.09, within(1e-12));
            assertThat(step.sole().x() - steps.get(i - 1).sole().x()).isBetween(0.0, 0.2 + 1e-9);
            assertThat(step.touchDown() - steps.get(i - 1).touchDown()).isCloseTo(0.9, within(1e-9));
            assertThat(step.liftOff() - steps.get(i - 1).touchDown()).isCloseTo(0.18, within(1e-9));
        }
        assertThat(steps).hasSize(12);
    }

    @Test
    void handsStayFixedToTheObjectAndFeelItsFriction() {
        Walk walk = GENERATOR.walk(plan(Pose.ORIGIN, 40, List.of(Pose.of(1, 0), Pose.of(0, 0, 0.5))));
        double from = walk.footsteps().get(0).liftOff();
        double to = walk.footsteps().get(walk.footsteps().size() - 1).touchDown();
        for (Walk.Sample sample : walk.samples().subList((int) (from / Walk.PERIOD), (int) (to / Walk.PERIOD))) {
            Frame table = Frame.of(sample.objects().get("table"), 0);
            for (Side side : Side.values()) {
                Vector3 hand = table.toLocal(sample.posture().hand(side).origin());
                assertThat(hand.minus(new Vector3(-0.3, side.sign() * 0.2, 0.85))
                                .length())
                        .isLessThan(1e-9);
            }
        }
        Walk.Sample cruising = walk.samples().get((int) ((from + 3) / Walk.PERIOD));
        assertThat(cruising.force().x()).isCloseTo(4 * 40 * 0.2 / 0.9, within(1e-6));
    }

    @Test
    void draggedObjectTurnsAboutOneHand() {
        List<Pose> robot = List.of(Pose.ORIGIN, Pose.of(-0.3, -0.1));
        Pose swung = Pose.of(0.1, 0.05, 0.5).toWorld(Pose.of(0.3, 0));
        Step drag = Step.manipulation(robot, "table", List.of(BEFORE, swung));
        Walk walk = GENERATOR.walk(Plan.of(straight(20, 1).initialWorld(), Pose.ORIGIN, List.of(drag)));
        Walk.Sample late = walk.samples().get((int) (walk.footsteps().get(2).touchDown() / Walk.PERIOD));
        Point hand = late.posture().hand(Side.LEFT).origin().onFloor();
        assertThat(late.objects().get("table").toLocal(hand).distanceTo(Point.of(-0.3, 0)))
                .isLessThan(1e-9);
        assertThat(recomputedMargin(walk)).isGreaterThanOrEqualTo(0.025);
    }

    @Test
    void walkIsTheSameAKilometreAway() {
        List<Pose> moves = List.of(Pose.of(0.4, 0), Pose.of(0.19, 0.05, 0.5), Pose.of(-0.1, 0));
        List<double[]> here = GENERATOR.walk(plan(Pose.of(0, 0, 1), 55, moves)).rows();
        List<double[]> there =
                GENERATOR.walk(plan(Pose.of(1000, -1000, 1), 55, moves)).rows();
        assertThat(there.size()).isEqualTo(here.size());
        for (int tick = 0; tick < here.size(); tick++) {
            double[] back = there.get(tick);
            for (int x : new int[] {2, 8, 12}) {
                back[x] -= 1000;
                back[x + 1] += 1000;
            }
            assertThat(back).containsExactly(here.get(tick), within(1e-5));
        }
    }

    @Test
    void secondPassCutsTheLinksError() {
        ToDoubleFunction<Walk> error = walk -> walk.samples().stream()
                .mapToDouble(sample -> sample.zmp().distanceTo(sample.wantedZmp()))
                .average()
                .orElseThrow();
        Plan plan = straight(30, 1);
        assertThat(error.applyAsDouble(GENERATOR.walk(plan)))
                .isLessThan(0.4 * error.applyAsDouble(GENERATOR.withPasses(1).walk(plan)));
    }

    @Test
    void slowsForAHeavyLoadAndHeedsAFittedModel() {
        Walk heavy = GENERATOR.walk(straight(200, -0.5));
        assertThat(heavy.slowness().get(0)).isGreaterThan(1);
        assertThat(recomputedMargin(heavy)).isGreaterThanOrEqualTo(0.025);
        WalkGenerator onCasters = GENERATOR.withModels(table -> ObjectModel.of(0, 50));
        assertThat(onCasters.walk(straight(200, -0.5)).slowness()).containsExactly(1.0);
    }

    @Test
    void refusesWithTheTimeAndTheCause() {
        assertThatThrownBy(() -> GENERATOR.walk(straight(50_000, -0.1)))
                .isInstanceOfSatisfying(
                        UnwalkableException.class, e -> assertThat(e.time()).isBetween(0.5, 5.0))
                .hasMessageMatching("step 0 cannot be walked: at [\\d.]+ s the \\w+ (arm|leg|ankle).*");
        assertThatThrownBy(() -> GENERATOR.withZmpMargin(0.07).walk(straight(0, 0.02)))
                .hasMessageContaining("the ZMP would be");
        assertThatThrownBy(() -> GENERATOR.withFloorFriction(0.01).walk(straight(0, 0.02)))
                .hasMessageContaining("the feet would slip");
        Plan plan = straight(0, 1);
        assertThatThrownBy(() -> GENERATOR.walk(Plan.of(plan.initialWorld(), Pose.of(0, 1), plan.steps())))
                .hasMessageContaining("would jump");
        assertThatThrownBy(() -> GENERATOR.walk(straight(0, 1e6))).hasMessageContaining("4 hours");
    }

    @Test
    void refusesAPlanForARobotThatDoesNotEncloseTheFeet() {
        Plan plan = straight(0, 0.3);
        World hugged = straight(20, 1).initialWorld().move("table", Pose.of(0.3, 0.6));
        assertThatThrownBy(() -> GENERATOR.walk(Plan.of(hugged, plan.start(), plan.steps())))
                .isInstanceOf(UnwalkableException.class)
                .hasMessageContaining("the left foot would come down in \"table\"");
    }

    @Test
    void anotherRobotGetsItsOwnGains() {
        Leg leg = Leg.hrp2().withHipOffset(0.11).withLengths(0.4, 0.4, 0.1);
        Humanoid tall = Humanoid.hrp2()
                .withMass(80)
                .withComHeight(1.05)
                .withLeg(leg, 0.82)
                .withSoles(0.26, 0.15);
        Gait longer = Gait.standard()
                .withTiming(1.1, 0.25)
                .withStrides(0.26, 0.05)
                .withTurn(0.2)
                .withSpeed(0.5);
        Walk walk = WalkGenerator.of(tall, longer).withHandHeight(1).walk(straight(20, 1.5));
        assertThat(walk.slowness()).containsExactly(1.0);
        assertThat(recomputedMargin(walk)).isGreaterThan(0.05);
        assertThatThrownBy(() -> WalkGenerator.of(tall.withSoles(0.3, 0.2))).hasMessageContaining("footOffset");
    }

    @Test
    void standsThroughAPlanWithoutSteps() {
        Walk walk = GENERATOR.walk(Plan.of(straight(0, 1).initialWorld(), Pose.of(1, 2, 3), List.of()));
        assertThat(walk.slowness()).isEmpty();
        assertThat(walk.footsteps()).allMatch(step -> Math.abs(step.sole().distanceTo(Pose.of(1, 2)) - 0.09) < 1e-9);
        assertThat(recomputedMargin(walk)).isGreaterThan(0.05);
    }
}
