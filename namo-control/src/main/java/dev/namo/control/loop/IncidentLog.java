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
    private Optional<WaitReason> waiting = Optional.empty();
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

    /** Notes what the robot is waiting for, which may be why it gives up. */
    void setWaiting(Optional<WaitReason> reason) {
        waiting = reason;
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

    /** Gives up after some seconds without progress. The failure of the last search is empty if that succeeded. */
    void giveUpAfter(double seconds, String searchFailure) {
        String message = String.format(Locale.ROOT, "no progress for %.0f s", seconds);
        giveUp(cause(searchFailure).map(cause -> message + "; " + cause).orElse(message));
    }

    private Optional<String> cause(String searchFailure) {
        Optional<String> outside = waiting.flatMap(IncidentLog::outsideCause);
        if (outside.isPresent()) {
            return outside;
        }
        if (!searchFailure.isEmpty()) {
            return Optional.of(searchFailure);
        }
        if (onThisTrip > 0) {
            return Optional.of(incidents.get(incidents.size() - 1).message());
        }
        return Optional.empty();
    }

    /** The causes of waiting that are neither an incident nor a failed search. */
    private static Optional<String> outsideCause(WaitReason reason) {
        return switch (reason) {
            case POSE -> Optional.of("no recent pose has come");
            case SCAN -> Optional.of("the laser has stopped sending scans");
            case DOOR -> Optional.of("the door ahead is closed");
            case PERSON -> Optional.of("people keep walking in the way");
            case PAUSE, OBSTACLE, PLAN, BASE, LIMIT -> Optional.empty();
        };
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
