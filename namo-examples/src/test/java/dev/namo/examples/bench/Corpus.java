package dev.namo.examples.bench;

import dev.namo.api.Bounds;
import dev.namo.api.Drive;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.BoxFieldGenerator;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.generate.RearrangementGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Generated problems of every kind. No planner has a say in making them, so they stay as they are when one changes. */
final class Corpus {
    /** The seeds of the first floors with long boxes that take three grasps or more. */
    private static final long[] COUPLED = {1, 20, 27, 43, 44, 63, 77, 103, 117, 121, 129, 138};

    /** The seeds of the first levels of tiles that have a plan. */
    private static final long[] TILES = {0, 4, 6, 7, 9, 10, 11, 12, 14, 17, 19, 25};

    private static final double MAP_CELL = 0.05;

    private final Map<String, List<Entry>> kinds = new LinkedHashMap<>();

    /** A problem's name within its kind, and the planning of it. */
    record Entry(String name, Supplier<CorpusResult> planning) {}

    private Corpus() {}

    /** The problems by their kind. */
    static Map<String, List<Entry>> kinds() throws IOException {
        Corpus corpus = new Corpus();
        corpus.addFloors();
        corpus.addClutter();
        corpus.addLattices();
        corpus.addRealBases();
        corpus.addTeams();
        return corpus.kinds;
    }

    private void addFloors() throws IOException {
        add("rooms", "4-rooms", seeds(6), seed -> FurnishedFloors.of(2, seed));
        add("rooms", "16-rooms", seeds(6), seed -> FurnishedFloors.of(4, seed));
        add("rooms", "decoys", seeds(6), seed -> new Lp1Generator()
                .generate(seed)
                .problem());

        List<Problem> walks = Scenarios.named(Scenarios.GENERATED).problems();
        add("maps", "walk", seeds(6), trip -> walks.get((int) trip));
        add("maps", "9-rooms", seeds(6), seed -> withWallsInAMap(FurnishedFloors.of(3, seed)));

        for (Base base : Base.values()) {
            LongFunction<Problem> priced = seed -> base.pricedIn(FurnishedFloors.of(2, seed));
            add("rooms-priced", name(base), seeds(8), priced);
            add("rooms-turned", name(base), seeds(8), turned(priced));
        }
    }

    private void addClutter() {
        LongFunction<Problem> room = seed -> ClutteredRooms.room(ClutteredRooms.NAMES.get(0), seed);
        for (Base base : Base.values()) {
            String kind = "clutter-" + name(base);
            LongFunction<Problem> priced = seed -> base.pricedIn(room.apply(seed));
            add(kind, "room", seeds(8), seed -> base.in(room.apply(seed)));
            add(kind + "-priced", "room", seeds(8), priced);
            add(kind + "-turned", "room", seeds(8), turned(priced));
        }
    }

    private void addLattices() {
        LongFunction<Problem> coupled = seed -> TileLevels.withLongBoxes(new Random(seed));
        add("coupled", "floor", COUPLED, coupled);
        add("coupled-turned", "floor", COUPLED, turned(coupled));
        add("pushing", "20-boxes", seeds(12), new BoxFieldGenerator(20)::generate);
        add("tiles", "260-crates", TILES, seed -> TileLevels.withCrates(260, new Random(seed)));

        RearrangementGenerator five = new RearrangementGenerator();
        add("rearrangement", "5-boxes", seeds(4), seed -> five.generate(seed).problem());
        add("rearrangement", "detours", seeds(4), seed -> five.withDetours(2)
                .generate(seed)
                .problem());
        add("rearrangement", "10-boxes", seeds(4), seed -> five.withObjects(10)
                .generate(seed)
                .problem());
    }

    private void addRealBases() {
        Robot box = Robot.polygon(Shape.rectangle(0.6, 0.4)).withReach(0.2).withDrive(Drive.DIFFERENTIAL);
        Robot wary = Robot.disc(0.25)
                .withReach(0.2)
                .withClearance(0.05)
                .withMargin(0.15)
                .withLoadClearance(0.03);
        addBase("box", box);
        addBase("forward-only", box.withReverse(false));
        addBase("car", box.withTurningRadius(0.6));
        addBase("margin", wary);
        addBase("payload", box.withPayload(25).withHoldAngle(0.3));
        add("bases", "drag", seeds(3), seed -> FurnishedFloors.of(2, seed).toBuilder()
                .actions(ActionSpaces.drag())
                .build());
    }

    private void addBase(String name, Robot robot) {
        add("bases", name, seeds(3), seed -> FurnishedFloors.of(2, seed).toBuilder()
                .robot(robot)
                .build());
    }

    private void addTeams() throws IOException {
        for (long seed : seeds(6)) {
            addTeam("4-in-4-rooms-" + seed, TeamBenchmark.inRooms(FurnishedFloors.of(2, seed), 4, seed, trip -> true));
        }
        addTeam("10-on-tiles", TeamBenchmark.named("10-on-" + Scenarios.GENERATED));
        addTeam("30-on-tiles", TeamBenchmark.named("30-on-" + Scenarios.GENERATED));
        addTeam("400-on-crowded-tiles", TeamBenchmark.crowded(400, 0, 1));
        addTeam("150-among-30-crates", TeamBenchmark.crowded(150, 30, 1));
    }

    private void addTeam(String name, TeamProblem team) {
        entries("teams").add(new Entry(name, () -> CorpusResult.of(team)));
    }

    private void add(String kind, String name, long[] seeds, LongFunction<Problem> generator) {
        for (long seed : seeds) {
            entries(kind).add(new Entry(name + "-" + seed, () -> CorpusResult.of(generator.apply(seed))));
        }
    }

    private List<Entry> entries(String kind) {
        return kinds.computeIfAbsent(kind, key -> new ArrayList<>());
    }

    private static long[] seeds(int count) {
        return LongStream.rangeClosed(1, count).toArray();
    }

    private static String name(Base base) {
        return base.name().toLowerCase(Locale.ROOT);
    }

    private static LongFunction<Problem> turned(LongFunction<Problem> generator) {
        return seed -> TurnedProblems.of(generator.apply(seed), seed);
    }

    /** The floor's walls are boxes along the axes, and its corner is the origin. */
    private static Problem withWallsInAMap(Problem problem) {
        World floor = problem.world();
        List<Bounds> walls = floor.fixed().obstacles().stream()
                .map(wall -> wall.shape().bounds())
                .toList();
        int side = (int) Math.round(floor.bounds().width() / MAP_CELL);
        OccupancyMap.Cells cells = (column, row) ->
                walls.stream().anyMatch(wall -> wall.contains((column + 0.5) * MAP_CELL, (row + 0.5) * MAP_CELL));
        World.Builder mapped = World.builder().map(OccupancyMap.of(side, side, MAP_CELL, Pose.ORIGIN, cells));
        floor.movables().forEach(mapped::movable);
        return problem.toBuilder().world(mapped.build()).build();
    }
}
