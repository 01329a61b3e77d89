/** NAMO's four interfaces and the immutable values that pass between them. */
module dev.namo.api {
    requires transitive org.jspecify;
    requires transitive org.locationtech.jts;

    exports dev.namo.api;
    exports dev.namo.api.team;
}
