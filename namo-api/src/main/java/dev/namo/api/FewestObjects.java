package dev.namo.api;

/** The papers' order as one sum, with weights so far apart that each term only breaks the ties of the one before. */
final class FewestObjects implements Objective {
    static final Objective INSTANCE = new FewestObjects();

    private FewestObjects() {}

    @Override
    public double object(Obstacle obstacle) {
        return 1e8;
    }

    @Override
    public double work() {
        return 1;
    }

    @Override
    public double metre() {
        return 1e-4;
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public boolean countsObjectsFirst() {
        return true;
    }

    @Override
    public String toString() {
        return "the fewest objects, then the least work, then the least walking";
    }
}
