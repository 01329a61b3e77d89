package dev.namo.examples.bench;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.simulation.Noise;
import dev.namo.examples.physics.TeamSimulation;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/** Three bases in dyn4j cross through one door with a crate in it, each held up at random. It prints a table. */
public final class FleetBenchmark {
    private static final double MOST_SECONDS = 400;

    private static final List<Robot> BASES = List.of(
            Robot.disc(0.25).withDrive(Drive.DIFFERENTIAL).withSpeed(0.8).withAcceleration(0.5),
            Robot.disc(0.3).withSpeed(0.6).withAcceleration(0.5),
            Robot.polygon(Shape.rectangle(0.6, 0.45))
                    .withDrive(Drive.DIFFERENTIAL)
                    .withAcceleration(0.8));

    private FleetBenchmark() {}

    /** Takes the number of runs, by default 100, and the first seed. */
    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 1;
        System.out.println(
                "| Passing order | Runs | Arrived | With a contact | Objects pushed | Delays | Mean seconds |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        for (boolean inOrder : List.of(true, false)) {
            List<TeamSimulation> all = new ArrayList<>();
            for (int seed = first; seed < first + runs; seed++) {
                TeamSimulation run = run(seed, inOrder);
                if (inOrder && (!run.arrived() || !run.contacts().isEmpty())) {
                    System.err.println("seed " + seed + ": arrived " + run.arrived() + ", contacts " + run.contacts());
                }
                all.add(run);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %d | %d | %d | %d | %.0f |%n",
                    inOrder ? "Kept" : "Ignored",
                    runs,
                    all.stream().filter(TeamSimulation::arrived).count(),
                    all.stream().filter(run -> !run.contacts().isEmpty()).count(),
                    all.stream()
                            .mapToInt(run -> run.plan().movedObjects().size())
                            .sum(),
                    all.stream().mapToInt(TeamSimulation::delays).sum(),
                    all.stream().mapToDouble(TeamSimulation::seconds).average().orElse(0));
        }
    }

    static TeamSimulation run(long seed, boolean inOrder) {
        return TeamSimulation.run(team(seed), Noise.TYPICAL, seed, inOrder, MOST_SECONDS);
    }

    /** Two rooms. Two of the robots go one way and the third the other, and a second crate covers one's goal. */
    static TeamProblem team(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double door = 2 + 2 * random.nextDouble();
        World.Builder world = World.builder()
                .bounds(0, 0, 12, 6)
                .fixed(Shape.box(5.9, 0, 6.1, door - 0.65))
                .fixed(Shape.box(5.9, door + 0.65, 6.1, 6))
                .movable("crate", Shape.rectangle(0.7, 0.7), Pose.of(6, door, 0.2 * (random.nextDouble() - 0.5)), 12);
        List<Pose> west = places(random, 1.5);
        List<Pose> east = places(random, 9);
        List<Robot> bases = new ArrayList<>(BASES);
        Collections.shuffle(bases, random);
        List<TeamMember> members = new ArrayList<>();
        for (int i = 0; i < bases.size(); i++) {
            Pose start = (i == 1 ? east : west).get(i);
            Pose goal = (i == 1 ? west : east).get(i);
            members.add(TeamMember.of("base " + (i + 1), bases.get(i), ActionSpaces.stablePush(), start)
                    .to(goal.x(), goal.y()));
        }
        world.movable("box", Shape.rectangle(0.5, 0.5), east.get(0), 8);
        return TeamProblem.of(world.build(), members, shared -> shared.tolerance(0.1));
    }

    /** Three places in a room, one in each third of its depth, in a random order. */
    private static List<Pose> places(Random random, double left) {
        List<Pose> places = new ArrayList<>();
        for (double y : List.of(1.4, 3.0, 4.6)) {
            places.add(Pose.of(left + 1.5 * random.nextDouble(), y, Math.PI * (2 * random.nextDouble() - 1)));
        }
        Collections.shuffle(places, random);
        return places;
    }
}
