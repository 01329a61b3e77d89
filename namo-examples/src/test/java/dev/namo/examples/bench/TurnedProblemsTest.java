package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.Planners;
import dev.namo.planners.generate.RearrangementGenerator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TurnedProblemsTest {
    private static final Pose FRAME = Pose.of(-3, 7, 2);

    static Stream<Problem> problems() {
        Problem trip = Base.PUSHER.pricedIn(FurnishedFloors.of(2, 1)).toBuilder()
                .terrain(Shape.box(0, 0, 3, 3), 2)
                .to(Pose.of(9, 9, 1));
        return Stream.of(
                trip, new RearrangementGenerator().withObjects(2).generate(1).problem());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aPlanThatIsTurnedTooStaysValidAndCostsTheSame(Problem problem) {
        Plan plan = Planners.auto().plan(problem, CorpusResult.BUDGET).orElseThrow();
        List<Step> steps = plan.steps().stream().map(TurnedProblemsTest::turned).toList();

        Problem turned = TurnedProblems.of(problem, FRAME);

        assertThat(PlanValidator.check(turned, steps)).isEmpty();
        assertThat(turned.costs().of(steps)).isCloseTo(problem.costs().of(plan), withinPercentage(0.1));
    }

    private static Step turned(Step step) {
        return new Step(
                step.robot().stream().map(FRAME::toWorld).toList(),
                step.moved().stream().map(TurnedProblemsTest::turned).toList());
    }

    private static Step.Move turned(Step.Move move) {
        return new Step.Move(
                move.id(),
                move.path().stream()
                        .map(pose -> FRAME.toWorld(pose).withHeading(pose.heading()))
                        .toList());
    }
}
