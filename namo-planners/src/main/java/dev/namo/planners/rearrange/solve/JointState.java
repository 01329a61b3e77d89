package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Stand;
import dev.namo.planners.rearrange.space.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A state of the joint space: where the objects stand, and how the robot got to where it is. */
record JointState(Configuration configuration, Trail trail) {
    static JointState start(Space space) {
        return new JointState(space.start(), Trail.from(space.problem().start()));
    }

    JointState after(List<Move> push, double cost) {
        Configuration next = configuration;
        for (Move move : push) {
            next = next.with(move.to());
        }
        return new JointState(next, trail.then(push, cost));
    }

    /** The state after a trail that goes on from this one's with a single object. */
    JointState after(Trail further) {
        return new JointState(configuration.with(further.place()), further);
    }

    /** The objects that have yet to move and need wait for no other, nearest first. */
    List<Place> candidates(Digraph precedence) {
        List<Place> pending = configuration.pending();
        BitSet waiting = precedence.successorsOfAny(pending.stream().mapToInt(Place::object));
        return pending.stream()
                .filter(next -> !waiting.get(next.object()))
                .sorted(Comparator.comparingDouble(place -> place.pose().distanceTo(trail.robot())))
                .toList();
    }

    /** Arranges the space, and gives the robot's component. */
    Reach enter(Space space) {
        space.arrange(configuration);
        return space.reach(trail.robot());
    }

    /** A hash that states share if the same can be done from them. */
    long key(Reach reach) {
        Stand held = trail.allowsRest() ? null : trail.place().standAt(trail.robot());
        return configuration.key(held == null ? reach.id() : held.key());
    }

    boolean isSolved(Space space, Reach reach) {
        return trail.allowsRest() && space.isSolved(configuration) && reach.containsGoal();
    }

    /** The moves whose holds the robot has or can walk to. Other objects may be in their way. */
    List<Move> moves(Reach reach) {
        List<Move> moves = new ArrayList<>();
        boolean free = trail.allowsRest();
        for (Place place : free ? configuration.places() : List.of(trail.place())) {
            for (Stand stand : place.stands()) {
                Move[] own = stand.moves();
                if (own.length > 0 && (free ? reach.contains(stand.robot()) : own[0].startsAt(trail.robot()))) {
                    Collections.addAll(moves, own);
                }
            }
        }
        return moves;
    }
}
