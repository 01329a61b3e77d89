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
     * The stage for an attempt, which says whether all searching can end. It has then noted a proof that there is no
     * plan, or why the action space has none. It does nothing before its first step, or once there is a plan.
     */
    public static Task<Boolean> of(Attempt attempt) {
        return () -> attempt.isSettled() ? Task.done(attempt.isUnreachable()) : prove(attempt);
    }

    private static Task<Boolean> prove(Attempt attempt) {
        Proofs proofs = Proofs.of(attempt.problem(), attempt.meter());
        return proofs.all().then(proof -> {
            if (proof.isPresent()) {
                attempt.noteUnreachable(proof.get());
                return Task.done(true);
            }
            return proofs.ofTheActions().map(why -> {
                why.ifPresent(attempt.diagnosis()::replace);
                return why.isPresent();
            });
        });
    }
}
