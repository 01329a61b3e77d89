package dev.namo.planners.rearrange.solve;

/**
 * A limit on the expansions of each search whose answer is only a hint. Finding a way round something is quick, but
 * showing that there is none takes every pose on the near side. Threads may share it.
 */
final class Patience {
    static final Patience ENDLESS = new Patience(Long.MAX_VALUE);

    private final long expansions;
    private volatile boolean ranOut;

    Patience(long expansions) {
        this.expansions = expansions;
    }

    /** Whether a search that has made some expansions may go on. */
    boolean lasts(long made) {
        if (made > expansions) {
            ranOut = true;
        }
        return made <= expansions;
    }

    /** Whether any search was made to give up. */
    boolean ranOut() {
        return ranOut;
    }

    Patience longer() {
        return new Patience(2 * expansions);
    }
}
