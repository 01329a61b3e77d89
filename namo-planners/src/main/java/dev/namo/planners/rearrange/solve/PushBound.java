package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Assignment;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound from below on the pushes that are left: the cheapest assignment of objects to targets. */
final class PushBound {
    private final Space space;
    private final @Nullable Distances[] distances;
    private final List<Group> groups = new ArrayList<>();
    private final @Nullable Group[] groupOf;
    private final int[] rowOf;
    private double total;

    /** Objects that share their targets, with their assignment now and a spare one for trying a move. */
    private record Group(List<Integer> objects, Assignment now, Assignment trial) {}

    PushBound(Space space, Configuration start) {
        this.space = space;
        distances = new Distances[space.size()];
        groupOf = new Group[space.size()];
        rowOf = new int[space.size()];
        for (int[] objects : space.targets().groups()) {
            Group group = new Group(
                    Arrays.stream(objects).boxed().toList(),
                    new Assignment(objects.length, space.meter()),
                    new Assignment(objects.length, space.meter()));
            groups.add(group);
            for (int row = 0; row < objects.length; row++) {
                Place place = start.find(objects[row]);
                distances[objects[row]] = place == null ? null : new Distances(space, place);
                groupOf[objects[row]] = group;
                rowOf[objects[row]] = row;
            }
        }
    }

    /** The bound of a configuration, which is at least {@link Distances#NEVER} if there is no assignment. */
    double of(Configuration configuration) {
        total = 0;
        for (Group group : groups) {
            group.now().clear();
            for (int object : group.objects()) {
                group.now().set(rowOf[object], row(object, configuration.find(object)));
            }
            total += group.now().cost();
        }
        return total;
    }

    /** The bound after one move in the configuration last asked about. */
    double after(Move move) {
        Group group = groupOf[move.object()];
        if (group == null) {
            return total;
        }
        group.trial().copy(group.now());
        group.trial().set(rowOf[move.object()], row(move.object(), move.to()));
        return total - group.now().cost() + group.trial().cost();
    }

    private double[] row(int object, @Nullable Place place) {
        Distances own = distances[object];
        return own == null || place == null ? space.misses(object, null, Distances.NEVER) : own.from(place);
    }

    /** Whether a place is a dead position. */
    boolean isDead(Place place) {
        Distances own = distances[place.object()];
        return own != null && own.isDead(place);
    }
}
