package dev.namo.geometry.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.geometry.action.ActionSpaces;
import org.junit.jupiter.api.Test;

class ForwardingActionSpaceTest {
    @Test
    void noMethodOfAnActionSpaceIsLeftToItsDefault() {
        assertThat(ForwardingActionSpace.class.getMethods())
                .noneMatch(method -> method.getDeclaringClass() == ActionSpace.class);
    }

    @Test
    void itAnswersAsItsDelegateButIsNotContinuous() {
        ActionSpace humanoid = new ForwardingActionSpace(ActionSpaces.humanoid()) {};
        ActionSpace stable = new ForwardingActionSpace(ActionSpaces.stablePush()) {};

        assertThat(humanoid.walkingMoves()).isEqualTo(ActionSpaces.humanoid().walkingMoves());
        assertThat(stable.pushesStably()).isTrue();
        assertThat(stable.contact()).isEqualTo(Contact.PUSH);
        assertThat(stable.isContinuous()).isFalse();
    }
}
