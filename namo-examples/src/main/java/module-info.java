/** The command line, example programs and benchmarks. */
module dev.namo.examples {
    requires dev.namo.control;
    requires dev.namo.geometry;
    requires dev.namo.io;
    requires dev.namo.planners;
    requires gdx;
    requires gdx.ai;
    requires gdx.box2d;
    requires info.picocli;
    requires java.desktop;
    requires java.management;
    requires jdk.management;
    requires jmh.core;
    requires org.dyn4j;

    opens dev.namo.examples.bench to
            info.picocli;
    opens dev.namo.examples.cli to
            info.picocli;

    provides dev.namo.api.Planner with
            dev.namo.examples.research.BestFirst;
}
