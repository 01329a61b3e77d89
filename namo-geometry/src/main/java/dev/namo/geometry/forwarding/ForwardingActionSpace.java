package dev.namo.geometry.forwarding;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import java.util.List;

/** An action space that answers as another does. A wrapper overrides what it changes, and so can omit nothing. */
public abstract class ForwardingActionSpace implements ActionSpace {
    private final ActionSpace delegate;

    /** A wrapper of an action space. */
    protected ForwardingActionSpace(ActionSpace delegate) {
        this.delegate = delegate;
    }

    /** The action space that it forwards to. */
    protected final ActionSpace delegate() {
        return delegate;
    }

    @Override
    public Contact contact() {
        return delegate.contact();
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        return delegate.holds(robot, obstacle, step);
    }

    @Override
    public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
        return delegate.motions(robot, obstacle, hold, step);
    }

    @Override
    public boolean allows(Obstacle obstacle, Pose pose) {
        return delegate.allows(obstacle, pose);
    }

    @Override
    public List<Pose> walkingMoves() {
        return delegate.walkingMoves();
    }

    @Override
    public boolean pushesStably() {
        return delegate.pushesStably();
    }

    /** This alone is not forwarded. A wrapper changes holds or motions, and planners must keep to what it lists. */
    @Override
    public boolean isContinuous() {
        return false;
    }

    @Override
    public String toString() {
        return delegate.toString();
    }
}
