package dev.namo.examples.bench;

import dev.namo.api.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Compares the results for one kind of problem with those on record. Costs and expansions are compared by the geometric
 * mean of their ratios, so that one large problem does not hide the others.
 */
final class CorpusComparison {
    private static final double COST_TOLERANCE = 1.02;
    private static final double EXPANSIONS_TOLERANCE = 1.10;
    private static final int PROBLEMS_NAMED = 3;

    private final List<Change> changes = new ArrayList<>();
    private final List<Change> solvedBothTimes;

    private record Change(String name, CorpusResult before, CorpusResult now) {
        double costRatio() {
            return now.cost() / before.cost();
        }

        /** A proof may take no expansion at all. */
        double expansionsRatio() {
            return (now.expansions() + 1.0) / (before.expansions() + 1.0);
        }

        int moreObjects() {
            return now.objects() - before.objects();
        }

        boolean lost(Status status) {
            return before.status() == status && now.status() != status;
        }

        boolean gained(Status status) {
            return before.status() != status && now.status() == status;
        }

        @Override
        public String toString() {
            return name + ": " + before + ", now " + now;
        }
    }

    /** Both have the same problems, by name. */
    CorpusComparison(Map<String, CorpusResult> recorded, Map<String, CorpusResult> results) {
        results.forEach((name, now) -> changes.add(new Change(name, recorded.get(name), now)));
        solvedBothTimes =
                select(change -> change.before().isSolved() && change.now().isSolved());
    }

    /** Each way in which the kind has got worse, with the problems that changed most. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        List<Change> contradictions = select(change -> (change.lost(Status.SOLVED) && change.gained(Status.UNREACHABLE))
                || (change.lost(Status.UNREACHABLE) && change.gained(Status.SOLVED)));
        if (!contradictions.isEmpty()) {
            faults.add("a proof and a plan contradict each other" + list(contradictions));
        }
        for (Status status : List.of(Status.SOLVED, Status.UNREACHABLE)) {
            if (gain(status) < 0) {
                faults.add(-gain(status) + " fewer are " + status + list(select(change -> change.lost(status))));
            }
        }
        if (moreObjects() > 0) {
            faults.add(
                    "the objects moved are " + moreObjects() + " more" + worst(solvedBothTimes, Change::moreObjects));
        }
        // Moving fewer objects is worth any work.
        if (moreObjects() >= 0 && costRatio() > COST_TOLERANCE) {
            faults.add("the cost is " + times(costRatio()) + worst(solvedBothTimes, Change::costRatio));
        }
        if (expansionsRatio() > EXPANSIONS_TOLERANCE) {
            faults.add("the expansions are " + times(expansionsRatio()) + worst(changes, Change::expansionsRatio));
        }
        return faults;
    }

    /** How the totals have changed, for better or worse. */
    String summary() {
        return String.format(
                Locale.ROOT,
                "solved %+d, unreachable %+d, objects %+d, cost %s, expansions %s",
                gain(Status.SOLVED),
                gain(Status.UNREACHABLE),
                moreObjects(),
                times(costRatio()),
                times(expansionsRatio()));
    }

    private int gain(Status status) {
        return select(change -> change.gained(status)).size()
                - select(change -> change.lost(status)).size();
    }

    private int moreObjects() {
        return solvedBothTimes.stream().mapToInt(Change::moreObjects).sum();
    }

    private double costRatio() {
        return geometricMean(solvedBothTimes, Change::costRatio);
    }

    private double expansionsRatio() {
        return geometricMean(changes, Change::expansionsRatio);
    }

    private List<Change> select(Predicate<Change> test) {
        return changes.stream().filter(test).toList();
    }

    private static double geometricMean(List<Change> among, ToDoubleFunction<Change> ratio) {
        return Math.exp(
                among.stream().mapToDouble(ratio).map(Math::log).average().orElse(0));
    }

    private static String worst(List<Change> among, ToDoubleFunction<Change> loss) {
        return list(among.stream()
                .sorted(Comparator.comparingDouble(loss).reversed())
                .limit(PROBLEMS_NAMED)
                .toList());
    }

    private static String list(List<Change> named) {
        return named.stream().map(change -> "\n    " + change).collect(Collectors.joining());
    }

    private static String times(double ratio) {
        return String.format(Locale.ROOT, "%.3f times the record", ratio);
    }
}
