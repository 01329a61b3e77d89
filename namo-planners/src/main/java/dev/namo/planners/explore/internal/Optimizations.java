package dev.namo.planners.explore.internal;

/**
 * Which of the paper's three savings are switched on.
 *
 * @param trigger plan again only when the plan is blocked
 * @param searchLimit search for the walk on only after a push that could be the cheapest
 * @param candidateList skip actions whose stored lower bound is too high
 */
public record Optimizations(boolean trigger, boolean searchLimit, boolean candidateList) {}
