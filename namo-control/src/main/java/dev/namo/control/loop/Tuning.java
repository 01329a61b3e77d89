package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Planner;
import dev.namo.api.Problem;

/** All that a {@link Controller} is told but its problem. */
record Tuning(
        Planner planner,
        Budget budget,
        Budget slice,
        double margin,
        double noise,
        double delay,
        double handTime,
        int mostIncidents,
        double patience) {
    /** The seconds that a problem's robot needs to take hold of an object, or to let go. */
    double handTime(Problem problem) {
        return problem.actions().contact() == Contact.PUSH ? 0 : handTime;
    }
}
