package dev.namo.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pushing puzzle given cell by cell, for bodies that no {@link Obstacle} can be: any set of cells, with holes or in
 * pieces. The agent steps one cell along an axis and shoves all that it meets, and all that those meet. If any of them
 * would enter a wall or leave the floor, nothing moves. These are the rules of PushWorld.
 *
 * <p>A body's place is its corner: the least x and the least y of its cells.
 */
public final class TilePuzzle {
    /** The most cells along each side. */
    public static final int LONGEST_SIDE = 1000;

    private final int columns;
    private final int rows;
    private final Set<Cell> walls;
    private final Set<Cell> keepOut;
    private final Map<String, Cell> targets;
    private final @Nullable Cell goal;
    private final Set<Cell> agent;
    private final Map<String, Set<Cell>> bodies;

    /** A cell, counted from 0. It makes no difference which way y points. */
    public record Cell(int x, int y) {}

    private TilePuzzle(Builder given) {
        columns = given.columns;
        rows = given.rows;
        walls = Collections.unmodifiableSet(new LinkedHashSet<>(given.walls));
        keepOut = Collections.unmodifiableSet(new LinkedHashSet<>(given.keepOut));
        targets = Collections.unmodifiableMap(new LinkedHashMap<>(given.targets));
        goal = given.goal;
        agent = given.agent;
        bodies = Collections.unmodifiableMap(new LinkedHashMap<>(given.bodies));
    }

    private TilePuzzle(TilePuzzle before, Set<Cell> agent, Map<String, Set<Cell>> bodies) {
        columns = before.columns;
        rows = before.rows;
        walls = before.walls;
        keepOut = before.keepOut;
        targets = before.targets;
        goal = before.goal;
        this.agent = agent;
        this.bodies = Collections.unmodifiableMap(bodies);
    }

