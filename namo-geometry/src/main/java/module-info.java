/** NAMO's plan validator and action spaces, and the collision, grid and path code that its planners share. */
@SuppressWarnings("module") // The modules named below are built after this one.
module dev.namo.geometry {
    requires transitive dev.namo.api;

    exports dev.namo.geometry;
    exports dev.namo.geometry.action;
    exports dev.namo.geometry.collision to
            dev.namo.control,
            dev.namo.examples,
            dev.namo.planners;
    exports dev.namo.geometry.drive to
            dev.namo.control,
            dev.namo.examples,
            dev.namo.planners;
    exports dev.namo.geometry.forwarding to
            dev.namo.control,
            dev.namo.planners;
    exports dev.namo.geometry.grid to
            dev.namo.control,
            dev.namo.examples,
            dev.namo.planners;
    exports dev.namo.geometry.path to
            dev.namo.control,
            dev.namo.examples,
            dev.namo.planners;
    exports dev.namo.geometry.rectangular to
            dev.namo.planners;
    exports dev.namo.geometry.validation to
            dev.namo.planners;
    exports dev.namo.geometry.traffic to
            dev.namo.control,
            dev.namo.planners;
    exports dev.namo.geometry.search to
            dev.namo.control,
            dev.namo.examples,
            dev.namo.planners;
}
