package dev.namo.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks and manipulations, one after another, from a start in a world. */
public final class Plan {
    /** Progress counts a turn of one radian as this many metres, so that turning on the spot takes time too. */
    private static final double METRES_PER_RADIAN = 0.25;

    private final World world;
    private final Pose start;
    private final List<Step> steps;

    // Made when first needed, since most plans are never played. Threads that race make equal, immutable ones.
    private @Nullable List<World> worlds;
    private @Nullable Milestones byProgress;
    private @Nullable Milestones byDistance;

    /**
     * A moment of a plan.
     *
     * @param robot where the robot is
     * @param world where the objects are
     * @param step the index of the step under way, or -1 in a plan without steps
     */
    public record Moment(Pose robot, World world, int step) {}

    private Plan(World world, Pose start, List<Step> steps) {
        this.world = world;
        this.start = start;
        this.steps = steps;
    }

    /** The plan of taking steps from a start. They must name movables of the world; nothing else is checked here. */
    public static Plan of(World world, Pose start, List<Step> steps) {
        Plan plan = new Plan(world, Objects.requireNonNull(start, "start"), List.copyOf(steps));
        for (String id : plan.movedObjects()) {
            if (world.find(id).isEmpty()) {
                throw new IllegalArgumentException("no movable has the id \"" + id + "\"");
            }
        }
        return plan;
    }

    /** The steps. There are none if the start already meets the goal. */
    public List<Step> steps() {
        return steps;
    }

    /** Where the robot starts. */
    public Pose start() {
        return start;
    }

    /** Where the robot ends. */
    public Pose end() {
        return steps.isEmpty() ? start : steps.get(steps.size() - 1).end();
    }

    /** The world before the first step. */
    public World initialWorld() {
        return world;
    }

    /** The world after the step with an index. */
    public World worldAfter(int step) {
        return worlds().get(Objects.checkIndex(step, steps.size()) + 1);
    }

    /** The world after the last step. */
    public World finalWorld() {
        return worlds().get(steps.size());
    }

    private List<World> worlds() {
        List<World> known = worlds;
        if (known == null) {
            List<World> all = new ArrayList<>(List.of(world));
            World now = world;
            for (Step step : steps) {
                for (Step.Move move : step.moved()) {
                    now = now.move(move.id(), move.end());
                }
                all.add(now);
            }
            known = List.copyOf(all);
            worlds = known;
        }
        return known;
    }

    /** The ids of the objects that move, each once, in the order in which they first do. */
    public List<String> movedObjects() {
        Set<String> ids = new LinkedHashSet<>();
        for (Step step : steps) {
            for (Step.Move move : step.moved()) {
                ids.add(move.id());
            }
        }
        return List.copyOf(ids);
    }

    /** The number of steps that move something. */
    public int manipulations() {
        return (int) steps.stream().filter(step -> !step.isWalk()).count();
    }

    /** The {@linkplain Obstacle#work work} done on all objects, in kg·m. */
    public double work() {
        double work = 0;
        for (Step step : steps) {
            for (Step.Move move : step.moved()) {
                Obstacle obstacle = initialWorld().movable(move.id());
                for (int i = 1; i < move.path().size(); i++) {
                    work += obstacle.work(move.path().get(i - 1), move.path().get(i));
                }
            }
        }
        return work;
    }

    /** The distance that the robot covers with empty hands. */
    public double walked() {
        return steps.stream().filter(Step::isWalk).mapToDouble(Step::length).reduce(0, Double::sum);
    }

    /** The distance that the robot covers in all. */
    public double length() {
        return byDistance().total();
    }

    /**
     * The robot and the world part of the way through. Progress runs from 0 to 1, evenly with the robot's distance
     * plus a quarter of a metre for each radian that it turns. Above 1 it stays at the end.
     */
    public Moment at(double progress) {
        if (!(progress >= 0)) {
            throw new IllegalArgumentException("progress must be 0 or more, but is " + progress);
        }
        Milestones milestones = byProgress;
        if (milestones == null) {
            milestones = new Milestones(steps, METRES_PER_RADIAN);
            byProgress = milestones;
        }
        return moment(milestones, Math.min(1, progress) * milestones.total());
    }

    /**
     * The robot and the world once the robot has covered some metres, or at the end from {@link #length} on. To follow
     * a plan frame by frame, add speed times the frame's time to the distance. A turn on the spot covers no distance,
     * so it happens at once; {@link #at} gives it time.
     *
     * <p>After the first call, this and {@code at} take time logarithmic in the plan's poses.
     */
    public Moment atDistance(double metres) {
        Require.notNegative("distance", metres);
        return moment(byDistance(), metres);
    }

    private Milestones byDistance() {
        Milestones milestones = byDistance;
        if (milestones == null) {
            milestones = new Milestones(steps, 0);
            byDistance = milestones;
        }
        return milestones;
    }

    private Moment moment(Milestones milestones, double along) {
        return milestones
                .locate(along)
                .map(place -> moment(place.step(), place.to(), place.fraction()))
                .orElseGet(() -> new Moment(end(), finalWorld(), steps.size() - 1));
    }

    private Moment moment(int index, int to, double fraction) {
        Step step = steps.get(index);
        Pose before = step.robot().get(to - 1);
        Pose after = step.robot().get(to);
        Pose robot = before.toward(after, fraction);
        World now = worlds().get(index);
        for (Step.Move move : step.moved()) {
            Pose held = before.toLocal(move.path().get(to - 1))
                    .toward(after.toLocal(move.path().get(to)), fraction);
            now = now.move(move.id(), robot.toWorld(held));
        }
        return new Moment(robot, now, index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan
                && start.equals(plan.start)
                && steps.equals(plan.steps)
                && initialWorld().equals(plan.initialWorld());
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, steps);
    }

    @Override
    public String toString() {
        int moved = movedObjects().size();
        return String.format(
                Locale.ROOT,
                "%d %s moved in %d %s, %.2f m walked",
                moved,
                moved == 1 ? "object" : "objects",
                manipulations(),
                manipulations() == 1 ? "manipulation" : "manipulations",
                walked());
    }
}
