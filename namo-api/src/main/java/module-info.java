/** NAMO's four interfaces and the immutable values that pass between them. */
@SuppressWarnings("module") // The modules named below are built after this one.
module dev.namo.api {
    requires transitive org.jspecify;
    requires transitive org.locationtech.jts;

    exports dev.namo.api;
    exports dev.namo.api.team;
    exports dev.namo.api.internal to
            dev.namo.control,
            dev.namo.examples,
            dev.namo.geometry,
            dev.namo.io,
            dev.namo.planners;
}
