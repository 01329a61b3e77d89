package dev.namo.planners.proof;

import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Combines arguments that there is no plan. An argument is a task that gives its reason if it succeeds, and nothing if
 * it proves nothing.
 */
final class Arguments {
    private Arguments() {}

    /** The argument that proves nothing. */
    static Task<Optional<String>> none() {
        return Task.done(Optional.empty());
    }

    /** Tries one argument, and then another if that fails. */
    static Task<Optional<String>> orElse(Task<Optional<String>> one, Task<Optional<String>> other) {
        return first(List.of(one, other), argument -> argument);
    }

    /** Tries an argument for each item in turn, and gives the reason of the first that succeeds. */
    static <E> Task<Optional<String>> first(Iterable<E> items, Function<E, Task<Optional<String>>> argument) {
        return firstOf(items.iterator(), argument);
    }

    private static <E> Task<Optional<String>> firstOf(Iterator<E> items, Function<E, Task<Optional<String>>> argument) {
        return () -> {
            if (!items.hasNext()) {
                return none();
            }
            return argument.apply(items.next())
                    .then(why -> why.isPresent() ? Task.done(why) : firstOf(items, argument));
        };
    }

    /** Succeeds if there are items and the argument succeeds for each. The reason is that of the first. */
    static <E> Task<Optional<String>> every(List<E> items, Function<E, Task<Optional<String>>> argument) {
        List<String> reasons = new ArrayList<>();
        Task<Boolean> allSucceed =
                Task.all(items.iterator(), item -> argument.apply(item).map(why -> {
                    why.ifPresent(reasons::add);
                    return why.isPresent();
                }));
        return allSucceed.map(proved -> proved ? reasons.stream().findFirst() : Optional.empty());
    }
}
