package dev.namo.control.walk;

import dev.namo.api.Pose;
import dev.namo.control.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One swing of a foot. */
public final class Footstep {
    private final Side side;
    private final Pose sole;
    private final double liftOff;
    private final double touchDown;

    Footstep(Side side, Pose sole, double liftOff, double touchDown) {
        this.side = side;
        this.sole = sole;
        this.liftOff = liftOff;
        this.touchDown = touchDown;
    }

    Footstep delayed(double seconds) {
        return new Footstep(side, sole, liftOff + seconds, touchDown + seconds);
    }

    /** Which foot swings. */
    public Side side() {
        return side;
    }

    /** Where the centre of the sole comes down. */
    public Pose sole() {
        return sole;
    }

    /** When it leaves the floor, in seconds into the walk. */
    public double liftOff() {
        return liftOff;
    }

    /** When it is down again. */
    public double touchDown() {
        return touchDown;
    }

    private List<Object> values() {
        return List.of(side, sole, liftOff, touchDown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Footstep that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return side + " foot to " + sole;
    }
}
