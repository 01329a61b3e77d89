package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.search.Sparse;
import org.jspecify.annotations.Nullable;

/** The {@link InitialContacts} of each movable, worked out when it is first asked about. One thread uses it. */
final class SceneContacts {
    private final Problem problem;
    private final Walls walls;
    private final double touching;
    private final Sparse<InitialContacts> known;

    /** The movables where the problem has them, whatever a search has moved since. */
    private @Nullable Layout scene;

    SceneContacts(Problem problem, Walls walls, double touching) {
        this.problem = problem;
        this.walls = walls;
        this.touching = touching;
        known = new Sparse<>(problem.world().movables().size());
    }

    InitialContacts of(int movable) {
        InitialContacts contacts = known.get(movable);
        if (contacts == null) {
            contacts = find(movable);
            known.set(movable, contacts);
        }
        return contacts;
    }

    private InitialContacts find(int movable) {
        if (scene == null) {
            scene = new Layout(problem.world(), touching);
        }
        Pose pose = scene.pose(movable);
        scene.lift(movable);
        InitialContacts contacts = InitialContacts.of(
                scene.body(movable),
                pose,
                new Surroundings(walls, scene),
                problem.overlap(),
                problem.robot().loadClearance());
        scene.place(movable, pose);
        return contacts;
    }
}
