package dev.namo.planners.crowd;

import dev.namo.api.Budget;
import dev.namo.api.GoalRegion;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.search.Logs;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A jam that is being dealt with: first a search for a plan to the clear floor beyond it, and then that plan. */
final class Keyhole {
    private static final Prices PRICES = Prices.perMetre(1).withHold(2).withWork(0.02);

    /** The first search's expansions. They and the pause before the next double with each failure, a few times. */
    private static final long EXPANSIONS = 10_000;

    /** In furniture a planner's expansion takes about this many of a field's, so it gets that many fewer in a frame. */
    private static final int SLOWER_THAN_A_FIELD = 3;

    private static final double PAUSE_SECONDS = 0.25;
    private static final int MOST_DOUBLINGS = 4;

    /** Unlike a trip's, the search for a keyhole pushes chains unless the robot says otherwise. */
    private static final int USUAL_CHAIN = 3;

    final Pack pack;

    /** Where the agent jammed. */
    final Vector place = new Vector();

    private final CrowdAgent jammed;
    private final Vector beyond = new Vector();
    private final Scenery scenery;
    private final CostGrid grid;
    private final Search search;
    private @Nullable Opening opening;
    private List<String> moved = List.of();
    private boolean over;

    Keyhole(Pack pack, CrowdAgent jammed, Vector beyond, Scenery scenery, CostGrid grid, Planner planner) {
        this.pack = pack;
        this.jammed = jammed;
        this.scenery = scenery;
        this.grid = grid;
        this.beyond.set(beyond);
        place.set(jammed.position);
        Robot robot = scenery.robot;
        // A disc spins a piece unless it pushes stably, so other pushes are tried only when those fail.
        Problem problem = Problem.in(scenery.snapshot())
                .robot(robot.withChain(robot.chain().orElse(USUAL_CHAIN)))
                .actions(pack.failedSearches % 2 == 0 ? ActionSpaces.stablePush() : ActionSpaces.push())
                .prices(PRICES)
                .overlap(robot.radius() / 4)
                .from(jammed.x(), jammed.y())
                .to(GoalRegion.near(Point.of(beyond.x, beyond.y), 2 * robot.radius()));
        search = planner.start(problem, Budget.ofExpansions(EXPANSIONS * backOff()));
    }

    boolean isSearching() {
        return !over && opening == null;
    }

    boolean isOver() {
        return over;
    }

    /** Gives the search a slice, and takes up its plan if that still fits. */
    void search(Budget slice) {
        Optional<Outcome> outcome;
        try {
            outcome = search.advance(slice.withExpansions(slice.start().expansionsLeft() / SLOWER_THAN_A_FIELD));
        } catch (IllegalArgumentException squeezed) {
            // The engine had pressed the agent too deeply into something. The next jam starts from another place.
            over = true;
            return;
        } catch (IllegalStateException bug) {
            // The validator has rejected a plan. A game is better served by more shoving than by a crash.
            Logs.of(Crowd.class).warn("the search for a way through the jam at ({}, {}) failed", place.x, place.y, bug);
            over = true;
            return;
        }
        if (outcome.isPresent()) {
            take(outcome.get());
        }
    }

    private void take(Outcome outcome) {
        pack.failedSearches = outcome.isSolved() ? 0 : pack.failedSearches + 1;
        pack.secondsToNextSearch = PAUSE_SECONDS * backOff();
        if (!outcome.isSolved() || !fits(outcome.orElseThrow())) {
            over = true;
            return;
        }
        Plan plan = outcome.orElseThrow();
        moved = plan.movedObjects();
        opening = new Opening(plan.steps(), jammed, pack.agents, scenery, grid);
    }

    /** The factor on the expansions of a search and on the pause after it. */
    private int backOff() {
        return 1 << Math.min(MOST_DOUBLINGS, pack.failedSearches);
    }

    /** Whether the pieces that a plan moves still stand about where they did when the search began. */
    private boolean fits(Plan plan) {
        for (String id : plan.movedObjects()) {
            Piece piece = scenery.find(id);
            if (piece == null) {
                return false;
            }
            Point planned = plan.initialWorld().movable(id).pose().toWorld(piece.centroid());
            if (piece.centre.distanceTo(planned.x(), planned.y()) > scenery.robot.radius()) {
                return false;
            }
        }
        return !plan.steps().isEmpty();
    }

    /** Steers the agent that opens the keyhole, and keeps the others out of its way. */
    void steer(List<CrowdAgent> agents, double seconds) {
        Opening plan = opening;
        if (plan == null) {
            // The jam may give way, or the agent find another, while the search runs.
            over |= !pack.agents.contains(jammed) || jammed.position.distanceTo(place) > place.distanceTo(beyond);
            return;
        }
        over |= !pack.agents.contains(plan.agent) || plan.steer(seconds) != Opening.Progress.UNDER_WAY;
        if (over) {
            return;
        }
        double costBeyond = pack.field.costFrom(beyond);
        double through = Double.isFinite(costBeyond) ? costBeyond + 2 * scenery.robot.radius() : 0;
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent other = agents.get(i);
            boolean isThrough = other.target == pack.target && other.rank < through;
            boolean hasPlan = other.role == CrowdAgent.Role.WALKING || other.role == CrowdAgent.Role.PUSHING;
            if (!hasPlan && !isThrough && plan.claim.keepOff(other)) {
                // Those in the claim go before all others, from the opener outwards, so that they can get out.
                other.rank = -1 / other.position.distanceTo(plan.agent.position) - 1;
            }
        }
        plan.agent.rank = Double.NEGATIVE_INFINITY;
    }

    /** Whether it has a plan that moves a piece. */
    boolean moves(Piece piece) {
        return moved.contains(piece.id());
    }
}
