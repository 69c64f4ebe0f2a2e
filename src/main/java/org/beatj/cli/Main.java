package org.beatj.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.Version;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line. It exits with 0 if all is done, 1 if an input or a macro failed, and 2 on wrong
 * usage. A failure is one line on standard error; {@code -Dbeatj.trace=true} adds the stack trace.
 */
public final class Main {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int USAGE = 2;

  private Main() {}

  /** Returns the subcommands by name, in the order of the help. */
  private static Map<String, Class<?>> subcommands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("demo", DemoCommand.class);
    commands.put("gui", GuiCommand.class);
    commands.put("macro", MacroCommand.class);
    commands.put("info", InfoCommand.class);
    commands.put("analyze", AnalyzeCommand.class);
    commands.put("evaluate", EvaluateCommand.class);
    commands.put("papers", PapersCommand.class);
    commands.put("stream", StreamCommand.class);
    return commands;
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("analyze")) {
      WarmUp.begin();
    }
    // Loading these converters takes longer than parsing, and no option needs them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(writer(System.out), writer(System.err), arguments));
  }

  /** Runs a command and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = commandLine(arguments).setOut(out).setErr(err);
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return USAGE;
      }
      for (String argument : arguments) {
        // Java has put this character for each byte that the locale lacks.
        if (argument.indexOf('\uFFFD') >= 0 && !FileNames.isSpellable(argument)) {
          err.println("beatj: " + argument + ": " + FileFailures.LOCALE);
          return FAILED;
        }
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("beatj: Java ran out of memory. Give it more, as in java -Xmx4g -jar beatj.jar.");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine commandLine(String... arguments) {
    CommandSpec root = CommandSpec.create().name("beatj").addOption(helpOption());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    root.versionProvider(() -> new String[] {"BeatJ " + Version.get()});
    root.usageMessage()
        .description("Finds and labels the heartbeats of an ECG. For research, not diagnosis.")
        .footer("%nExit status: 0 all done, 1 an input or a macro failed, 2 wrong usage.");
    CommandLine line = new CommandLine(root);
    // Reflection over a command is slow, so the others are only added when none is named.
    Map<String, Class<?>> commands = subcommands();
    boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
    for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
      if (!named || command.getKey().equals(arguments[0])) {
        line.addSubcommand(command.getKey(), withHelp(new CommandLine(command.getValue())));
      }
    }
    return line.setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((error, all) -> wrongUsage(error))
        .setExecutionExceptionHandler((error, command, parsed) -> failure(error, command.getErr()));
  }

  private static CommandLine withHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(helpOption());
    }
    spec.usageMessage().sortOptions(false).sortSynopsis(false).width(100);
    return command;
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static int wrongUsage(ParameterException error) {
    CommandLine command = error.getCommandLine();
    String hint = "See '" + command.getCommandSpec().qualifiedName() + " --help'.";
    if (error instanceof UnmatchedArgumentException) {
      List<String> similar = ((UnmatchedArgumentException) error).getSuggestions();
      hint = similar.isEmpty() ? hint : "Did you mean " + similar.get(0) + "? " + hint;
    }
    String message = error.getMessage();
    command.getErr().println("beatj: " + message + (message.endsWith(".") ? " " : ". ") + hint);
    return USAGE;
  }

  private static int failure(Exception error, PrintWriter err) {
    if (error instanceof BeatJException) {
      err.println("beatj: " + error.getMessage());
    } else if (error instanceof InvalidPathException) {
      err.println(
          "beatj: " + ((InvalidPathException) error).getInput() + ": " + FileFailures.LOCALE);
    } else {
      err.println(
          "beatj: Unexpected " + error + ". Run java with -Dbeatj.trace=true to see where.");
    }
    if (Boolean.getBoolean("beatj.trace")) {
      error.printStackTrace(err);
    }
    return error instanceof UsageException ? USAGE : FAILED;
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, Charset.defaultCharset()), true);
  }
}
