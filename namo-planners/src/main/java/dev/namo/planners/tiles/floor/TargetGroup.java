package dev.namo.planners.tiles.floor;

/**
 * Bodies that share their targets, of which there are as many. Most groups have one.
 *
 * @param tiles for each body and each target, the tiles on which that body meets it; bodies of a kind share one array
 */
@SuppressWarnings("ArrayRecordComponent") // Groups are never compared, and nothing changes them.
public record TargetGroup(int[] bodies, int[][][] tiles) {}
