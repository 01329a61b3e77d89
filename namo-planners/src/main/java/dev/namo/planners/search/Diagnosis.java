package dev.namo.planners.search;

import java.util.LinkedHashMap;
import java.util.Map;

/** What was in the way and what stopped it from moving, for the reason that a failure gives. */
public final class Diagnosis {
    private static final int MOST_NOTES = 5;

    private final Map<String, String> notes = new LinkedHashMap<>();

    /** Notes why a movable in the way could not be cleared. The first note on each stands. */
    void note(String movable, String why) {
        if (notes.size() < MOST_NOTES) {
            notes.putIfAbsent(movable, movable + " is in the way, but " + why);
        }
    }

    /** Notes something that is about no one movable. */
    public void note(String fact) {
        notes.putIfAbsent(fact, fact);
    }

    void replace(String fact) {
        notes.clear();
        note(fact);
    }

    boolean isEmpty() {
        return notes.isEmpty();
    }

    @Override
    public String toString() {
        return String.join("; ", notes.values());
    }
}
