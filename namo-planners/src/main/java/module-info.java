/** NAMO's planners and problem generators. */
@SuppressWarnings("module") // The examples are built after this module.
module dev.namo.planners {
    requires transitive dev.namo.geometry;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.slf4j;

    exports dev.namo.planners;
    exports dev.namo.planners.auto to
            dev.namo.examples;
    exports dev.namo.planners.crowd;
    exports dev.namo.planners.explore;
    exports dev.namo.planners.generate;
    exports dev.namo.planners.keyhole;
    exports dev.namo.planners.randomtree;
    exports dev.namo.planners.search to
            dev.namo.examples;
    exports dev.namo.planners.rearrange;
    exports dev.namo.planners.team;
    exports dev.namo.planners.tiles;

    uses dev.namo.api.Planner;
    uses org.slf4j.spi.SLF4JServiceProvider;
}
