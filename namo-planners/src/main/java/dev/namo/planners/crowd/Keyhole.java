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
import dev.namo.api.Step;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A jam that is being dealt with: first a search for a plan to the clear floor beyond it, and then that plan. */
final class Keyhole {
    private static final Prices PRICES = Prices.perMetre(1).withHold(2).withWork(0.02);
    private static final Budget WHOLE_SEARCH = Budget.ofExpansions(60_000);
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
        Problem problem = Problem.in(scenery.snapshot())
                .robot(robot.withChain(robot.chain().orElse(USUAL_CHAIN)))
                .actions(ActionSpaces.stablePush())
                .prices(PRICES)
                .overlap(robot.radius() / 4)
                .from(jammed.x(), jammed.y())
                .to(GoalRegion.near(Point.of(beyond.x, beyond.y), 2 * robot.radius()));
        search = planner.start(problem, WHOLE_SEARCH);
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
            outcome = search.advance(slice);
        } catch (IllegalArgumentException squeezed) {
            // The engine had pressed the agent too deeply into something. The next jam starts from another place.
            over = true;
            return;
        }
        if (outcome.isPresent()) {
            over = !outcome.get().isSolved() || !fits(outcome.get().orElseThrow());
            if (!over) {
                List<Step> steps = outcome.get().orElseThrow().steps();
                moved = outcome.get().orElseThrow().movedObjects();
                opening = new Opening(steps, jammed, pack.agents, scenery, grid);
            }
        }
    }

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
            over |= !pack.agents.contains(jammed) || jammed.position.distanceTo(beyond) < 2 * scenery.robot.radius();
            return;
        }
        over |= !pack.agents.contains(plan.agent) || plan.steer(seconds) != Opening.Progress.UNDER_WAY;
        if (over) {
            return;
        }
        double through = pack.field.costFrom(beyond) + 4 * scenery.robot.radius();
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent other = agents.get(i);
            boolean isThrough = other.target == pack.target && other.rank < through;
            boolean hasPlan = other.role == CrowdAgent.Role.WALKING || other.role == CrowdAgent.Role.PUSHING;
            if (!hasPlan && !isThrough && plan.claim.keepOff(other)) {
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
