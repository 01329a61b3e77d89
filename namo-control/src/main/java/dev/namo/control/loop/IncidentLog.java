package dev.namo.control.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The incidents of one run, which is given up when there are too many. */
final class IncidentLog {
    private final int most;
    private final List<Incident> incidents = new ArrayList<>();
    private double now;
    private boolean givenUp;

    IncidentLog(int most) {
        this.most = most;
    }

    /** Sets the time of the incidents that follow. */
    void setTime(double time) {
        now = time;
    }

    void report(Incident.Kind kind, Optional<String> object, String message) {
        incidents.add(new Incident(now, kind, object, message));
        if (incidents.size() > most) {
            giveUp("gave up after " + incidents.size() + " incidents");
        }
    }

    void giveUp(String message) {
        incidents.add(new Incident(now, Incident.Kind.GAVE_UP, Optional.empty(), message));
        givenUp = true;
    }

    boolean hasGivenUp() {
        return givenUp;
    }

    List<Incident> all() {
        return List.copyOf(incidents);
    }
}
