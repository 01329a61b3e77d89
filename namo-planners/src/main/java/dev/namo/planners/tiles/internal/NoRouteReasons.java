package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.proof.Immovables;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Diagnosis;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.proof.ImmovablesInTheWay;
import dev.namo.planners.tiles.proof.Impasse;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts into words why a search on tiles has been exhausted without a route. */
record NoRouteReasons(TileTranslation tiles, TileProblem problem, Impasse impasse, Meter meter) {
    /** What the search itself has found. */
    String briefly() {
        return impasse.reason(this::nameOf);
    }

    /** The same with the likeliest cause, such as the objects in the way that cannot be moved. */
    Task<String> inFull() {
        int[] goals = problem.goals();
        if (impasse.isCutOff() && goals != null) {
            return ImmovablesInTheWay.of(problem.floor(), goals, meter).map(this::withImmovables);
        }
        return Proofs.of(tiles.problem(), meter)
                .atSight()
                .map(plain -> plain.orElseGet(() -> briefly() + outOfReach()));
    }

    private String withImmovables(Ints bodies) {
        Diagnosis causes = new Diagnosis();
        causes.note(briefly());
        for (int body : bodies.toArray()) {
            Optional<String> why = Immovables.whyNotBy(tiles.problem(), tiles.obstacle(body));
            causes.note(nameOf(body), why.orElse("the goal is to be near it"));
        }
        return causes.toString();
    }

    /** The commonest cause in a game: a character and crates that are smaller than their tiles never come in reach. */
    private String outOfReach() {
        for (int body = 0; body < problem.floor().bodies(); body++) {
            if (problem.floor().isMovable(body) && !hasAStance(body)) {
                return "; from no tile can the robot move " + nameOf(body) + ", with its reach of "
                        + tiles.problem().robot().reach();
            }
        }
        return "";
    }

    private boolean hasAStance(int body) {
        return IntStream.range(0, TileLattice.AXES)
                .anyMatch(direction -> problem.floor().stances(body, direction).length > 0);
    }

    private String nameOf(int body) {
        return '"' + tiles.obstacle(body).id() + '"';
    }
}
