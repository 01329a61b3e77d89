package dev.namo.geometry.search;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Work that is done in small steps, so that whoever drives it can stop after any of them and go on later. It takes the
 * same steps however it is driven, which is why slicing a search never changes its plan. A step should take well under
 * a millisecond. A task is run once.
 *
 * @param <T> its result
 */
@FunctionalInterface
public interface Task<T> {
    /** Does a little, and gives what is left: this task, another that takes its place, or one that is {@link #done}. */
    Task<T> step();

    /** The task that has nothing left to do. */
    static <T> Task<T> done(T result) {
        return new Done<>(result);
    }

    /** The task that has nothing to do, and no result to speak of. */
    static Task<?> nothing() {
        return done(true);
    }

    /** A task that is not set up before its first step, so that a search which never gets a turn costs nothing. */
    static Task<?> later(Supplier<Task<?>> task) {
        return done(true).thenDo(ignored -> task.get());
    }

    /** Tries items in turn until a test fails, and says whether all passed. */
    static <E> Task<Boolean> all(Iterator<E> items, Function<E, Task<Boolean>> test) {
        return any(items, item -> test.apply(item).map(passed -> !passed)).map(failed -> !failed);
    }

    /** Tries items in turn until a test passes, and says whether one did. */
    static <E> Task<Boolean> any(Iterator<E> items, Function<E, Task<Boolean>> test) {
        return () -> items.hasNext()
                ? test.apply(items.next()).then(passed -> passed ? done(true) : any(items, test))
                : done(false);
    }

    /** Whether it has its result. */
    default boolean isDone() {
        return this instanceof Done;
    }

    /** This task, and then the one that follows from its result. */
    default <U> Task<U> then(Function<T, Task<U>> next) {
        return new Sequence<>(this, next);
    }

    /** As {@link #then}, but if this task is done already, the next one is made now and not in a later step. */
    default <U> Task<U> thenAtOnce(Function<T, Task<U>> next) {
        return isDone() ? next.apply(run()) : then(next);
    }

    /** The same as {@link #then}, where only the next task's effects matter, so that it may be of any type. */
    @SuppressWarnings("unchecked") // Nothing can read the result as any type but Object.
    default Task<?> thenDo(Function<T, Task<?>> next) {
        return then(result -> (Task<Object>) next.apply(result));
    }

    /** This task, with another result. */
    default <U> Task<U> map(Function<T, U> change) {
        return then(result -> done(change.apply(result)));
    }

    /** This task, and then an action on its result. */
    default Task<?> consume(Consumer<T> action) {
        return then(result -> {
            action.accept(result);
            return done(result);
        });
    }

    /** Takes all the steps that are left, and gives the result. */
    default T run() {
        Task<T> left = this;
        while (!left.isDone()) {
            left = left.step();
        }
        return left.run();
    }
}
