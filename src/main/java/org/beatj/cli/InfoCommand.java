package org.beatj.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.Settings;
import org.beatj.analysis.leads.EcgLeads;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Species;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;
import org.beatj.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints what BeatJ makes of a file, so that a user can check it before an analysis. */
@Command(name = "info", description = "Print the format, rate, length and leads of recordings.")
final class InfoCommand implements Callable<Integer> {
  private static final int MAX_FILES_SHOWN = 6;

  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A recording.")
  private List<Path> files;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sampling rate, for input that doesn't state it or states it wrongly.")
  private Double rate;

  @Option(
      names = "--species",
      paramLabel = "NAME",
      description = "Whose ECG to look for among the channels. Default: human.")
  private String species = "human";

  @Override
  public Integer call() {
    int status = Main.OK;
    String separator = "";
    for (Path file : files) {
      try {
        Recording recording =
            Recordings.open(file, rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate));
        spec.commandLine().getOut().print(separator);
        print(file, recording, spec.commandLine().getOut());
        separator = System.lineSeparator();
        for (String warning : recording.warnings()) {
          spec.commandLine().getErr().println("beatj: " + file + ": warning: " + warning);
        }
      } catch (UsageException e) {
        throw e;
      } catch (BeatJException e) {
        spec.commandLine().getErr().println("beatj: " + e.getMessage());
        status = Main.FAILED;
      }
    }
    return status;
  }

  private void print(Path file, Recording recording, PrintWriter out) {
    out.println("File:      " + names(Recordings.files(file)));
    out.println("Format:    " + Recordings.format(file).name());
    if (recording.holdsIntervals()) {
      long beats = Arrays.stream(recording.beatPositions()).filter(Double::isFinite).count();
      out.println("Beats:     " + beats + ", without a signal");
      out.println("Duration:  " + duration(recording.duration()));
      return;
    }
    out.println("Rate:      " + Words.plain(recording.rate(), 9) + " Hz");
    out.println("Samples:   " + recording.length());
    out.println("Duration:  " + duration(recording.duration()));
    out.println("Leads:     " + recording.leads().size());
    EcgLeads judged = new EcgLeads(recording, Species.parse(species));
    boolean ecg = Settings.defaults().source(recording) == BeatSource.ECG;
    for (int i = 0; i < recording.leads().size(); i++) {
      String why = ecg ? judged.whyNoEcg(i).map(kind -> ", no ECG: " + kind).orElse("") : "";
      out.printf(Locale.ROOT, "%4d  %s%s%n", i + 1, recording.leads().get(i), why);
    }
    if (ecg) {
      String chosen =
          Arrays.stream(judged.chosen())
              .mapToObj(i -> recording.leads().get(i).name())
              .collect(Collectors.joining(", "));
      out.println("Analysed:  " + (chosen.isEmpty() ? "none" : chosen));
    }
  }

  private static String names(List<Path> parts) {
    String shown =
        parts.stream()
            .limit(MAX_FILES_SHOWN)
            .map(part -> String.valueOf(part.getFileName()))
            .collect(Collectors.joining(", "));
    int more = parts.size() - MAX_FILES_SHOWN;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    return String.format(
        Locale.ROOT,
        "%s s (%d:%02d:%02d)",
        Decimals.format(seconds, 3),
        whole / 3600,
        whole / 60 % 60,
        whole % 60);
  }
}
