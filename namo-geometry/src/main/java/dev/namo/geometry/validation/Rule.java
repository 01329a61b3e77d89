package dev.namo.geometry.validation;

/** The rules of a valid plan. The public {@code Violation.Rule} has the same names, and says what each one asks. */
public enum Rule {
    CONTINUITY,
    ARRIVAL,
    MOVABLE,
    COLLISION,
    REACH,
    RIGIDITY,
    FRICTION_CONE,
    HANDLING,
    DRIVE,
    KEEP_CLEAR
}
