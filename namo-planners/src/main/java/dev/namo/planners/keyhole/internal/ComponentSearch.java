package dev.namo.planners.keyhole.internal;

import dev.namo.api.Point;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A* on the keyhole graph itself, whose nodes are the components of free space (Stilman and Kuffner 2005, section 6.2).
 * It serves while walking costs next to nothing. A component's keyholes are found when a search first gets there, and
 * are kept for the later ones. Every search must find the floor in the same layout.
 */
final class ComponentSearch {
    private static final int REGIONS_IN_A_STEP = 16;
    private static final long UNKNOWN = -1;

    private final FreeFloor floor;
    private final Efforts efforts;
    private final List<Anchor> sources;
    private final List<Anchor> sinks;
    private final boolean backwards;
    private final List<Passage> beginnings = new ArrayList<>();

    /** By a component's id. */
    private final Map<Long, List<Passage>> passages = new HashMap<>();

    /** A way through a movable from one free node to another, or without one to where a search begins. */
    private static final class Passage {
        private final int movable;
        private final long entry;
        private final long exit;

        /** The end that lies in the component beyond, if one does. */
        private final @Nullable Anchor sink;

        private long component = UNKNOWN;

        Passage(int movable, long entry, long exit, @Nullable Anchor sink) {
            this.movable = movable;
            this.entry = entry;
            this.exit = exit;
            this.sink = sink;
        }
    }

    /** A route up to a passage. Its cost lacks that of the last keyhole until it is {@code exact}. */
    private record Label(@Nullable Label parent, Passage passage, double cost, boolean exact) {}

    private ComponentSearch(FreeFloor floor, Efforts efforts, List<Anchor> starts, List<Anchor> goals) {
        this.floor = floor;
        this.efforts = efforts;
        backwards = floor.grid().isSmaller(goals.get(0).region(), starts.get(0).region());
        sources = backwards ? goals : starts;
        sinks = backwards ? starts : goals;
        for (Anchor source : sources) {
            beginnings.add(new Passage(-1, source.node(), source.node(), sinkBeside(source.region())));
        }
    }

    /** The search between some anchors, unless a movable stands on one of their poses. */
    static @Nullable ComponentSearch between(
            FreeFloor floor, List<Anchor> starts, List<Anchor> goals, Efforts efforts) {
        List<Anchor> from = free(starts);
        List<Anchor> to = free(goals);
        return from.isEmpty() || to.isEmpty() ? null : new ComponentSearch(floor, efforts, from, to);
    }

    /** The anchors that nothing blocks, or none if some pose has no such anchor. */
    private static List<Anchor> free(List<Anchor> anchors) {
        List<Anchor> free = new ArrayList<>();
        boolean tied = true;
        for (int i = 0; i < anchors.size(); i++) {
            if (i > 0 && anchors.get(i).pose().distanceTo(anchors.get(i - 1).pose()) > 0 && !tied) {
                return List.of();
            }
            tied &= i > 0 && anchors.get(i).pose().distanceTo(anchors.get(i - 1).pose()) == 0;
            if (anchors.get(i).blockers().length == 0) {
                free.add(anchors.get(i));
                tied = true;
            }
        }
        return tied ? free : List.of();
    }

    private @Nullable Anchor sinkBeside(Region region) {
        for (Anchor sink : sinks) {
            if (floor.grid().areConnected(region, regionAt(sink.node()))) {
                return sink;
            }
        }
        return null;
    }

    private Region regionAt(long node) {
        return Objects.requireNonNull(floor.grid().regionAt(node));
    }

    /** The cheapest route that costs less than a bound, by the efforts as they are now. */
    Task<Optional<Route>> below(double bound) {
        floor.meter().count("relaxedSearches");
        return new Query(bound);
    }

    private final class Query implements Task<Optional<Route>> {
        private final Frontier frontier = new Frontier();
        private final List<Label> labels = new ArrayList<>();
        private final LongIndex closed = new LongIndex();
        private final double bound;
        private @Nullable Survey survey;

        Query(double bound) {
            this.bound = bound;
            for (Passage beginning : beginnings) {
                push(new Label(null, beginning, 0, true));
            }
        }

