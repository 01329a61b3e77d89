package dev.namo.control.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The incidents of a controller, and whether it has given up on its trip. */
final class IncidentLog {
    private final int most;
    private final List<Incident> incidents = new ArrayList<>();
    private double now;
    private int onThisTrip;
    private boolean givenUp;

    /** The log of a controller that puts up with some incidents on a trip. */
    IncidentLog(int most) {
        this.most = most;
    }

    /** Sets the time of the incidents that follow. */
    void setTime(double time) {
        now = time;
    }

    void startTrip() {
        onThisTrip = 0;
        givenUp = false;
    }

    void report(Incident.Kind kind, Optional<String> object, String message) {
        incidents.add(new Incident(now, kind, object, message));
        if (++onThisTrip > most) {
            giveUp("gave up after " + onThisTrip + " incidents");
        }
    }

    /** Gives up after some seconds without progress, for a reason or else for the last incident. */
    void giveUpAfter(double seconds, String reason) {
        String cause = reason.isEmpty() && onThisTrip > 0
                ? incidents.get(incidents.size() - 1).message()
                : reason;
        giveUp(String.format(Locale.ROOT, "no progress for %.0f s", seconds) + (cause.isEmpty() ? "" : "; " + cause));
    }

    void giveUp(String message) {
        if (!givenUp) {
            incidents.add(new Incident(now, Incident.Kind.GAVE_UP, Optional.empty(), message));
        }
        givenUp = true;
    }

    boolean hasGivenUp() {
        return givenUp;
    }

    List<Incident> all() {
        return List.copyOf(incidents);
    }
}
