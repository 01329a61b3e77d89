package dev.namo.planners.keyhole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.planners.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class KeyholeSearchTest {
    private static final Problem TWO_DOORS = KeyholePlannersTest.TWO_DOORS;

    /** Looks at the start, and then solves the problem so that there is no second level. */
    private static void atStart(Problem problem, Consumer<SearchState> look) {
        Outcome outcome = KeyholeSearch.run("test", problem, Scenes.BUDGET, start -> {
            look.accept(start);
            connect(start);
        });
        assertThat(outcome.orElseThrow().movedObjects()).isNotEmpty();
    }

    private static boolean connect(SearchState state) {
        return state.finish()
                || state.keyholes().stream()
                        .anyMatch(it -> it.manipSearch().limit(2).anyMatch(KeyholeSearchTest::connect));
    }

    private static Keyhole first(SearchState state, ToDoubleFunction<Obstacle> effort, Keyhole... avoided) {
        return state.relaxedSearch(effort, List.of(avoided))
                .flatMap(RelaxedPath::keyhole)
                .orElseThrow();
    }

    @Test
    void keyholesComeLightestFirstAndLeadToTheGraphsComponents() {
        Component right = KeyholeGraph.of(TWO_DOORS, Scenes.BUDGET)
                .componentAt(Pose.of(7, 1))
                .orElseThrow();

        atStart(TWO_DOORS, start -> assertThat(start.keyholes())
                .allMatch(keyhole -> keyhole.component().orElseThrow().equals(right))
                .extracting(keyhole -> keyhole.obstacle().id())
                .containsExactly("stool", "safe"));
    }

    @Test
    void theRelaxedSearchHeedsEffortAndTheAvoidList() {
        atStart(TWO_DOORS, start -> {
            Keyhole stool = start.keyholes().get(0);
            Keyhole safe = start.keyholes().get(1);

            assertThat(first(start, Obstacle::mass)).isEqualTo(stool).hasSameHashCodeAs(stool);
            assertThat(first(start, Obstacle::mass).component()).isEqualTo(stool.component());
            assertThat(first(start, obstacle -> 0)).isEqualTo(safe);
            assertThat(first(start, Obstacle::mass, stool)).isEqualTo(safe);
            assertThat(start.relaxedSearch(Obstacle::mass, List.of(stool, safe)))
                    .isEmpty();
            assertThat(start.relaxedSearch(Obstacle::mass, List.of())
                            .orElseThrow()
                            .poses())
                    .startsWith(TWO_DOORS.start())
                    .anyMatch(pose -> pose.y() > 7.2);
        });
    }

    @Test
    void statesMayBeTakenUpInAnyOrderAndTheBestPlanIsKept() {
        List<SearchState> states = new ArrayList<>();
        Outcome outcome = KeyholeSearch.run("test", TWO_DOORS, Scenes.BUDGET, start -> {
            start.keyholes().forEach(it -> it.manipSearch().limit(2).forEach(states::add));

            assertThat(states).hasSize(4).allMatch(state -> state.depth() == 1);
            assertThat(start.finish()).isFalse();
            assertThat(start.world()).isEqualTo(TWO_DOORS.world());
            assertThat(List.of(3, 0, 2, 1)).allMatch(i -> states.get(i).finish());
            assertThat(states.get(0).keyholes()).isEmpty();
        });

        assertThat(outcome.orElseThrow().finalWorld())
                .isIn(states.get(0).world(), states.get(1).world());
        assertThat(outcome.orElseThrow().work()).isCloseTo(states.get(0).cost(), within(0.01));
    }

    @Test
    void anObjectOnTheGoalIsAKeyholeWithoutAComponent() {
        Problem covered = TWO_DOORS.toBuilder()
                .world(TWO_DOORS.world().move("safe", Pose.of(7, 1)))
                .build();

        atStart(covered, start -> {
            assertThat(start.keyholes()).first().isEqualTo(first(start, Obstacle::mass));
            assertThat(start.keyholes().get(0).component()).isEmpty();
        });
    }

    @Test
    void aSearchThatFinishesNothingIsRunOnFinerGrids() {
        List<SearchState> starts = new ArrayList<>();

        assertThat(KeyholeSearch.run("idle", TWO_DOORS, Scenes.BUDGET, starts::add))
                .hasToString("not-found: idle ran out of things to try")
                .returns(Status.NOT_FOUND, Outcome::status);
        assertThat(starts).hasSize(4);
    }

    @Test
    void refusesANegativeEffortAndAnotherStatesKeyhole() {
        atStart(TWO_DOORS, start -> {
            SearchState next = start.keyholes().get(0).manipSearch().findFirst().orElseThrow();

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> start.relaxedSearch(obstacle -> -1, List.of()))
                    .withMessageContaining("-1.0");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> next.relaxedSearch(Obstacle::mass, start.keyholes()))
                    .withMessageContaining("past stool");
        });
    }
}
