/** Scene and plan files, other tools' maps, and drawings. */
@SuppressWarnings("module") // The examples are built after this module.
module dev.namo.io {
    requires transitive dev.namo.api;
    requires dev.namo.geometry;
    requires java.desktop;
    requires java.xml;
    requires org.apache.xmlgraphics.batik.parser;
    requires org.snakeyaml.engine;

    exports dev.namo.io;
    exports dev.namo.io.file to
            dev.namo.examples;
    exports dev.namo.io.json to
            dev.namo.examples;

    uses dev.namo.api.ActionSpace;
    uses dev.namo.api.Objective;
}
