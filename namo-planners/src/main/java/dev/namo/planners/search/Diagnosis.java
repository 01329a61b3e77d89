package dev.namo.planners.search;

import java.util.LinkedHashMap;
import java.util.Map;

/** What was in the way and what stopped it from moving, for the reason that a failure gives. */
public final class Diagnosis {
    private static final int MOST_NOTES = 5;

    private final Map<String, String> notes = new LinkedHashMap<>();

    /** Notes why a movable in the way could not be cleared. The first note on each stands. */
    public void note(String movable, String why) {
        if (notes.size() < MOST_NOTES) {
            notes.putIfAbsent(movable, movable + " is in the way, but " + why);
        }
    }

    /** Whether a note on a movable would be kept, so that it is worth wording. */
    public boolean wantsNoteOn(String movable) {
        return notes.size() < MOST_NOTES && !notes.containsKey(movable);
    }

    /** Notes something that is about no one movable. */
    public void note(String fact) {
        notes.putIfAbsent(fact, fact);
    }

    /** Puts a fact in the place of all notes. */
    public void replace(String fact) {
        notes.clear();
        note(fact);
    }

    /** Whether nothing has been noted. */
    public boolean isEmpty() {
        return notes.isEmpty();
    }

    @Override
    public String toString() {
        return String.join("; ", notes.values());
    }
}
