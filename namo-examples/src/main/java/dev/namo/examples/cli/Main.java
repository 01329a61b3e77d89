package dev.namo.examples.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code namo.jar}. It turns each kind of failure into its message and exit status. */
@Command(
        name = "namo",
        description = "Plans a robot's way among movable obstacles.",
        subcommands = {
            PlanCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            ExploreCommand.class,
            SokobanCommand.class,
            PushWorldCommand.class,
            DriveCommand.class,
            SimulateCommand.class,
            WalkCommand.class,
            BenchCommand.class
        },
        versionProvider = Main.Version.class,
        footer = "%nExit status: 0 done, 1 no plan or an invalid one, 2 bad input or usage.")
public final class Main {
    static final int DONE = 0;
    static final int NO_PLAN = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        // Spares picocli the loading of classes that no option here needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        // With no locale set, as in most containers, names would come out as question marks.
        Charset charset = Charset.defaultCharset().equals(US_ASCII) ? UTF_8 : Charset.defaultCharset();
        System.exit(run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> misuse(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
        if (args.length == 0) {
            line.usage(err);
            return BAD_INPUT;
        }
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory; give Java more, as in java -Xmx4g -jar namo.jar");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        String advice = e instanceof UnmatchedArgumentException unknown
                        && !unknown.getSuggestions().isEmpty()
                ? "did you mean " + String.join(" or ", unknown.getSuggestions()) + "?"
                : "see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        new LinePrinter(err).println("error: " + e.getMessage() + "; " + advice);
        return BAD_INPUT;
    }

    private static int failure(Exception e, PrintWriter err) {
        if (e instanceof IOException || e instanceof IllegalArgumentException) {
            new LinePrinter(err).println("error: " + e.getMessage());
            return BAD_INPUT;
        }
        err.println("error: this is a bug in NAMO or in a planner added to it, not in the input");
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().forEach(new LinePrinter(err)::println);
        return FAILED;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"namo " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
