package dev.namo.planners.shortening;

/** The expansions that one {@link Shortening} has left for its Manip-Searches. */
final class SearchAllowance {
    /** One Manip-Search gets one of this many parts of what is left, between the least and the most. */
    private static final int PARTS = 8;

    private static final int LEAST_FOR_A_SEARCH = 1500;
    private static final int MOST_FOR_A_SEARCH = 12_000;

    private long left;

    SearchAllowance(long expansions) {
        left = expansions;
    }

    boolean isSpent() {
        return left <= 0;
    }

    void spend(long expansions) {
        left -= expansions;
    }

    /** Spends the expansions for one search, and gives their number. */
    long takeForASearch() {
        long usual = Math.max(LEAST_FOR_A_SEARCH, Math.min(left / PARTS, MOST_FOR_A_SEARCH));
        long taken = Math.min(left, usual);
        left -= taken;
        return taken;
    }
}
