package org.beatj.imagej.review;

import ij.plugin.frame.Recorder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.classify.guided.ActiveLearner;
import org.beatj.imagej.BeatsChange;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Bridge;
import org.beatj.imagej.bridge.MacroOptions;
import org.beatj.imagej.chart.Chart;
import org.beatj.io.saved.SavedBeats;
import org.beatj.review.BeatFiles;
import org.beatj.review.Comparison;
import org.beatj.review.Corrections;
import org.beatj.review.LoadedBeats;
import org.beatj.review.PeakSnap;

/**
 * A document under review, with its file of beats and any reference beats. The window and the
 * commands both work through it. Any thread may; changes take the document's lock.
 */
public final class Review {
  private final EcgDocument document;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Chart chart;
  private ActiveLearner learner;
  private volatile Path file;
  private volatile Beats reference;
  private volatile Comparison comparison;

  private Review(EcgDocument document) {
    this.document = document;
    chart = document.chart().orElse(null);
    document.addListener(this::follow);
    UnsavedEdits.watch();
  }

  /** Returns the review of a document, which begins at its first use. */
  public static Review of(EcgDocument document) {
    return document.attachment(Review.class, Review::new);
  }

  /** Returns the document. */
  public EcgDocument document() {
    return document;
  }

  /** Returns the document's chart. An image of samples gets one here, which is never shown. */
  public Chart chart() {
    synchronized (document) {
      if (chart == null) {
        chart = new Chart(document.name(), document.recording());
        chart.setRecording(document.recording(), document.settings());
      }
      return chart;
    }
  }

  /** Returns the beats and their edits, or throws the message that says how to get beats. */
  public History history() {
    return document.history();
  }

  /** Changes the beats, and returns whether they differ. Table and overlay follow at once. */
  boolean change(UnaryOperator<History> change) {
    synchronized (document) {
      History changed = change.apply(history());
      boolean differs = changed != history();
      if (differs) {
        document.edit(changed);
      }
      return differs;
    }
  }

  private void follow(BeatsChange change) {
    if (!change.isEdit() && history().edits().isEmpty()) {
      // One key must not put a new analysis in the place of a saved review.
      file = null;
    }
    if (!change.isEdit()) {
      learner = null;
    }
    if (chart != null) {
      chart.setRecording(document.recording(), document.settings());
    }
    if (reference != null && Double.compare(reference.rate(), change.beats().rate()) != 0) {
      reference = null;
    }
    compareAndTell();
  }

  /** Returns what asks about these beats and learns from the answers. */
  public ActiveLearner learner() {
    synchronized (document) {
      if (learner == null) {
        Settings settings = document.settings();
        learner =
            new ActiveLearner(
                BeatFiles.ecgLeads(document.recording(), settings),
                settings.classifier(),
                settings.context().withThreads(Runtime.getRuntime().availableProcessors()));
      }
      return learner;
    }
  }

  /** Returns the search for peaks in the analysed leads. */
  public PeakSnap peaks() {
    return new PeakSnap(
        BeatFiles.ecgLeads(document.recording(), document.settings()),
        document.settings().species());
  }

  /** Returns the file of BeatJ's own format that these beats were saved to or loaded from. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the file to offer: the last one, or {@code NAME.beats.json} beside the recording. */
  public Path suggestedFile() {
    return file().orElse(beside(SavedBeats.SUFFIX));
  }

  /** Returns the recording's name with a suffix, in the recording's folder if it has one. */
  public Path beside(String suffix) {
    String name = document.name().replaceAll("[\\\\/:*?\"<>|]", "_") + suffix;
    return document.source().map(path -> path.resolveSibling(name)).orElse(Paths.get(name));
  }

  /** Saves the beats in the format of a file's extension, and returns the file. */
  public Path save(Path asked) {
    History saving = history();
    Path written = files().save(saving, asked);
    synchronized (document) {
      if (history() == saving && BeatFiles.isOwnFormat(written)) {
        document.markSaved();
      } else if (history() == saving) {
        document.markBeatsSaved();
      }
    }
    file = BeatFiles.isOwnFormat(written) ? written : file;
    listeners.forEach(Runnable::run);
    return written;
  }

  /** Saves as the menu's command would, with a line for the recorder. */
  public void saveAndRecord(Path to) {
    String path = Recorder.fixPath(save(to).toString());
    Bridge.record("Save Beats...", MacroOptions.format(Collections.singletonMap("file", path)));
  }

  /** Replaces the beats by those of a file, after asking about unsaved edits. */
  public void load(Path asked, boolean checked) {
    Path from = Files.exists(asked) ? asked : BeatFiles.completed(asked);
    LoadedBeats loaded = read(from, checked);
    if (bringsSpans(loaded)) {
      document.confirmDiscardWithSpans();
    } else {
      document.confirmDiscard();
    }
    take(loaded);
  }

  /** Returns the corrected beats that lie beside the recording, by the rules of a batch. */
  public Optional<LoadedBeats> findCorrections() {
    Analysis analysis =
        new Analysis(document.settings()).withProgress(Host.progress("Checking the saved beats"));
    Corrections corrections =
        new Corrections(
            document.recording(),
            document.settings(),
            analysis,
            warning -> Host.warn(document.name(), Collections.singletonList(warning)));
    return document.source().map(Corrections::beside).flatMap(corrections::find);
  }

  /** Replaces the beats by those that were read from a file. */
  public void take(LoadedBeats loaded) {
    synchronized (document) {
      if (bringsSpans(loaded)) {
        document.replace(document.recording(), loaded.history(), loaded.settings());
        document.markSaved();
      } else {
        History withSpans = document.withSpans(loaded.history());
        document.replace(document.recording(), withSpans, loaded.settings());
        document.markBeatsSaved();
      }
      file = BeatFiles.isOwnFormat(loaded.file()) ? loaded.file() : null;
    }
    listeners.forEach(Runnable::run);
  }

  /** A table or annotations say nothing of spans, unless saved beats beside them added theirs. */
  private static boolean bringsSpans(LoadedBeats loaded) {
    return BeatFiles.isOwnFormat(loaded.file()) || !loaded.beats().spans().isEmpty();
  }

  /** Compares the beats, from now on, with those of a file. */
  public void showReference(Path from, boolean checked) {
    Beats beats = history().beats();
    Beats read = read(from, checked).history().beats();
    setReference(new Beats(beats.rate(), beats.length(), read.asList(), read.unreadable()));
  }

  /** Ends the comparison. */
  public void hideReference() {
    setReference(null);
  }

  private void setReference(Beats beats) {
    synchronized (document) {
      reference = beats;
      compareAndTell();
    }
  }

  private void compareAndTell() {
    comparison =
        reference == null
            ? null
            : new Comparison(reference, history().beats(), document.settings().species());
    listeners.forEach(Runnable::run);
  }

  /** Returns the comparison with the reference, if one is shown. */
  public Optional<Comparison> comparison() {
    return Optional.ofNullable(comparison);
  }

  private LoadedBeats read(Path from, boolean checked) {
    List<String> warnings = new ArrayList<>();
    LoadedBeats loaded = files().load(from, checked, warnings::add);
    Host.warn(String.valueOf(from.getFileName()), warnings);
    return loaded;
  }

  private BeatFiles files() {
    return new BeatFiles(document.recording(), document.source().orElse(null), document.settings());
  }

  /** Adds a listener, which runs after any change and on the thread that made it. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
