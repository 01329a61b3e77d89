package dev.namo.planners.portfolio;

import dev.namo.geometry.search.Task;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Attempt;

/** The {@link Proofs} as a stage of a planner. */
public final class ProofStage {
    /** The expansions that a search gets before this stage joins in, so that an easy problem never pays for it. */
    public static final int DELAY = 3000;

    private ProofStage() {}

    /**
     * The stage for an attempt. It notes there a proof that there is no plan, or why the action space cannot make one.
     * It does nothing before its first step, or once there is a plan.
     */
    public static Task<?> of(Attempt attempt) {
        return Task.later(() -> attempt.isSettled() ? Task.nothing() : prove(attempt));
    }

    private static Task<?> prove(Attempt attempt) {
        Proofs proofs = Proofs.of(attempt.problem(), attempt.meter());
        return proofs.all().thenDo(proof -> {
            if (proof.isPresent()) {
                attempt.noteUnreachable(proof.get());
                return Task.nothing();
            }
            return proofs.ofTheActions().consume(reason -> reason.ifPresent(attempt::noteHopeless));
        });
    }
}
