package dev.namo.planners.rearrange.space;

import dev.namo.api.Contact;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Touch;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Straight pushes in which the object held pushes others ahead of it. */
public final class Chains {
    /** Holders are shrunk as the validator shrinks them, so that both see the same nearest points. */
    private static final double SHRINK = 1e-4;

    private Chains() {}

    /**
     * A move in the configuration last arranged, followed by those of the objects that it pushes along. There are none
     * if that is not possible, or would take more than {@code most} objects.
     */
    public static List<Move> push(Space space, Configuration configuration, Move move, int most) {
        if (space.isFree(move)) {
            return List.of(move);
        }
        boolean straight = Math.abs(move.stance().turnTo(move.end())) < 1e-6;
        if (!straight || space.problem().actions().contact() != Contact.PUSH) {
            return List.of();
        }
        Pose by = Pose.of(
                move.end().x() - move.stance().x(),
                move.end().y() - move.stance().y());
        List<Move> chain = new ArrayList<>(List.of(move));
        for (int i = 0; i < chain.size(); i++) {
            IntArrayList blockers = new IntArrayList();
            space.addBlockers(chain.get(i), blockers);
            chain.forEach(member -> blockers.removeAll(member.object()));
            for (int object : blockers.distinct().toArray()) {
                Place from = configuration.get(object);
                if (chain.size() == most || chain.stream().noneMatch(it -> pushes(space, it.from(), from, by))) {
                    return List.of();
                }
                Place to = space.place(object, by.toWorld(from.pose()));
                chain.add(new Move(
                        from,
                        to,
                        move.stance(),
                        move.end(),
                        space.obstacle(object).work(from.pose(), to.pose())));
            }
        }
        return chain.stream().allMatch(member -> isAllowed(space, member)) ? chain : List.of();
    }

    private static boolean pushes(Space space, Place holder, Place held, Pose by) {
        Robot robot = space.problem().robot();
        Obstacle pushed = space.obstacle(held.object());
        Body body = Body.of(space.obstacle(holder.object()).shape(), SHRINK);
        Touch touch = Touch.between(body, holder.pose(), Body.of(pushed.shape(), 0), held.pose());
        return pushed.handling() != Handling.PULL_ONLY
                && touch.gap() <= robot.reach() + 2 * SHRINK
                && touch.pushAngle(by) <= Math.atan(robot.friction()) + SHRINK;
    }

    /** A step ends where a chain gains or loses an object, so each must be allowed to rest at both ends. */
    private static boolean isAllowed(Space space, Move move) {
        return space.fits(move.from())
                && space.occupancy().clearsWalls(move)
                && move.from().allowsRest()
                && move.to().allowsRest()
                && space.problem()
                        .actions()
                        .allows(space.obstacle(move.object()), move.to().pose());
    }
}