    /** Starts a puzzle on an empty floor. */
    public static Builder builder(int columns, int rows) {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > LONGEST_SIDE) {
            throw new IllegalArgumentException(
                    "a puzzle needs from 1 to " + LONGEST_SIDE + " cells each way, but is " + columns + " by " + rows);
        }
        return new Builder(columns, rows);
    }

    /** The least x and the least y of some cells. */
    public static Cell corner(Collection<Cell> cells) {
        int x = Integer.MAX_VALUE;
        int y = Integer.MAX_VALUE;
        for (Cell cell : cells) {
            x = Math.min(x, cell.x());
            y = Math.min(y, cell.y());
        }
        return new Cell(x, y);
    }

    /** The cells along x. */
    public int columns() {
        return columns;
    }

    /** The cells along y. */
    public int rows() {
        return rows;
    }

    /** The cells that nothing may enter. */
    public Set<Cell> walls() {
        return walls;
    }

    /** The cells that the agent may not enter, though bodies may. */
    public Set<Cell> keepOut() {
        return keepOut;
    }

    /** The agent's cells. */
    public Set<Cell> agent() {
        return agent;
    }

    /** Each body's cells, by id. */
    public Map<String, Set<Cell>> bodies() {
        return bodies;
    }

    /** Where bodies' corners must end, by id. */
    public Map<String, Cell> targets() {
        return targets;
    }

    /** Where the agent's corner must end, if anywhere. */
    public Optional<Cell> goal() {
        return Optional.ofNullable(goal);
    }

    /** Whether the agent is at its goal and every body on its target. */
    public boolean isSolved() {
        for (Map.Entry<String, Cell> target : targets.entrySet()) {
            if (!corner(Objects.requireNonNull(bodies.get(target.getKey()))).equals(target.getValue())) {
                return false;
            }
        }
        return goal == null || corner(agent).equals(goal);
    }

    /** The puzzle after the agent's step along an axis, or nothing if that is blocked. */
    public Optional<TilePuzzle> after(int dx, int dy) {
        if (Math.abs((long) dx) + Math.abs((long) dy) != 1) {
            throw new IllegalArgumentException("a step goes one cell along an axis, but this is " + dx + " by " + dy);
        }
        Set<Cell> stepped = shifted(agent, dx, dy);
        Map<String, Set<Cell>> next = new LinkedHashMap<>(bodies);
        List<String> standing = new ArrayList<>(bodies.keySet());
        Set<Cell> taken = new HashSet<>(stepped);
        for (int i = 0; i < standing.size(); i++) {
            Set<Cell> cells = Objects.requireNonNull(bodies.get(standing.get(i)));
            if (!Collections.disjoint(taken, cells)) {
                Set<Cell> shoved = shifted(cells, dx, dy);
                taken.addAll(shoved);
                next.put(standing.remove(i), shoved);
                i = -1;
            }
        }
        for (Cell cell : taken) {
            if (!isInside(cell, columns, rows) || walls.contains(cell)) {
                return Optional.empty();
            }
        }
        return Collections.disjoint(keepOut, stepped)
                ? Optional.of(new TilePuzzle(this, stepped, next))
                : Optional.empty();
    }

    private static boolean isInside(Cell cell, int columns, int rows) {
        return cell.x() >= 0 && cell.x() < columns && cell.y() >= 0 && cell.y() < rows;
    }

    private static Set<Cell> shifted(Set<Cell> cells, int dx, int dy) {
        Set<Cell> shifted = new LinkedHashSet<>();
        for (Cell cell : cells) {
            shifted.add(new Cell(cell.x() + dx, cell.y() + dy));
        }
        return Collections.unmodifiableSet(shifted);
    }

    @Override
    public String toString() {
        return bodies.size() + " bodies and " + targets.size() + " targets on " + columns + " x " + rows + " cells";
    }

    /** Gathers a puzzle's cells. */
    public static final class Builder {
        private final int columns;
        private final int rows;
        private final Set<Cell> walls = new LinkedHashSet<>();
        private final Set<Cell> keepOut = new LinkedHashSet<>();
        private final Map<String, Set<Cell>> bodies = new LinkedHashMap<>();
        private final Map<String, Cell> targets = new LinkedHashMap<>();
        private Set<Cell> agent = Set.of();
        private @Nullable Cell goal;

        private Builder(int columns, int rows) {
            this.columns = columns;
            this.rows = rows;
        }

        /** Adds to {@link TilePuzzle#walls}. */
        public Builder walls(Collection<Cell> cells) {
            walls.addAll(inside("a wall", cells));
            return this;
        }

        /** Adds to {@link TilePuzzle#keepOut}. */
        public Builder keepOut(Collection<Cell> cells) {
            keepOut.addAll(inside("a keepOut cell", cells));
            return this;
        }

        /** Sets {@link TilePuzzle#agent}. */
        public Builder agent(Collection<Cell> cells) {
            agent = inside("the agent", cells);
            return this;
        }

        /** Adds to {@link TilePuzzle#bodies}. */
        public Builder body(String id, Collection<Cell> cells) {
            if (cells.isEmpty() || bodies.containsKey(Require.id(id))) {
                throw new IllegalArgumentException(
                        "\"" + id + (cells.isEmpty() ? "\" has no cell" : "\" is the id of two bodies"));
            }
            bodies.put(id, inside('"' + id + '"', cells));
            return this;
        }

        /** Adds to {@link TilePuzzle#targets}. */
        public Builder target(String id, Cell corner) {
            inside("the target of \"" + id + '"', List.of(corner));
            targets.put(id, corner);
            return this;
        }

        /** Sets {@link TilePuzzle#goal}. */
        public Builder goal(Cell corner) {
            inside("the goal", List.of(corner));
            goal = corner;
            return this;
        }

        private Set<Cell> inside(String what, Collection<Cell> cells) {
            for (Cell cell : cells) {
                if (!isInside(cell, columns, rows)) {
                    throw new IllegalArgumentException(what + " is off the floor, at " + place(cell));
                }
            }
            return Collections.unmodifiableSet(new LinkedHashSet<>(cells));
        }

        private static String place(Cell cell) {
            return "(" + cell.x() + ", " + cell.y() + ")";
        }

        /**
         * The puzzle.
         *
         * @throws IllegalArgumentException if it has no agent, nothing to do, or two things in one cell
         */
        public TilePuzzle build() {
            if (agent.isEmpty() || (goal == null && targets.isEmpty())) {
                throw new IllegalArgumentException(
                        "a puzzle needs " + (agent.isEmpty() ? "an agent" : "a goal or a target"));
            }
            for (String id : targets.keySet()) {
                if (!bodies.containsKey(id)) {
                    throw new IllegalArgumentException("\"" + id + "\" has a target, but is no body of the puzzle");
                }
            }
            Map<Cell, String> owners = new HashMap<>();
            claim("a keepOut cell", keepOut, owners);
            claim("the agent", agent, owners);
            owners.keySet().removeAll(keepOut);
            claim("a wall", walls, owners);
            for (Map.Entry<String, Set<Cell>> body : bodies.entrySet()) {
                claim('"' + body.getKey() + '"', body.getValue(), owners);
            }
            return new TilePuzzle(this);
        }

        private static void claim(String who, Set<Cell> cells, Map<Cell, String> owners) {
            for (Cell cell : cells) {
                String other = owners.put(cell, who);
                if (other != null) {
                    throw new IllegalArgumentException(who + " overlaps " + other + " at " + place(cell));
                }
            }
        }
    }
}
