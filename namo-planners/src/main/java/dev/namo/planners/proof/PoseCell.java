package dev.namo.planners.proof;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.GoalArea;
import java.util.List;

/**
 * A box of the poses at which a body may end.
 *
 * @param discs discs inside the body
 * @param half half the side of the square of its places
 * @param halfTurn half the range of its headings
 */
record PoseCell(GoalArea area, List<Disc> discs, Pose centre, double half, double halfTurn) {
    /** All the poses of an ending. */
    static PoseCell of(Ending ending) {
        GoalArea area = ending.area().grown(Scene.SLACK);
        double heading = ending.heading().orElse(ending.mover().start().heading());
        return new PoseCell(
                area,
                Disc.inside(ending.mover().solid()),
                Pose.of(area.middle().x(), area.middle().y(), heading),
                area.range(),
                ending.heading().isPresent() ? Goal.HEADING_TOLERANCE + Scene.SLACK : Math.PI);
    }

    /** Whether none of its places lies in the area. */
    boolean isOutside() {
        return area.distanceFrom(centre.x(), centre.y()) > half * Math.sqrt(2);
    }

    /** Whether its centre does. */
    boolean isInside() {
        return area.distanceFrom(centre.x(), centre.y()) <= 0;
    }

    /** How far a disc may be from where the centre has it. */
    double displacement(Disc disc) {
        return half * Math.sqrt(2) + halfTurn * disc.offset();
    }

    /** The same for the disc that may be farthest. */
    double displacement() {
        return half * Math.sqrt(2) + displacementByTurning();
    }

    private double displacementByTurning() {
        double offset = 0;
        for (Disc disc : discs) {
            offset = Math.max(offset, disc.offset());
        }
        return halfTurn * offset;
    }

    /** Its halves by heading or its quarters by place, whichever leaves less displacement. */
    List<PoseCell> split() {
        if (displacementByTurning() > half * Math.sqrt(2)) {
            return List.of(turned(-halfTurn / 2), turned(halfTurn / 2));
        }
        return List.of(quarter(-1, -1), quarter(1, -1), quarter(-1, 1), quarter(1, 1));
    }

    private PoseCell turned(double turn) {
        return new PoseCell(area, discs, centre.withHeading(centre.heading() + turn), half, halfTurn / 2);
    }

    private PoseCell quarter(int x, int y) {
        Pose moved = Pose.of(centre.x() + x * half / 2, centre.y() + y * half / 2, centre.heading());
        return new PoseCell(area, discs, moved, half / 2, halfTurn);
    }
}
