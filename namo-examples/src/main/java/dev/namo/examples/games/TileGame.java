package dev.namo.examples.games;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.PlanFollower;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Shape;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A level of tiles with no physics and no thread: a search gets a slice of each frame until it has an answer. */
final class TileGame implements Playable {
    static final String CELLAR = """
            ####################
            #@..c...#...c...c..#
            #.c..c..#.c...#..c.#
            #..#..c.c...c.#.c..#
            #c.#.c..#.##..c...c#
            #..c..#.#..c.###c###
            ##c####.c.c..c.....#
            #...c...####c#..c..#
            #.c..c..#....#c..c.#
            #..#c.c.c..c.c..#..#
            #.c...#.#.c..#.c...#
            ####################
            """;

    /** The character fills its tile, and pushes one crate at a time. */
    static final Robot CHARACTER = Robot.disc(0.5).withStep(1).withChain(1);

    private static final int FRAMES_PER_TILE = 10;
    private static final Prices PRICES = Prices.perMetre(1).withHold(2);

    /** For all the slices of a search together. */
    private static final Budget BUDGET = Budget.ofExpansions(500_000);

    private final Budget slice;
    private World world;
    private Pose character;
    private double facing;
    private String status = "Click a tile to go there.";
    private @Nullable Point goal;
    private @Nullable Search search;
    private @Nullable Trip trip;
    private int framesOnTile;

    private record Trip(Plan plan, PlanFollower follower) {}

    /**
     * A level in which {@code #} is a wall, {@code c} a crate and {@code @} the start, with a budget for each frame.
     */
    TileGame(String level, Budget slice) {
        this.world = worldOf(level);
        this.character = TileGrid.of(1, level).centresOf("@").get(0);
        this.slice = slice;
    }

    static World worldOf(String level) {
        TileGrid tiles = TileGrid.of(1, level);
        World.Builder builder = World.builder().map(tiles.toMap("#"));
        List<Pose> crates = tiles.centresOf("c");
        for (int i = 0; i < crates.size(); i++) {
            builder.movable("crate " + (i + 1), Shape.rectangle(0.9, 0.9), crates.get(i), 20);
        }
        return builder.build();
    }

    /** Sends the character to the tile at a place, once it has got to the one that it is entering. */
    @Override
    public void press(Point place) {
        goal = Point.of(Math.floor(place.x()) + 0.5, Math.floor(place.y()) + 0.5);
    }

    @Override
    public void frame() {
        if (goal != null && framesOnTile == 0) {
            Problem problem = Problem.in(world)
                    .robot(CHARACTER)
                    .actions(ActionSpaces.straightPush())
                    .prices(PRICES)
                    .from(character)
                    .to(goal);
            search = Planners.auto().start(problem, BUDGET);
            goal = null;
            trip = null;
            status = "Planning";
        }
        if (search != null) {
            search.advance(slice).ifPresent(this::takeUp);
        } else if (trip != null) {
            follow(trip.follower());
        }
    }

    private void takeUp(Outcome outcome) {
        search = null;
        status = outcome.toString();
        if (outcome.isSolved()) {
            Plan plan = outcome.orElseThrow();
            trip = new Trip(plan, new PlanFollower(plan, 1 / (FRAMES_PER_TILE * Physics.FRAME)));
        }
    }

    private void follow(PlanFollower follower) {
        Plan.Moment now = follower.advance(Physics.FRAME);
        world = now.world();
        character = now.robot();
        facing = follower.facing();
        if (follower.hasArrived()) {
            framesOnTile = 0;
            trip = null;
        } else {
            framesOnTile = (framesOnTile + 1) % FRAMES_PER_TILE;
        }
    }

    /** Whether the character has somewhere to go. */
    boolean isBusy() {
        return goal != null || search != null || trip != null;
    }

    @Override
    public Sight sight() {
        return new Sight(
                world,
                List.of(character.withHeading(facing)),
                CHARACTER.radius(),
                trip == null ? null : trip.plan(),
                status);
    }
}
