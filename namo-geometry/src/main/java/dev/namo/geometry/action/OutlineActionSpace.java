package dev.namo.geometry.action;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An action space whose holds are spread along each object's outline. {@link ActionSpaces} makes them. */
public final class OutlineActionSpace implements ActionSpace {
    // A hold is made in two stages: Grips picks places on the outline, and Stances stands the robot before each.
    // Its motions come from one family of Primitives.
    private final Primitives primitives;

    /** Zero if the spacing follows the planner's step. */
    private final double spacing;

    OutlineActionSpace(Primitives primitives, double spacing) {
        this.primitives = primitives;
        this.spacing = spacing;
    }

    /**
     * This action space with holds about this many metres apart. By default they are two of the planner's steps apart,
     * and so close up when a search fails.
     */
    public OutlineActionSpace withSpacing(double metres) {
        if (!(metres >= 1e-3 && Double.isFinite(metres))) {
            throw new IllegalArgumentException("spacing must be finite and at least 0.001, but is " + metres);
        }
        return new OutlineActionSpace(primitives, metres);
    }

    @Override
    public Contact contact() {
        return primitives.contact();
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        List<Grip> grips = primitives.grips(obstacle, spacing > 0 ? spacing : 2 * step);
        boolean mustFace = primitives == Primitives.HUMANOID
                || robot.holdAngle() < Math.PI / 2
                || robot.drive() == Drive.DIFFERENTIAL;
        return new Stances(robot, obstacle, step).at(grips, mustFace);
    }

    @Override
    public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
        HoldFrame frame = new HoldFrame(robot, obstacle, hold, step);
        List<Motion> motions = new ArrayList<>();
        if (!frame.isWithinHoldAngle()) {
            return motions;
        }
        for (Motion motion : primitives.motions(frame)) {
            if (frame.obeysHandling(motion)) {
                motions.add(motion);
            }
        }
        return motions;
    }

    @Override
    public boolean pushesStably() {
        return primitives == Primitives.STABLE_PUSH;
    }

    @Override
    public boolean isContinuous() {
        return true;
    }

    @Override
    public List<Pose> walkingMoves() {
        return primitives == Primitives.HUMANOID ? HumanoidActions.BASE_ACTIONS : List.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OutlineActionSpace space && primitives == space.primitives && spacing == space.spacing;
    }

    @Override
    public int hashCode() {
        return Objects.hash(primitives, spacing);
    }

    @Override
    public String toString() {
        return primitives.name().toLowerCase(Locale.ROOT).replace('_', '-')
                + (spacing > 0 ? " with holds " + spacing + " m apart" : "");
    }
}
