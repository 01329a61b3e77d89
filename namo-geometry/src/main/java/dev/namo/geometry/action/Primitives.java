package dev.namo.geometry.action;

import dev.namo.api.Contact;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import java.util.List;

/** The families of motion primitives, which are all that the library's action spaces differ in. */
enum Primitives {
    GRASP(Contact.GRASP),
    SLIDE(Contact.GRASP),
    HUMANOID(Contact.GRASP),
    STRAIGHT_PUSH(Contact.PUSH),
    PUSH(Contact.PUSH),
    STABLE_PUSH(Contact.PUSH),
    DRAG(Contact.DRAG);

    private final Contact contact;

    Primitives(Contact contact) {
        this.contact = contact;
    }

    Contact contact() {
        return contact;
    }

    List<Grip> grips(Obstacle obstacle, double spacing) {
        return switch (this) {
            case HUMANOID -> HumanoidActions.grips(obstacle, spacing);
            case STABLE_PUSH -> Grips.aroundCentroid(obstacle, spacing);
            default -> Grips.along(obstacle, spacing, contact != Contact.PUSH);
        };
    }

    List<Motion> motions(HoldFrame frame) {
        return switch (this) {
            case GRASP -> frame.rigid(Grasping.moves(frame));
            case SLIDE -> frame.rigid(frame.translations());
            case HUMANOID ->
                frame.rigid(HumanoidActions.BASE_ACTIONS.stream()
                        .filter(frame::canDrive)
                        .toList());
            case STABLE_PUSH -> frame.rigid(Pushing.stable(frame));
            case STRAIGHT_PUSH -> frame.rigid(Pushing.straight(frame));
            case PUSH -> frame.rigid(Pushing.inCone(frame));
            case DRAG -> Dragging.motions(frame);
        };
    }
}
