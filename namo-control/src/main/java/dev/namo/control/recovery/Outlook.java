package dev.namo.control.recovery;

import dev.namo.api.Obstacle;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;

/**
 * Which of the believed objects a search must plan round. A plan may lead through an object that is left out. The robot
 * then stops short of that, to wait for it or to see whether it is still there.
 */
public enum Outlook {
    /** All that stands. */
    AS_SEEN,
    /** Without those who have only just stopped, and will probably go on. */
    EXPECTED,
    /** Without what is stuck and has not been seen for long. */
    WORTH_A_LOOK,
    /** Without anything that is stuck or has not been seen for long. */
    OPEN;

    /** Someone has only just stopped for this many seconds. */
    private static final double BRIEF = 10;

    /** What has not been seen for this many seconds may be gone. */
    static final double STALE = 15;

    /** The world to plan in. */
    public World of(Belief belief) {
        World world = belief.standing();
        return world.withMovables(world.movables().stream()
                .filter(object -> !leavesOut(object, belief) || belief.isNeeded(object.id()))
                .toList());
    }

    private boolean leavesOut(Obstacle object, Belief belief) {
        return switch (this) {
            case AS_SEEN -> false;
            case EXPECTED -> belief.find(object.id()).isPresent() && belief.stoodFor(object.id()) < BRIEF;
            case WORTH_A_LOOK -> object.isStuck() && belief.unseenFor(object.id()) > STALE;
            case OPEN -> object.isStuck() || belief.unseenFor(object.id()) > STALE;
        };
    }
}
