package dev.namo.examples.games;

import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import java.util.List;

/** A floor, and where the characters start on it. */
record GameLevel(World world, List<Pose> starts) {
    static final String WAREHOUSE = """
            ####################
            #@@@..#......#.....#
            #@@@..#..b...#..c..#
            #.....c......c.....#
            #..c..#....c.#.....#
            #.....#......#..b..#
            ###.#####c####.....#
            #.....#......###c###
            #..b..#.c....#.....#
            #.....#......c...c.#
            #.c...c...b..#.....#
            #.....#......#.....#
            ####################
            """;

    /** On tiles of a metre, {@code #} is a wall, {@code c} a crate, {@code b} a bench and {@code @} a start. */
    static GameLevel of(String text) {
        TileGrid tiles = TileGrid.of(1, text);
        World.Builder world = World.builder().map(tiles.toMap("#"));
        furnish(world, "crate", 0.7, 0.7, tiles.centresOf("c"));
        furnish(world, "bench", 1.6, 0.5, tiles.centresOf("b"));
        return new GameLevel(world.build(), tiles.centresOf("@"));
    }

    private static void furnish(World.Builder world, String kind, double width, double depth, List<Pose> places) {
        for (int i = 0; i < places.size(); i++) {
            world.movable(kind + " " + (i + 1), Shape.rectangle(width, depth), places.get(i), 20);
        }
    }
}
