package dev.namo.io.file;

import dev.namo.api.OccupancyMap;
import java.util.Locale;

/** How much a file may ask for. Each is far above real use, and keeps a damaged file from using up the memory. */
public enum Limit {
    TEXT_BYTES(64L << 20, "bytes"),
    YAML_CHARACTERS(1L << 20, "characters"),
    MAP_BYTES(2L << 30, "bytes"),
    NESTING(100, "levels of nesting"),
    VALUES(4_000_000, "values"),
    ELEMENTS(500_000, "elements"),
    OBJECTS(100_000, "objects"),
    SHAPE_VERTICES(100_000, "vertices in one shape"),
    VERTICES(1_000_000, "vertices"),
    CROSSINGS(10_000, "crossings in one shape"),
    MAP_SIDE(1_000_000, "cells along one side"),
    TILES(50_000_000, "tiles in all layers"),
    CELLS(OccupancyMap.MAX_CELLS, "cells");

    private final long most;
    private final String unit;

    Limit(long most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    public long most() {
        return most;
    }

    public void check(long count, Place place) {
        if (count > most) {
            throw place.refuse(String.format(Locale.ROOT, "has %,d %s, past the limit of %,d", count, unit, most));
        }
    }

    /** The check for a count that is still rising, so that the full one is not known. */
    public void checkSoFar(long count, Place place) {
        if (count > most) {
            throw place.refuse(String.format(Locale.ROOT, "is past the limit of %,d %s", most, unit));
        }
    }
}
