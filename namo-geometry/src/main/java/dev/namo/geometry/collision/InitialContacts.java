package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;

/**
 * How a body stands among the others in the scene, which decides what is asked of it when it moves.
 *
 * @param overlapped the owners that it overlaps by no more than the problem forgives
 * @param jammedIn an owner that it overlaps by more, or {@link Collider#NOTHING}
 * @param gap the gap that it must keep as a load
 */
record InitialContacts(Ints overlapped, int jammedIn, double gap) {
    /** Those of a body that is not itself in its surroundings, and would keep some gap if it had it. */
    static InitialContacts of(Body body, Pose pose, Surroundings scene, double forgiven, double wantedGap) {
        Ints overlapped = new Ints();
        if (scene.overlap(body, pose, overlapped) == Collider.NOTHING) {
            return new InitialContacts(
                    overlapped, Collider.NOTHING, wantedGap == 0 ? 0 : scene.gap(body, pose, wantedGap));
        }
        int jammedIn = scene.overlap(body.thinner(forgiven), pose, overlapped);
        if (jammedIn == Collider.NOTHING) {
            int owner = scene.overlap(body, pose, overlapped);
            while (owner != Collider.NOTHING) {
                overlapped.add(owner);
                owner = scene.overlap(body, pose, overlapped);
            }
        }

        return new InitialContacts(overlapped, jammedIn, 0);
    }
}
