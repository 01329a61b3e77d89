package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Loops;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A best-first search over {@link SinglePushes}. States are the objects' poses and the robot's component. */
public final class JointSearch implements Task<Boolean> {
    /**
     * The fast mode trusts the estimate this many times as much as the pushes made. More is quicker, and gives longer
     * plans.
     */
    private static final double GREED = 4;
    /** Among equal sums, a state with less left to do and fewer new holds goes first. */
    private static final double TIE = 1.0 / 4096;
    /** The states that may wait. Each takes some hundreds of bytes. */
    private static final int MOST_STATES = 1_000_000;

    private final Workspace space;
    private final boolean optimal;
    private final List<List<DistanceToTarget>> distances = new ArrayList<>();
    private final Frontier frontier = new Frontier();
    private final List<Entry> entries = new ArrayList<>();
    private final LongIndex closed = new LongIndex();

    private record Entry(JointState state, double pushes) {}

    private JointSearch(Workspace space, boolean optimal) {
        this.space = space;
        this.optimal = optimal;
    }

    /** The search for any solution, or for one with the fewest pushes. It says whether it has offered a plan. */
    public static Task<Boolean> of(Workspace space, boolean optimal) {
        JointSearch search = new JointSearch(space, optimal);
        return Loops.each(IntStream.range(0, space.size()).boxed().toList(), search::measure)
                .then(any -> {
                    search.add(space.start(), 0);
                    return search;
                });
    }

    private Task<Boolean> measure(int object) {
        Configuration alone = space.start().configuration().only(other -> other == object);
        distances.add(new ArrayList<>());
        return Loops.each(space.targets().of(object), target -> new DetourField(space, alone, object, target)
                .map(field -> distances.get(object).add(new DistanceToTarget(space, object, target, field))));
    }

    @Override
    public Task<Boolean> step() {
        if (frontier.isEmpty() || entries.size() > MOST_STATES) {
            if (!frontier.isEmpty()) {
                space.noteFailure("a search had more states than it may keep");
            }
            return Task.done(false);
        }
        Entry entry = entries.get(frontier.pop());
        JointState state = entry.state();
        space.meter().expand();
        if (!closed.add(SinglePushes.key(space, state))) {
            return this;
        }
        Task<Boolean> finished = SinglePushes.mayRest(space, state) && space.isSolved(state)
                ? SinglePushes.finish(space, state)
                : Task.done(false);
        return finished.then(offered -> offered
                ? Task.done(true)
                : new SinglePushes(space, state).then(neighbours -> {
                    neighbours.forEach(next -> add(
                            next,
                            entry.pushes() + (SinglePushes.keepsHold(next.branch()) ? 1 : optimal ? 1 + TIE : 2)));
                    return this;
                }));
    }

    private void add(JointState state, double pushes) {
        double left = space.targets()
                .leastSum(
                        (object, target) -> pushesLeft(
                                distances.get(object).get(target),
                                state.configuration().pose(object)),
                        space.meter());
        if (left < Double.POSITIVE_INFINITY) {
            frontier.push(pushes + (optimal ? 1 + TIE * TIE : GREED) * left, entries.size());
            entries.add(new Entry(state, pushes));
        }
    }

    private double pushesLeft(DistanceToTarget distance, Pose pose) {
        Alignment alignment = distance.alignment(pose);
        if (distance.isCutOff()) {
            return distance.isMetBy(pose) ? 0 : Double.POSITIVE_INFINITY;
        }
        return optimal
                ? Math.ceil(distance.least(alignment, pose) / alignment.longest() - WholeTiles.SAME)
                : distance.likely(alignment, pose) / space.step();
    }
}
