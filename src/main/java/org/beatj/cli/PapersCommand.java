package org.beatj.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.beatj.analysis.papers.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code beatj papers}: repeats the experiments of the published methods. */
@Command(
    name = "papers",
    description = "Print each paper's table beside BeatJ's, under that paper's protocol.")
final class PapersCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MITDB_DIR", description = "The MIT-BIH Arrhythmia Database's folder.")
  private Path folder;

  @Option(
      names = "--only",
      paramLabel = "PAPER",
      split = ",",
      description = "Some of chen, zrimsek, gonzalez and moraes (default: all).")
  private Set<Paper> papers = EnumSet.allOf(Paper.class);

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (Paper paper : papers) {
      out.print(paper.tables(folder, Runtime.getRuntime().availableProcessors()));
      out.flush();
    }
  }
}
