package dev.namo.examples.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The columns of a benchmark's CSV file, in their order. New ones go last, so that users' scripts keep working. */
enum BenchColumn {
    SCENE(Kind.TEXT),
    PLANNER(Kind.TEXT),
    STATUS(Kind.TEXT),
    MILLIS(Kind.DECIMAL),
    EXPANSIONS(Kind.COUNT),
    OBJECTS(Kind.COUNT),
    MANIPULATIONS(Kind.COUNT),
    WORK(Kind.DECIMAL),
    WALKED(Kind.DECIMAL),
    REASON(Kind.FILE_ONLY),
    SEED(Kind.TEXT),
    COST(Kind.DECIMAL),
    CPU_MILLIS(Kind.DECIMAL),
    STAGE(Kind.TEXT),
    IMPROVEMENTS(Kind.FILE_ONLY),
    RUN(Kind.FILE_ONLY),
    RUNS(Kind.FILE_ONLY),
    SWEEP(Kind.FILE_ONLY);

    static final List<BenchColumn> ALL = List.of(values());

    /** The columns of the printed table. */
    static final List<BenchColumn> PRINTED = Arrays.stream(values())
            .filter(column -> column.kind != Kind.FILE_ONLY)
            .toList();

    private enum Kind {
        TEXT,
        COUNT,
        DECIMAL,
        /** Too long for the printed table, or needed only to resume and merge sweeps. */
        FILE_ONLY
    }

    private final Kind kind;

    BenchColumn(Kind kind) {
        this.kind = kind;
    }

    static List<String> headers(List<BenchColumn> columns) {
        return columns.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether its cells, unless they are empty, must be numbers. */
    boolean isNumeric() {
        return kind == Kind.COUNT || kind == Kind.DECIMAL;
    }

    /** Whether the printed table rounds its cells. */
    boolean isDecimal() {
        return kind == Kind.DECIMAL;
    }
}
