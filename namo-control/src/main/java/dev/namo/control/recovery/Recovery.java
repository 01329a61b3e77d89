package dev.namo.control.recovery;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The policy for one trip when things go wrong. It drives nothing and plans nothing.
 *
 * <ol>
 *   <li>What blocks the way is waited for, until it has stood there as long as a detour would take.
 *   <li>After a failed search, the next leaves out objects that may have gone: see {@link Outlook}.
 *   <li>When all have failed it pauses, a little longer each time, and starts over.
 *   <li>An object that resists is taken for stuck, and is tried again if nothing else has worked for a while.
 *   <li>The trip is given up after a time without progress.
 * </ol>
 */
public final class Recovery {
    /** The seconds without progress after which a trip is given up, unless the caller says otherwise. */
    public static final double DEFAULT_PATIENCE = 120;

    private static final List<Outlook> FOR_A_ROUTE = List.of(Outlook.EXPECTED, Outlook.WORTH_A_LOOK, Outlook.OPEN);
    private static final List<Outlook> FOR_A_DETOUR = List.of(Outlook.AS_SEEN, Outlook.WORTH_A_LOOK);

    /** The seconds of the first pause, which doubles up to the longest. */
    private static final double FIRST_PAUSE = 0.5;

    private static final double LONGEST_PAUSE = 4;

    /** Someone who has just stopped is expected to stay for these seconds. */
    private static final double SHORTEST_STAY = 2;

    /** Nobody is waited for beyond this share of the patience if there is another way, and no object left untried. */
    private static final double LONGEST_STAY = 0.25;

    private final Belief belief;
    private final double patience;
    private ProgressChecker progress = new ProgressChecker();
    private final Map<String, Integer> resistances = new HashMap<>();

    /** When each object was taken for stuck. */
    private final Map<String, Double> immovable = new LinkedHashMap<>();

    private double now;

    /** The index of the outlook for the next search. */
    private int attempt;

    private double pause = FIRST_PAUSE;
    private double due;
    private String failure = "";

    /** The policy for a trip that is given up after some seconds without progress. */
    public Recovery(Belief belief, double patience) {
        this.belief = belief;
        this.patience = patience;
    }

    /** Starts on another trip. What has been learnt of the objects is kept. */
    public void startTrip() {
        progress = new ProgressChecker();
        pause = FIRST_PAUSE;
        startOver();
    }

    /** Lets some seconds of the trip pass, after which the robot is at a place. */
    public void pass(double seconds, Point robot) {
        now += seconds;
        progress.pass(seconds, robot);
        if (progress.idle() == 0) {
            pause = FIRST_PAUSE;
        }
    }

    /** Notes that an object has been moved as planned. */
    public void moved(Obstacle object) {
        resistances.remove(object.id());
        progress.visit(object.id(), object.pose().position());
    }

    /** Notes that an object would not move. After some such times it is taken for stuck. */
    public void resisted(String id, int times) {
        if (resistances.merge(id, 1, Integer::sum) >= times) {
            immovable.put(id, now);
            belief.find(id).ifPresent(object -> object.setImmovable(true));
        }
    }

    /** Whether the trip should be given up. */
    public boolean isOverdue() {
        return progress.idle() > patience;
    }

    /** Why the last search failed, or the empty string if it did not. */
    public String failure() {
        return failure;
    }

    /** Whether the pause after a failure is over. */
    public boolean isDue() {
        return now >= due;
    }

    /** The world in which to search for a route, when there is none. */
    public World worldForRoute() {
        return FOR_A_ROUTE.get(attempt).of(belief);
    }

    /** The world in which to search for a way round what blocks the route. */
    public World worldForDetour() {
        return FOR_A_DETOUR.get(Math.min(attempt, FOR_A_DETOUR.size() - 1)).of(belief);
    }

    /** Notes that a search in the {@link #worldForRoute} has failed. */
    public void noRoute(String reason) {
        failed(FOR_A_ROUTE, reason);
        // What was added to objects for caution may be what closes the way. The guard still keeps the robot off them.
        belief.forgetGrowth();
    }

    /** Notes that a search in the {@link #worldForDetour} has failed to get round something. */
    public void noDetour(Optional<String> blocker, String reason) {
        // On the way to look at one thing, there is no point in turning to look at another.
        boolean looking =
                blocker.filter(id -> belief.unseenFor(id) > Outlook.STALE).isPresent();
        failed(looking ? FOR_A_DETOUR.subList(0, 1) : FOR_A_DETOUR, reason);
    }

    /** Goes on to the next outlook that leaves out something more. If there is none, it pauses and starts over. */
    private void failed(List<Outlook> outlooks, String reason) {
        if (attempt == 0) {
            failure = reason;
        }
        Outlook failed = outlooks.get(Math.min(attempt, outlooks.size() - 1));
        List<Obstacle> tried = failed.of(belief).movables();
        for (int next = attempt + 1; next < outlooks.size(); next++) {
            if (!tried.stream().allMatch(isIn(outlooks.get(next).of(belief)))) {
                attempt = next;
                return;
            }
        }
        retryImmovables();
        pause();
    }

    /** An object that resisted long ago gets another try, since it may have been the base that was held. */
    private void retryImmovables() {
        for (Map.Entry<String, Double> since : List.copyOf(immovable.entrySet())) {
            if (now - since.getValue() > LONGEST_STAY * patience) {
                belief.find(since.getKey()).ifPresent(object -> object.setImmovable(false));
                immovable.remove(since.getKey());
            }
        }
    }

    private static Predicate<Obstacle> isIn(World world) {
        Set<String> ids = world.movables().stream().map(Obstacle::id).collect(Collectors.toSet());
        return object -> ids.contains(object.id());
    }

    /** Starts over after a pause. */
    public void pause() {
        attempt = 0;
        due = now + pause;
        pause = Math.min(LONGEST_PAUSE, 2 * pause);
    }

    /** Starts over at once, since a search has succeeded or things have changed. */
    public void startOver() {
        attempt = 0;
        due = now;
        failure = "";
    }

    /** For how many more seconds something is expected to block the way: the longer it has, the longer it will. */
    public double expectedWait(Optional<String> blocker) {
        double stood = blocker.map(belief::stoodFor).orElse(Double.POSITIVE_INFINITY);
        return stood > LONGEST_STAY * patience ? Double.POSITIVE_INFINITY : SHORTEST_STAY + stood;
    }
}
