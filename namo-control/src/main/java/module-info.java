/** From plan to motion: balanced humanoid walking with a load, perception, and execution. */
module dev.namo.control {
    requires transitive dev.namo.api;
    requires dev.namo.geometry;
    requires ejml.core;
    requires ejml.simple;

    exports dev.namo.control;
    exports dev.namo.control.balance;
    exports dev.namo.control.body;
    exports dev.namo.control.execution;
    exports dev.namo.control.loop;
    exports dev.namo.control.perception;
    exports dev.namo.control.simulation;
    exports dev.namo.control.trajectory;
    exports dev.namo.control.walk;
}
