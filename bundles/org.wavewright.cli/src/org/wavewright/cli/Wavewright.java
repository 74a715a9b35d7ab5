package org.wavewright.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.WavePackage;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.problem.DesignException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs the verb, and turns what goes wrong into a message and an exit status. */
@Command(
        name = "wavewright",
        synopsisSubcommandLabel = "COMMAND",
        description = "Solves guided-wave microwave structures.",
        footer = {
            "",
            "Try: wavewright run examples/meander.wws --out results",
            "'wavewright COMMAND --help' describes a command.",
            "Exit status: 0 done, 1 no solution or another failure, 2 bad input."
        })
final class Wavewright extends Subcommand {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;
    private static final List<String> VERBS = List.of(
            "run",
            "ide",
            "check",
            "solvers",
            "convert",
            "sweep",
            "tune",
            "tolerance",
            "merge",
            "store",
            "install",
            "uninstall");

    /** Returns the exit status. */
    static int execute(List<String> arguments, Terminal terminal) {
        int status = 0;
        try {
            dispatch(arguments, terminal);
        } catch (ParameterException e) {
            terminal.tell("wavewright: " + e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.tell("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            status = BAD_INPUT;
        } catch (DesignException e) {
            e.problems().forEach(problem -> terminal.tell((problem.file().isEmpty() ? "wavewright: " : "") + problem));
            status = BAD_INPUT;
        } catch (NoSolutionException | IOException e) {
            terminal.tell("wavewright: "
                    + (e instanceof IOException failure ? AtomicFiles.describe(failure) : e.getMessage()));
            status = FAILURE;
        } catch (OutOfMemoryError e) {
            terminal.tell("wavewright: this needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java may use; allow more with, for example, WAVEWRIGHT_OPTS=-Xmx8g");
            status = FAILURE;
        } catch (RuntimeException | LinkageError e) {
            terminal.tell("wavewright: failed: " + e);
            status = FAILURE;
        }
        if (terminal.out().checkError() && status == 0) {
            terminal.tell("wavewright: cannot write to standard output");
            status = FAILURE;
        }
        terminal.err().flush();
        return status;
    }

    @Override
    void run(Terminal terminal) {
        throw DesignException.of("name a command: " + String.join(", ", VERBS) + ". See 'wavewright --help'.");
    }

    private static void dispatch(List<String> arguments, Terminal terminal) throws IOException {
        CompletableFuture<?> metamodel = !arguments.isEmpty() && VERBS.contains(arguments.get(0))
                ? loadMetamodel()
                : CompletableFuture.completedFuture(true);
        ParseResult parsed = parser(arguments).parseArgs(arguments.toArray(String[]::new));
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            last.commandSpec().commandLine().usage(terminal.out(), CommandLine.Help.Ansi.OFF);
        } else if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
            Bundle bundle = FrameworkUtil.getBundle(Wavewright.class);
            terminal.out().println("Wavewright " + (bundle == null ? "(not installed)" : bundle.getVersion()));
        } else {
            metamodel.join();
            StoreOptions.apply(last, terminal);
            ((Subcommand) last.commandSpec().userObject()).run(terminal);
        }
    }

    /** That takes as long as parsing the arguments does. Nothing may use EMF meanwhile: its classes initialise each other. */
    private static CompletableFuture<?> loadMetamodel() {
        // EMF's bundles must be active before, or each thread could wait for the other.
        EPackage.Registry.INSTANCE.isEmpty();
        return CompletableFuture.supplyAsync(() -> WavePackage.eINSTANCE);
    }

    private static CommandLine parser(List<String> arguments) {
        // Each verb and each of picocli's converters costs start-up time, so only what is needed is loaded.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        var parser = new CommandLine(new Wavewright());
        for (String verb : !arguments.isEmpty() && VERBS.contains(arguments.get(0)) ? arguments.subList(0, 1) : VERBS) {
            var command = new CommandLine(create(verb));
            command.getCommandSpec()
                    .usageMessage()
                    .sortOptions(false)
                    .abbreviateSynopsis(true)
                    .longOptionsMaxWidth(34)
                    .width(100);
            parser.addSubcommand(verb, command);
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private static Subcommand create(String verb) {
        return switch (verb) {
            case "run" -> new RunCommand();
            case "ide" -> new IdeCommand();
            case "check" -> new CheckCommand();
            case "convert" -> new ConvertCommand();
            case "sweep" -> new SweepCommand();
            case "tune" -> new TuneCommand();
            case "tolerance" -> new ToleranceCommand();
            case "merge" -> new MergeCommand();
            case "store" -> new StoreCommand();
            case "install" -> new InstallCommand();
            case "uninstall" -> new UninstallCommand();
            default -> new SolversCommand();
        };
    }
}
