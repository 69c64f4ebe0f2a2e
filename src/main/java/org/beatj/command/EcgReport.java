package org.beatj.command;

import ij.IJ;
import java.awt.Desktop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.report.Report;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Writes the report of an image's beats, as they are now, and opens it for a user at the screen.
 *
 * <p>Inputs: {@code image}; {@code file}, or a folder for it (default: {@code NAME.report.html}
 * beside the recording, or else in the working folder). Output: {@code report}, the written file.
 */
@Plugin(
    type = Command.class,
    label = "ECG Report...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class EcgReport extends DocumentCommand {
  @Parameter(label = "File", style = FileWidget.SAVE_STYLE, required = false, persist = false)
  private File file;

  @Parameter(type = ItemIO.OUTPUT)
  private File report;

  /** Creates the command. */
  public EcgReport() {}

  @Override
  protected void prepare(Form form) {
    EcgDocument document = document();
    document.requireBeats();
    form.suggest("file", target(document));
  }

  @Override
  public void run() {
    EcgDocument document = document();
    Beats beats = document.requireBeats();
    Path target = target(document);
    String title =
        document.source().map(Path::getFileName).map(Path::toString).orElse(document.name());
    List<String> warnings = new ArrayList<>(document.recording().warnings());
    warnings.addAll(document.warnings());
    new Report(title, document.recording(), beats, document.settings())
        .withWarnings(warnings)
        .write(target);
    report = target.toFile();
    IJ.showStatus("Wrote " + target);
    if (Host.hasWindows() && !Host.inMacro()) {
      browse(target);
    }
  }

  /** Returns the file to write. It always ends as a page does, so it is never a recording. */
  private Path target(EcgDocument document) {
    String name = document.name().replaceAll("[\\\\/:*?\"<>|]", "_") + Report.SUFFIX;
    if (file == null) {
      return document.source().orElse(Paths.get(name)).resolveSibling(name).toAbsolutePath();
    }
    Path path = file.toPath().toAbsolutePath();
    if (Files.isDirectory(path)) {
      return path.resolve(name);
    }
    return file.getName().matches("(?is).*\\.html?") ? path : Paths.get(path + ".html");
  }

  private static void browse(Path page) {
    try {
      Desktop.getDesktop().browse(page.toUri());
    } catch (IOException | UnsupportedOperationException e) {
      IJ.log("BeatJ: Open the report in a browser: " + page);
    }
  }
}
