package dev.namo.examples.cli;

import dev.namo.api.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --memory} option of the commands that search. */
final class MemoryOption {
    @Option(names = "--memory", paramLabel = "MB", description = "Memory that the searches may keep. Default: 100.")
    @Nullable
    Double megabytes;

    /** A budget with the option's limit, if one was given to a command. */
    Budget limit(Budget budget, Subcommand command) {
        if (megabytes == null) {
            return budget;
        }
        if (!(megabytes > 0)) {
            throw command.misuse("--memory must be more than zero, but is " + megabytes);
        }
        return budget.withMemory((long) Math.ceil(megabytes * 1e6));
    }
}
