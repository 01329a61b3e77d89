package dev.namo.planners.crowd;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Agents that chase moving targets through furniture. In each frame the game says where the bodies are, calls {@link
 * #update}, and hands each agent's velocity to its physics engine. A game without one calls {@link #move}.
 *
 * <pre>{@code
 * Crowd crowd = new Crowd(world, Robot.disc(0.25).withSpeed(3));
 * CrowdTarget player = new CrowdTarget(9, 4, 0.5);
 * crowd.addAgent(1, 1).chase(player);
 *
 * // In each frame:
 * crowd.update(1 / 60.0, Budget.ofExpansions(100));
 * crowd.move(1 / 60.0);
 * }</pre>
 *
 * <p><b>Method.</b> All who chase one target follow one cost field, in which furniture costs by its mass and by the
 * room that it has to give way, and they shove what lies on their path. Where that jams, a {@link Planner} searches for
 * pushes that open the keyhole, while the agents go on trying. One of them carries the plan out, and the others keep
 * off the floor that it needs. Agents avoid each other by velocity obstacles, and the one with less way left goes
 * first.
 *
 * <p><b>Guarantee.</b> The same calls with a budget of expansions give the same velocities. Arrival is not guaranteed:
 * agents cannot pull, so a shove can wedge a piece for good.
 *
 * <p><b>Cost.</b> Besides the budget, a few microseconds for each agent in a frame. Memory grows with the floor that
 * lies between the agents and their targets, and a frame with no search for a plan makes next to no garbage.
 *
 * <p>One thread uses a crowd at a time.
 */
public final class Crowd {
    private final Scenery scenery;
    private final JamMarks marks;
    private final CostGrid grid;
    private final Jams jams;
    private final Avoidance avoidance;
    private final Kinematics kinematics;
    private final List<CrowdAgent> agents = new ArrayList<>();
    private final List<CrowdAgent> byRank = new ArrayList<>();
    private final List<Pack> packs = new ArrayList<>();
    private int turn;

    /**
     * A crowd with no agents yet, which plans with {@link Planners#auto}.
     *
     * @param robot each agent's radius, top speed and payload, and the longest chain that a plan may push, by default 3
     * @throws dev.namo.api.UnsupportedProblemException if the robot is not a holonomic disc in free motion, or has a
     *     clearance, a margin or a hold angle
     */
    public Crowd(World world, Robot robot) {
        this(world, robot, Planners.auto());
    }

    /** The same with another planner, which must serve prices, goal regions and the robot's chain. */
    public Crowd(World world, Robot robot, Planner planner) {
        scenery = new Scenery(world, Checks.supported(robot));
        marks = new JamMarks(robot.radius());
        grid = new CostGrid(scenery, marks);
        jams = new Jams(scenery, grid, marks, Objects.requireNonNull(planner, "planner"));
        avoidance = new Avoidance(scenery);
        kinematics = new Kinematics(scenery);
    }

    /** Adds an agent that has no target yet. */
    public CrowdAgent addAgent(double x, double y) {
        CrowdAgent agent = new CrowdAgent(x, y, scenery.robot.speed());
        agents.add(agent);
        byRank.add(agent);
        return agent;
    }

    /** Takes an agent out, if it is in this crowd. */
    public void removeAgent(CrowdAgent agent) {
        agents.remove(agent);
        byRank.remove(agent);
    }

    /** The agents, in the order in which they were added. The list follows the crowd, and cannot be changed. */
    public List<CrowdAgent> agents() {
        return Collections.unmodifiableList(agents);
    }

    /** Says where a movable's own frame is now. One that has not moved may be left out. */
    public void setPose(String id, double x, double y, double heading) {
        scenery.piece(id).setPose(Checks.finite("x", x), Checks.finite("y", y), Checks.finite("heading", heading));
    }

    /** Adds a movable, in place of any that has its id. One that is {@linkplain Obstacle#isStuck stuck} is a wall. */
    public void addMovable(Obstacle movable) {
        scenery.requireNoFixedId(movable);
        if (scenery.find(movable.id()) != null) {
            removeMovable(movable.id());
        }
        grid.redraw(scenery.add(movable));
    }

    /** Takes a movable away, or a wall that was added as one. */
    public void removeMovable(String id) {
        Piece piece = scenery.piece(id);
        scenery.remove(piece);
        grid.redraw(piece);
        jams.forget(piece);
    }

    /** A snapshot of the world, with the movables where they are now. */
    public World world() {
        return scenery.snapshot();
    }

    /**
     * Gives every agent its velocity for the coming frame.
     *
     * @param seconds the length of a frame. With 0, as in a paused game, nothing happens
     * @param budget for all the searches of this frame. They make some progress however small it is
     */
    public void update(double seconds, Budget budget) {
        if (Checks.notNegative("seconds", seconds) == 0) {
            return;
        }
        scenery.reindex();
        grid.followFurniture();
        marks.age(seconds, scenery, grid);
        formPacks();
        for (int i = 0; i < packs.size(); i++) {
            packs.get(i).field.refresh(packs.get(i).agents, seconds);
        }
        search(budget);
        for (int i = 0; i < packs.size(); i++) {
            packs.get(i).followField();
        }
        jams.steer(agents, seconds);
        sortByRank();
        avoidance.steer(byRank, seconds);
        for (int i = 0; i < packs.size(); i++) {
            jams.watch(packs.get(i), seconds);
        }
    }

    /**
     * Moves the agents at their velocities, and the furniture that they push, for a game with no physics engine. Read
     * the result from the agents and from {@link #world}. Nothing has momentum or friction, and heavy things go slowly.
     */
    public void move(double seconds) {
        kinematics.move(agents, Checks.notNegative("seconds", seconds));
    }

    /** Sorts the agents by their targets, and makes each idle until its pack says otherwise. */
    private void formPacks() {
        for (int i = 0; i < packs.size(); i++) {
            packs.get(i).agents.clear();
        }
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            agent.role = CrowdAgent.Role.IDLE;
            agent.rank = Double.POSITIVE_INFINITY;
            agent.preferred.set(0, 0);
            if (agent.target != null) {
                packOf(agent.target).agents.add(agent);
            }
        }
        packs.removeIf(pack -> pack.agents.isEmpty());
        scenery.targets.clear();
        for (int i = 0; i < packs.size(); i++) {
            scenery.targets.add(packs.get(i).target.position);
        }
    }

    private Pack packOf(CrowdTarget target) {
        for (int i = 0; i < packs.size(); i++) {
            if (packs.get(i).target == target) {
                return packs.get(i);
            }
        }
        Pack pack = new Pack(target, grid, scenery, marks);
        packs.add(pack);
        return pack;
    }

    /** The searches take turns to go first. One for a plan takes a whole frame, and fields share theirs. */
    private void search(Budget budget) {
        List<Keyhole> keyholes = jams.keyholes();
        int count = packs.size() + keyholes.size();
        for (int tried = 0; tried < count; tried++) {
            turn = (turn + 1) % count;
            if (turn < packs.size() && packs.get(turn).field.isSearching()) {
                advanceFields(budget.start());
                return;
            }
            if (turn >= packs.size() && keyholes.get(turn - packs.size()).isSearching()) {
                keyholes.get(turn - packs.size()).search(budget);
                return;
            }
        }
    }

    private void advanceFields(Meter meter) {
        try {
            for (int i = 0; i < packs.size(); i++) {
                Pack pack = packs.get((turn + i) % packs.size());
                pack.field.advance(pack.agents, meter);
            }
        } catch (BudgetExhaustedException used) {
            // The rest waits for the next frame.
        }
    }

    /** An insertion sort: the order hardly changes between frames, and the library's sort would make garbage. */
    private void sortByRank() {
        for (int i = 1; i < byRank.size(); i++) {
            for (int at = i; at > 0 && byRank.get(at).rank < byRank.get(at - 1).rank; at--) {
                Collections.swap(byRank, at, at - 1);
            }
        }
    }
}