        @Override
        public Task<Optional<Route>> step() {
            while (!frontier.isEmpty()) {
                Label label = labels.get(frontier.first());
                Passage passage = label.passage();
                if (label.exact() && passage.sink != null) {
                    return Task.done(Optional.of(route(label, passage.sink)));
                }
                if (label.exact() && passage.component == UNKNOWN) {
                    survey = survey != null ? survey : new Survey(passage);
                    survey = survey.advance() ? null : survey;
                    return this;
                }
                frontier.pop();
                if (label.exact()) {
                    expand(label);
                } else if (!closed.contains(componentBeyond(passage))) {
                    push(new Label(label.parent(), passage, label.cost() + cross(passage), true));
                    return this;
                }
            }
            return Task.done(Optional.empty());
        }

        private void expand(Label from) {
            if (closed.add(from.passage().component)) {
                floor.meter().expand();
                for (Passage next : Objects.requireNonNull(passages.get(from.passage().component))) {
                    double walk = efforts.metre()
                            * floor.lattice().cell()
                            * Planar.length(
                                    Node.column(next.exit) - Node.column(from.passage().exit),
                                    Node.row(next.exit) - Node.row(from.passage().exit));
                    push(new Label(from, next, from.cost() + walk + efforts.enter(next.movable), false));
                }
            }
        }

        /** Where the end is not, at least one more movable is to come. */
        private void push(Label label) {
            Passage passage = label.passage();
            double priority =
                    label.cost() + (passage.sink != null || passage.movable < 0 ? 0 : efforts.enter(passage.movable));
            if (priority < bound) {
                frontier.push(priority, labels.size());
                labels.add(label);
            }
        }
    }

    /** The id of the component that a passage leads to, if that has been surveyed. */
    private long componentBeyond(Passage passage) {
        if (passage.component == UNKNOWN) {
            FreeComponent flooded = floor.grid().floodedFrom(regionAt(passage.exit));
            passage.component = flooded.isWhole() && passages.containsKey(flooded.id()) ? flooded.id() : UNKNOWN;
        }
        return passage.component;
    }

    private double cross(Passage passage) {
        return backwards
                ? efforts.cross(passage.movable, passage.exit, passage.entry, false)
                : efforts.cross(passage.movable, passage.entry, passage.exit, false);
    }

    /** Floods the component beyond a passage and finds its keyholes, a few regions at a time. */
    private final class Survey {
        private final Grid grid = floor.grid();

        private final List<Passage> found = new ArrayList<>();

        private final Passage into;
        private @Nullable Passages ways;
        private int done;

        Survey(Passage into) {
            this.into = into;
        }

        /** Says whether it has finished. */
        boolean advance() {
            FreeComponent home = grid.floodFurther(regionAt(into.exit), REGIONS_IN_A_STEP);
            if (!home.isWhole() || passages.containsKey(home.id())) {
                return componentBeyond(into) != UNKNOWN;
            }
            if (ways == null) {
                ways = new Passages(home, grid);
            }
            for (int end = Math.min(done + REGIONS_IN_A_STEP, home.regions().size()); done < end; done++) {
                ways.findBeside(home.regions().get(done), this::add);
            }
            if (done == home.regions().size()) {
                passages.put(home.id(), found);
                into.component = home.id();
            }
            return done == home.regions().size();
        }

        private void add(Passages.Way way) {
            found.add(new Passage(way.movable(), way.entry(), way.exit(), sinkBeside(way.beyond())));
        }
    }

    private Route route(Label last, Anchor sink) {
        List<Route.Crossing> crossings = new ArrayList<>();
        Point after = sink.way().get(0).position();
        Label label = last;
        for (; label.parent() != null; label = label.parent()) {
            Passage passage = label.passage();
            crossings.add(
                    0,
                    new Route.Crossing(
                            new int[] {passage.movable},
                            passage.entry,
                            passage.exit,
                            place(label.parent().passage().exit),
                            after,
                            label.cost()));
            after = place(passage.entry);
        }
        Route route = new Route(sources.get(beginnings.indexOf(label.passage())), crossings, sink, last.cost());
        return backwards ? route.reversed() : route;
    }

    private Point place(long node) {
        return Point.of(floor.lattice().x(Node.column(node)), floor.lattice().y(Node.row(node)));
    }
}
