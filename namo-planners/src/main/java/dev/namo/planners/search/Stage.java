package dev.namo.planners.search;

import dev.namo.api.Problem;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.planners.manipulation.PlacementRules;
import java.util.Locale;

/**
 * The portfolio of {@code auto}, as one table. Until there is a plan, the stages that suit the problem take turns, each
 * with its share of the expansions once its delay is over. The improver then has the plan to itself. Any stage or part
 * can be switched off, to measure what it is worth.
 */
public enum Stage {
    /** For a goal: the cheapest route in the keyhole graph, on the first grid. */
    KEYHOLES(1, 0),
    /** Whole tiles, where the robot has a step or the world happens to lie on a lattice. */
    TILES(16, 0.5),
    /** For a goal: the keyhole graph on finer grids, and with a polygon's true outline. */
    FINER_GRIDS(1, 1),
    /** For a goal: a search over sequences of moves, for when one object to a keyhole is not enough. */
    FALLBACK(8, 1),
    /** For a goal among upright rectangles: the random tree on their exact map, where a box may just fit a slot. */
    EXACT_FITS(0.5, 8),
    /** For targets: one object after another, with others moved aside for a while. */
    REARRANGEMENT(1, 1.5),
    /** For targets: a search over single pushes. */
    SINGLE_PUSHES(0.2, 1.5),
    /** The arguments that there is no plan. */
    PROOFS(1, 1),
    /** For a robot that starts wedged in a gap: a slide out of it, and then the whole portfolio again. */
    SLIDING_START(1, 8),
    /** Makes the plan cheaper, whichever stage found it. */
    IMPROVER(1, 0);

    /** The expansions that the first stage has to itself: some, and some more for each movable. */
    private static final int HEAD_START = 2500;

    private static final int FOR_EACH_MOVABLE = 100;

    /** Or these for each page of the grid in a square as wide as the trip is long, if that is more. */
    private static final int FOR_EACH_PAGE = 20;

    /** And these for a polygon that a disc stands in for, whose walks take a search of their own and often fail. */
    private static final int FOR_MANOEUVRES = 15_000;

    private final double share;
    private final double headStarts;

    /** The parts of the fallback, of the improver and of the tiles stage, which have switches too. */
    public enum Part {
        /** The fallback's edges that open a keyhole, widen it, or shove a chain. */
        KEYHOLE_EDGES,
        /** The fallback's edges that slide one object in a straight line. */
        SLIDE_EDGES,
        /** The fallback's edges that make a short random move. */
        RANDOM_EDGES,
        /** The improver's dropping and replanning of one object's moves. */
        SHORTENING,
        /** The improver's search on a finer grid for a plan that beats the first. */
        SECOND_SEARCH,
        /** The improver's planning of a few moves again, with the rest fixed. */
        STRETCHES,
        /** The improver's continuous changes to holds, placements and walks. */
        POLISHING,
        /** On a large floor of tiles, a trip's search in corridors along its relaxed paths. */
        CORRIDORS,
        /** A trip's search on tiles that tells states apart only by the last load. */
        SHORT_SIGHT,
        /** A trip's search on tiles that tells states apart by the bodies near the robot too. */
        NEARBY_SIGHT,
        /** A trip's search for the cheapest pushes among a few bodies on tiles. */
        CHEAPEST_TRIP,
        /** The proof on tiles that keeps only the bodies where a search got stuck. */
        JAM_PROOF,
        /** The proof on a few tiles that are cropped from a large floor. */
        LOCAL_JAM_PROOF,
        /** The proof on tiles that keeps only the bodies in a window. */
        WINDOW_PROOF,
        /** For targets on tiles, the search for an order in which each body goes in one go. */
        TRANSFERS,
        /** For targets on tiles, the search from the targets back. */
        BACKWARD_SEARCH,
        /** For targets on tiles, ELPLAN beside the tile planner. */
        ELPLAN_ON_TILES,
        /** The search for fewer pushes of one body among the others' on tiles. */
        REROUTING,
        /** The weighted A* for cheaper pushes to targets on tiles. */
        CHEAPER_PUSHES,
        /** The search for an order of a plan's pushes on tiles that has shorter walks. */
        REORDERING
    }

    Stage(double share, double headStarts) {
        this.share = share;
        this.headStarts = headStarts;
    }

    /** Its expansions for each one that the first stage gets. */
    public double share() {
        return share;
    }

    /** The expansions that the first stage gets before this one joins in, unless all before it have finished. */
    public double delay(Problem problem) {
        return headStarts * headStart(problem);
    }

    /** About the most expansions that an easy problem of this size takes. */
    public static double headStart(Problem problem) {
        double movables = problem.world().movables().size();
        boolean manoeuvres = Level.hasStandIn(problem);
        double search = (HEAD_START + FOR_EACH_MOVABLE * movables + (manoeuvres ? FOR_MANOEUVRES : 0))
                * PlacementRules.effort(problem);
        return Math.max(search, labelling(problem));
    }

    /** About the most expansions for labelling the first grid between the start and a far goal. */
    private static double labelling(Problem problem) {
        if (!problem.hasGoal() || problem.robot().step().isPresent()) {
            return 0;
        }
        double metres = GoalSamples.distance(problem, problem.start().position());
        double pages = metres / (Long.SIZE * Level.of(problem, 0).grid().cell());
        return FOR_EACH_PAGE * pages * pages;
    }

    /** Its name in a search's statistics. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
