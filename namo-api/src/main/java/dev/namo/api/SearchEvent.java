package dev.namo.api;

/**
 * Something that happened in a search, as told to a {@linkplain Budget#withListener listener}. Events are immutable.
 * Your planner may {@linkplain Meter#report report} kinds of its own, and the library may gain some, so pass over those
 * that you do not know.
 */
public interface SearchEvent {
    /**
     * The search starts from the problem's start at some resolution. After a failure the next is finer, or is given
     * more effort.
     *
     * @param cell the side of the grid's cells, in metres
     * @param step the length of a motion, in metres
     */
    record LevelStarted(double cell, double step) implements SearchEvent {}

    /**
     * The planner turns to one of its methods.
     *
     * @param name the method, in words for people to read
     */
    record StageStarted(String name) implements SearchEvent {}

    /**
     * The search sets out to move an object out of the way, for the first time or to another place.
     *
     * @param depth the manipulations that come before this one; it falls when the search backtracks
     * @param obstacle the object, where it stands
     */
    record KeyholeChosen(int depth, Obstacle obstacle) implements SearchEvent {}

    /**
     * The object that was chosen last has a placement. The search may yet take it back.
     *
     * @param depth the manipulations that come before this one
     * @param obstacle the object, at that placement
     */
    record KeyholeOpened(int depth, Obstacle obstacle) implements SearchEvent {}

    /**
     * No placement, or no further one, was found for the object that was chosen last.
     *
     * @param depth the manipulations that come before this one
     * @param obstacle the object, where it stands
     */
    record KeyholeFailed(int depth, Obstacle obstacle) implements SearchEvent {}

    /**
     * There is a solution. A search that goes on may find better ones, and worse.
     *
     * @param plan the solution, which has passed the validator
     */
    record PlanFound(Plan plan) implements SearchEvent {}
}
