package dev.namo.planners.search;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Where the robot should get to: any one of some exact poses. */
public final class Destination {
    private static final int AROUND = 8;

    private final Workspace workspace;
    private final Function<Pose, List<Pose>> exact;
    private final Function<Pose, List<Pose>> tolerated;

    /** Whether a pose within the tolerance can be on the other side of something from the exact one. */
    private final boolean wide;

    private Destination(
            Workspace workspace, Function<Pose, List<Pose>> exact, Function<Pose, List<Pose>> tolerated, boolean wide) {
        this.workspace = workspace;
        this.exact = exact;
        this.tolerated = tolerated;
        this.wide = wide;
    }

    /** One pose. */
    public static Destination of(Workspace workspace, Pose pose) {
        return new Destination(workspace, robot -> List.of(pose), robot -> List.of(), false);
    }

    /** The problem's goal: the goal itself if the robot fits there, and else somewhere within the tolerance. */
    public static Destination goalOf(Workspace workspace) {
        Goal goal = workspace.problem().goal().orElseThrow();
        double tolerance = workspace.problem().tolerance();
        Lattice lattice = workspace.grid().lattice();
        int rings = (int) Math.max(2, Math.min(6, tolerance / lattice.cell() / 2));
        Pose centre = Pose.of(goal.position().x(), goal.position().y());
        List<Pose> around = new ArrayList<>(List.of(centre));
        for (int ring = 1; ring <= rings && tolerance > 0; ring++) {
            for (int i = 0; i < AROUND * ring; i++) {
                Pose outwards = centre.withHeading(2 * Math.PI * i / (AROUND * ring));
                around.add(outwards.toWorld(Pose.of(tolerance * ring / rings, 0)));
            }
        }
        return new Destination(
                workspace,
                robot -> headed(List.of(centre), headings(goal, robot, lattice, 0)),
                robot -> headed(around, headings(goal, robot, lattice, 0.99 * Goal.HEADING_TOLERANCE)),
                tolerance > workspace.collider().robot().inscribedRadius());
    }

    private static double[] headings(Goal goal, Pose robot, Lattice lattice, double slack) {
        double wanted = goal.heading().orElse(robot.heading());
        if (lattice.layers() == 1 || goal.heading().isPresent()) {
            return lattice.layers() == 1 || slack == 0
                    ? new double[] {wanted}
                    : new double[] {wanted, wanted - slack, wanted + slack};
        }
        return IntStream.rangeClosed(0, lattice.layers() / 2)
                .mapToDouble(i -> i == 0 ? wanted : Pose.wrap(lattice.heading(2 * (i - 1))))
                .toArray();
    }

    private static List<Pose> headed(List<Pose> places, double[] headings) {
        List<Pose> poses = new ArrayList<>();
        for (Pose place : places) {
            for (double heading : headings) {
                poses.add(place.withHeading(heading));
            }
        }
        return poses;
    }

    /** The best of the poses for a robot that stands somewhere, whether or not it is free. */
    Pose preferred(Pose robot) {
        return exact.apply(robot).get(0);
    }

    /** The best of the poses that the robot can walk to. */
    public Optional<Pose> reachedBy(Access access) {
        Optional<Pose> reached =
                exact.apply(access.robot()).stream().filter(access::reaches).findFirst();
        return reached.isPresent() || isSettled(access.robot())
                ? reached
                : tolerated.apply(access.robot()).stream()
                        .filter(access::reaches)
                        .findFirst();
    }

    /** The poses' ties to the grid, with the movables that block each. */
    public List<Anchor> anchors(Pose robot) {
        List<Anchor> anchors = new ArrayList<>();
        for (Pose pose : (isSettled(robot) ? exact : tolerated).apply(robot)) {
            for (Anchor anchor : workspace.anchors().relaxed(pose)) {
                if (anchors.stream()
                        .noneMatch(known -> known.region() == anchor.region()
                                && anchor.blockers().containsAll(known.blockers()))) {
                    anchors.add(anchor);
                }
            }
        }
        return anchors;
    }

    /** Whether the poses within the tolerance add nothing to the exact ones. */
    private boolean isSettled(Pose robot) {
        return !wide
                && (exact.apply(robot).stream()
                                .anyMatch(
                                        pose -> !workspace.anchors().free(pose).isEmpty())
                        || tolerated.apply(robot).isEmpty());
    }
}
