package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.geometry.action.ActionSpaces;
import java.util.Arrays;
import java.util.Optional;

/** The action spaces that a scene names under {@code robot.actions}, since its contact alone does not select them. */
enum NamedActions {
    STRAIGHT_PUSH,
    STABLE_PUSH,
    SLIDE,
    HUMANOID;

    ActionSpace space() {
        return switch (this) {
            case STRAIGHT_PUSH -> ActionSpaces.straightPush();
            case STABLE_PUSH -> ActionSpaces.stablePush();
            case SLIDE -> ActionSpaces.slide();
            case HUMANOID -> ActionSpaces.humanoid();
        };
    }

    static Optional<NamedActions> of(ActionSpace space) {
        return Arrays.stream(values())
                .filter(named -> named.space().equals(space))
                .findFirst();
    }

    static ActionSpace selectedBy(Contact contact) {
        return switch (contact) {
            case GRASP -> ActionSpaces.grasp();
            case PUSH -> ActionSpaces.push();
            case DRAG -> ActionSpaces.drag();
        };
    }
}
