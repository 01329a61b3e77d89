package dev.namo.geometry.search;

import java.util.function.Function;

/** One task and then another. The second takes this one's place, so a loop of them does not nest. */
final class Sequence<T, U> implements Task<U> {
    private final Function<T, Task<U>> next;
    private Task<T> first;

    Sequence(Task<T> first, Function<T, Task<U>> next) {
        this.first = first;
        this.next = next;
    }

    @Override
    public Task<U> step() {
        first = first.step();
        return first.isDone() ? next.apply(first.run()) : this;
    }
}
