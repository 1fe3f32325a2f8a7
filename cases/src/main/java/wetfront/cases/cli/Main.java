package wetfront.cases.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import wetfront.cases.bench.BenchCommand;
import wetfront.cases.console.ExitStatus;
import wetfront.cases.console.OwnJar;
import wetfront.cases.fit.FitCommand;
import wetfront.cases.sweep.SweepCommand;
import wetfront.cases.verify.VerifyCommand;
import wetfront.fem.InvalidCaseException;
import wetfront.io.InputException;
import wetfront.io.text.Failures;
import wetfront.io.text.Spelling;
import wetfront.io.text.TomlSyntax;
import wetfront.mesh.Parallel;

/** The {@code wetfront} command: picks a subcommand, and turns whatever it throws into a message and an exit status. */
public final class Main {

    /** The picocli commands by name, in the order of the help. */
    private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("run", RunCommand.class);
        COMMANDS.put("converge", ConvergeCommand.class);
        COMMANDS.put("check", CheckCommand.class);
        COMMANDS.put("examples", ExamplesCommand.class);
        COMMANDS.put("fit", FitCommand.class);
        COMMANDS.put("sweep", SweepCommand.class);
        COMMANDS.put("verify", VerifyCommand.class);
        COMMANDS.put("bench", BenchCommand.class);
        COMMANDS.put("report", ReportCommand.class);
        COMMANDS.put("export", ExportCommand.class);
        COMMANDS.put("completion", CompletionCommand.class);
    }

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> explain(failure, err));
        OwnJar.hold();
        // Most commands read TOML, whose parser takes nearly as long to load as the command line does to build.
        Parallel.meanwhile(() -> TomlSyntax.parse("[a]\nb = { c = [1, 0.5, \"d\"] }\n[[e]]\n"));
        System.exit(execute(out, err, Arguments.recover(args)));
    }

    /** Does what the command line says, and returns the exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            String first = args.length == 0 ? "--help" : args[0];
            if (!first.startsWith("-") && !COMMANDS.containsKey(first)) {
                throw new InputException(
                        "there is no command \"" + first + "\"; " + Spelling.hint(first, COMMANDS.keySet()));
            }
            CommandLine command = commandLine(first)
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((e, given) -> explainUsage(e, err))
                    .setExecutionExceptionHandler((e, failed, parsed) -> explain(e, err));
            if (args.length > 0) return command.execute(args);
            command.usage(err);
            return ExitStatus.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            return explain(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The parser for one subcommand, as building each takes time, or for all if there is none of that name. */
    static CommandLine commandLine(String wanted) {
        String version = Objects.requireNonNullElse(Main.class.getPackage().getSpecificationVersion(), "unpackaged");
        CommandSpec root = withHelp(CommandSpec.create().name("wetfront")).version("wetfront " + version);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .description("Simulates wetting fronts in porous media.")
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "",
                        "To start:  wetfront examples blot > blot.toml; wetfront run blot.toml",
                        "Exit status: 0 done, 1 the run failed, 2 bad input.");
        CommandLine command = new CommandLine(root);
        COMMANDS.forEach((name, type) -> {
            if (name.equals(wanted) || !COMMANDS.containsKey(wanted)) {
                command.addSubcommand(name, withHelp(new CommandLine(type).getCommandSpec()));
            }
        });
        return command.setExpandAtFiles(false).registerConverter(Path.class, Arguments::path);
    }

    private static CommandSpec withHelp(CommandSpec command) {
        if (command.findOption("--help") != null) return command;
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    }

    private static int explainUsage(ParameterException fault, PrintWriter err) {
        err.println("error: " + String.valueOf(fault.getMessage()).replaceFirst("^Error: ", ""));
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT;
    }

    private static int explain(Throwable failure, PrintWriter err) {
        if (!(failure instanceof InputException || failure instanceof InvalidCaseException)) {
            err.println("error: " + Failures.describe(failure));
            return ExitStatus.FAILED;
        }
        String.valueOf(failure.getMessage())
                .lines()
                .forEach(line -> err.println(line.startsWith(" ") ? line : "error: " + line));
        return ExitStatus.BAD_INPUT;
    }
}
