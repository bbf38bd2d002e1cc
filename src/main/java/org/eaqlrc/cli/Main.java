package org.eaqlrc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.eaqlrc.algebra.GaloisField;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It turns every failure into one line on stderr and an exit status. */
@Command(
    name = "eaqlrc",
    description = "Entanglement-assisted quantum locally recoverable codes (arXiv:2607.27091).",
    footer = {
      "",
      "Example:",
      "  eaqlrc analyze examples/example1_hx.mtx examples/example1_hz.mtx",
      "",
      "Exit status: 0 done, 1 a claim is false, 2 wrong usage or input, 3 out of time."
    },
    mixinStandardHelpOptions = true,
    sortOptions = false,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private record Entry(String name, Class<?> command) {}

  private static List<Entry> commands() {
    return List.of(
        // In the order of the help text.
        new Entry("analyze", AnalyzeCommand.class),
        new Entry("recover", RecoverCommand.class),
        new Entry("construct", ConstructCommand.class),
        new Entry("bounds", BoundsCommand.class),
        new Entry("check", CheckCommand.class),
        new Entry("audit", AuditCommand.class),
        new Entry("table", TableCommand.class),
        new Entry("join", JoinCommand.class),
        new Entry("convert", ConvertCommand.class),
        new Entry("completion", CompletionCommand.class),
        new Entry("help", CommandLine.HelpCommand.class));
  }

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Interrupts.install();
    Interrupts.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Unlike System.out, this lets a full disk or a closed pipe be seen. */
  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, Charset.defaultCharset());
  }

  /** Runs one command, writing to these streams, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      int status = commandLine(args).setOut(out).setErr(err).execute(args);
      return out.checkError() ? fail(err, "cannot write to standard output") : status;
    } catch (OutOfMemoryError e) {
      return fail(err, "out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
    } catch (Error e) {
      return internalError(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Modelling a command takes time, so only the one that is named is modelled. */
  private static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Main());
    String first = args.length == 0 || args[0].equals("help") ? "" : args[0];
    boolean named = false;
    for (Entry entry : commands()) {
      named |= entry.name().equals(first) && !first.equals("completion");
    }
    for (Entry entry : commands()) {
      if (!named || entry.name().equals(first)) {
        line.addSubcommand(entry.name(), entry.command());
      }
    }
    return line.registerConverter(GaloisField.class, Main::parseField)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> usageError(e))
        .setExecutionExceptionHandler((e, command, parsed) -> executionError(e, command.getErr()));
  }

  private static GaloisField parseField(String name) {
    try {
      return GaloisField.parse(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(String.valueOf(e.getMessage()));
    }
  }

  private static int usageError(ParameterException e) {
    CommandLine command = e.getCommandLine();
    int status = fail(command.getErr(), String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return status;
  }

  private static int executionError(Exception e, PrintWriter err) {
    Throwable cause = e.getCause();
    if (cause instanceof Error error) {
      throw error;
    }
    if (e instanceof UncheckedIOException && cause != null) {
      return fail(err, String.valueOf(cause.getMessage()));
    }
    return e instanceof IOException || e instanceof IllegalArgumentException
        ? fail(err, String.valueOf(e.getMessage()))
        : internalError(err, e);
  }

  private static int fail(PrintWriter err, String message) {
    err.println("eaqlrc: " + message);
    return ExitStatus.BAD_INPUT;
  }

  private static int internalError(PrintWriter err, Throwable e) {
    err.println("eaqlrc: internal error; please report it with the input and this trace");
    e.printStackTrace(err);
    return ExitStatus.INTERNAL_ERROR;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"eaqlrc " + (version == null ? "(not packaged)" : version)};
    }
  }
}
