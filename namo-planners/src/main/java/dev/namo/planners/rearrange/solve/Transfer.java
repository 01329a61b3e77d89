package dev.namo.planners.rearrange.solve;

import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.OutOfEffort;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Stand;
import dev.namo.planners.rearrange.space.Trail;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * PushCPath (definition 10): A* over the moves of one object while the others are frozen. The robot changes its hold
 * wherever it can walk to another. Asked again, the search goes on to an end that leaves the robot in another
 * component.
 */
final class Transfer {
    private static final int MOST_ENTRIES = 3_000_000;

    /** The weight of the estimate where any way will do. Headings add many states of about equal cost. */
    private static final double GREED = 2;

    private static final double GREED_WITH_TURNS = 5;

    /** What a search is for. */
    enum Purpose {
        /** The object's target, soon, and with few changes of hold. */
        TARGET(1),
        /** The object's target, at the least cost. */
        TARGET_CHEAPLY(1e-3),
        /** Every other place, nearest first. */
        ASIDE(0.5);

        private final double regraspInStrides;

        Purpose(double regraspInStrides) {
            this.regraspInStrides = regraspInStrides;
        }
    }

    /** Finding the robot's component is the dear part, so what needs it waits its turn on the frontier. */
    private enum Task {
        ARRIVE,
        REGRASP,
        STOP
    }

    private record Entry(Task task, Trail trail, Move move, double cost) {}

    private final Space space;
    private final Configuration configuration;
    private final Place origin;
    private final Purpose purpose;
    private final double radius;
    private final Frontier frontier = new Frontier();
    private final Pages<Entry> entries = new Pages<>();
    private final LongHashSet closed = new LongHashSet();
    private final LongHashSet ends = new LongHashSet();
    private Patience patience = Patience.ENDLESS;

    /** A search without holds, that keeps the object within a radius of its place in a configuration. */
    Transfer(Space space, Configuration configuration, int object, Purpose purpose, double radius) {
        this.space = space;
        this.configuration = configuration;
        this.origin = configuration.get(object);
        this.purpose = purpose;
        this.radius = radius;
    }

    /** A search without holds, for the object's target. */
    static Transfer toTarget(Space space, Configuration configuration, int object) {
        return new Transfer(space, configuration, object, Purpose.TARGET, Double.POSITIVE_INFINITY);
    }

    /** Starts from the holds that the robot can walk to at the end of a trail. */
    Transfer after(Trail trail) {
        space.arrange(configuration);
        regrasp(origin, trail, 0);
        return this;
    }

    /** Starts from every hold, as IsPushable does (definition 8). */
    Transfer fromAnyHold() {
        for (Stand stand : origin.stands()) {
            take(stand, Trail.from(stand.robot()), 0);
        }
        return this;
    }

    /** Lets the search give up early. */
    Transfer with(Patience value) {
        patience = value;
        return this;
    }

    /** The trail to the next end, or null if there are no more. */
    @Nullable
    Trail next() {
        space.arrange(configuration);
        long began = space.meter().expansions();
        while (!frontier.isEmpty() && patience.lasts(space.meter().expansions() - began)) {
            Entry entry = entries.get(frontier.pop());
            if (entry.task() == Task.ARRIVE) {
                arrive(entry);
            } else if (entry.task() == Task.REGRASP) {
                regrasp(entry.move().to(), entry.trail(), entry.cost());
            } else if (isNewEnd(entry.trail())) {
                return entry.trail();
            }
        }
        return null;
    }

    private boolean isNewEnd(Trail trail) {
        space.put(trail.place());
        long component = space.reach(trail.robot()).id();
        return ends.add(purpose == Purpose.ASIDE ? PoseKey.mix(trail.place().key(), component) : component);
    }

    private void arrive(Entry entry) {
        Move move = entry.move();
        Place place = move.to();
        Stand stand = place.standAt(move.end());
        if ((stand != null && closed.contains(stand.key())) || !space.isFree(move)) {
            return;
        }
        space.expand();
        Trail trail = entry.trail().then(move);
        if (place.allowsRest()) {
            if (purpose == Purpose.ASIDE || place.isSettled()) {
                add(Task.STOP, trail, move, entry.cost() + place.restCost());
            }
            add(Task.REGRASP, trail, move, entry.cost() + purpose.regraspInStrides * space.strideCost(move.object()));
        }
        if (stand != null) {
            take(stand, trail, entry.cost());
        }
    }

    private void regrasp(Place place, Trail trail, double cost) {
        Reach reach = null;
        for (Stand stand : place.stands()) {
            if (!closed.contains(stand.key()) && stand.moves().length > 0) {
                if (reach == null) {
                    space.put(place);
                    reach = space.reach(trail.robot());
                }
                if (reach.contains(stand.robot())) {
                    take(stand, trail, cost);
                }
            }
        }
    }

    private void take(Stand stand, Trail trail, double cost) {
        closed.add(stand.key());
        for (Move move : stand.moves()) {
            if (move.to().pose().distanceTo(origin.pose()) <= radius + 1e-9) {
                add(Task.ARRIVE, trail, move, cost + move.cost());
            }
        }
    }

    private void add(Task task, Trail trail, Move move, double cost) {
        if (entries.size() == MOST_ENTRIES) {
            throw new OutOfEffort();
        }
        double ahead =
                switch (purpose) {
                    case TARGET ->
                        (space.rung().turns() ? GREED_WITH_TURNS : GREED)
                                * move.to().likelyCostToGo();
                    case TARGET_CHEAPLY -> move.to().costToGo();
                    case ASIDE -> 0;
                };
        frontier.push(cost + ahead, entries.size());
        entries.add(new Entry(task, trail, move, cost));
    }
}
