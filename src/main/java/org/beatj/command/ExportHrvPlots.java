package org.beatj.command;

import ij.IJ;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.beatj.UsageException;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.Species;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.measure.HrvPicture;
import org.beatj.imagej.measure.HrvView;
import org.beatj.imagej.measure.Snapshot;
import org.beatj.measure.MeasureSettings;
import org.beatj.report.hrv.HrvFigure.Part;
import org.beatj.span.SpanEdits;
import org.beatj.text.Words;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Saves the plots of the HRV view as an SVG {@code file}, or as PNG at a resolution in {@code dpi}:
 * all three, or one {@code plot}. They are of the whole recording, or of a named {@code span};
 * {@code repeat} picks one of several of that name, from 1.
 */
@Plugin(
    type = Command.class,
    label = "Export HRV Plots...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ExportHrvPlots extends ReviewCommand {
  @Parameter(label = "File (.svg or .png)", style = FileWidget.SAVE_STYLE, persist = false)
  private File file;

  @Parameter(label = "Plot", required = false, persist = false)
  private Part plot = Part.ALL;

  @Parameter(label = "Span", required = false, persist = false)
  private String span;

  @Parameter(label = "Which of that name", min = "1", required = false, persist = false)
  private int repeat = 1;

  @Parameter(label = "Species", required = false, persist = false)
  private String species;

  @Parameter(
      label = "Resolution of a PNG (dpi)",
      min = "72",
      max = "1200",
      required = false,
      persist = false)
  private int dpi = 600;

  /** Creates the command. */
  public ExportHrvPlots() {}

  @Override
  protected void prepare(Form form) {
    EcgDocument document = document();
    List<String> names = SpanEdits.names(document.requireBeats());
    Optional<HrvView> view = HrvView.of(document);
    Optional<NamedSpan> shown = view.flatMap(HrvView::span);
    List<String> choices = new ArrayList<>(Collections.singleton(""));
    choices.addAll(names);
    form.offer("span", choices);
    form.suggest("span", shown.map(NamedSpan::name).orElse(null));
    form.suggest("repeat", shown.map(each -> named(each.name()).indexOf(each) + 1).orElse(1));
    form.suggest("file", review().beside(".hrv.svg").toAbsolutePath());
    AnalysisCommand.offerSpecies(form);
    form.suggest(
        "species",
        view.map(HrvView::settings).orElse(document.settings().measures()).species().key());
    if (names.isEmpty()) {
      form.hide("span");
    }
    if (names.size() == document.requireBeats().spans().size()) {
      form.hide("repeat");
    }
  }

  @Override
  public void run() {
    NamedSpan chosen = null;
    if (span != null) {
      List<NamedSpan> spans = named(span);
      if (repeat > spans.size()) {
        throw new UsageException(
            "repeat: '" + span + "' names only " + Words.count(spans.size(), "span") + ".");
      }
      chosen = spans.get(repeat - 1);
    }
    MeasureSettings settings =
        Snapshot.settings(document(), species == null ? null : Species.parse(species));
    HrvPicture.save(HrvView.figure(document(), settings, chosen), plot, dpi, file.toPath());
    IJ.showStatus("Saved the plots to " + file);
  }

  private List<NamedSpan> named(String name) {
    return SpanEdits.named(document().requireBeats(), name, OptionalLong.empty());
  }
}
