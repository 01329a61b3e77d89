package dev.namo.control.loop;

import dev.namo.api.Contact;
import dev.namo.api.Problem;
import dev.namo.control.routing.SearchSettings;

/** The settings of a {@link Controller}. Its builder describes each. Times are in seconds. */
record ControllerSettings(SearchSettings search, double delay, double handTime, int mostIncidents, double patience) {
    /** The seconds that a problem's robot needs to take hold of an object, or to let go. A push needs none. */
    double handTime(Problem problem) {
        return problem.actions().contact() == Contact.PUSH ? 0 : handTime;
    }
}
