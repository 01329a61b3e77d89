package dev.namo.planners;

import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.action.ActionSpaces;
import java.util.SplittableRandom;

/** Scenes of our own, after the papers' descriptions, in which furniture blocks furniture. */
final class Puzzles {
    /** After van den Berg's scenario A: a shuts one passage or the other, so it must be moved back later. */
    static final Problem LOCK = Scenes.drawn("""
            ####.###
            S...a..#
            #...a..#
            ####a#.#
            ##G.a..#
            ####.###
            """);

    /** After their scenario B: a large object that small ones hem in. */
    static final Problem HEMMED_IN = Scenes.drawn("""
            S.....###
            ....b.###
            ...caa#.G
            ...daa...
            ....e.###
            ......###
            """);

    /** After Chen's puzzle: pushing the couch c straight on traps the table t; the way is to go round. */
    static final Problem CHEN = Scenes.drawn("""
            #####.###
            S..c.t..G
            .####.###
            ......###
            """);

    /** After LP2 in the 2005 paper: a chair behind the couch keeps it from moving. */
    static final Problem LP2 = Scenes.drawn("""
            S..##..
            ..ba...
            ..ba#..
            ...##.G
            """);

    /** After their LP4: three chairs must go before the couch can. */
    static final Problem LP4 = Scenes.drawn("""
            S....##..
            ....ba#..
            ....ca...
            ....da#..
            .....##.G
            """);

    private Puzzles() {}

    /** A tiny field of walls and boxes, solvable or not, for a disc that pushes straight. */
    static Problem random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        char[] squares = ".....\n".repeat(3).toCharArray();
        squares[0] = 'S';
        squares[16] = 'G';
        for (char thing : "#abcde".toCharArray()) {
            int at = random.nextInt(squares.length);
            while (squares[at] != '.') {
                at = random.nextInt(squares.length);
            }
            squares[at] = thing;
        }
        return Scenes.drawn(new String(squares)).toBuilder()
                .robot(Robot.disc(0.4).withReach(0.25))
                .actions(ActionSpaces.straightPush())
                .resolution(0.13)
                .seed(seed)
                .build();
    }
}
