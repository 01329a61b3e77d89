package dev.namo.geometry.search;

/** A task's result. */
record Done<T>(T result) implements Task<T> {
    @Override
    public Task<T> step() {
        return this;
    }

    @Override
    public T run() {
        return result;
    }
}
