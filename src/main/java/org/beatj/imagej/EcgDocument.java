package org.beatj.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beatj.BeatJException;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.WaveMarks;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.History;
import org.beatj.file.FileNames;
import org.beatj.imagej.chart.Chart;
import org.beatj.measure.MeasureSettings;
import org.beatj.signal.Recording;

/**
 * What stands behind an image: a recording, its beats and the settings that gave them. The image is
 * a chart, or a signal of samples by leads. Its overlay and the Results table follow each change.
 *
 * <p>Any thread may use it. Listeners run on the thread that makes the change, and must not wait
 * for the event thread.
 */
public final class EcgDocument {
  private static final String PROPERTY = "BeatJ.document";

  private final ImagePlus image;
  private final Chart chart;
  private final Path source;
  private final Followers followers;
  private final List<Consumer<BeatsChange>> listeners = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> attachments = new HashMap<>();
  private volatile Recording recording;
  private volatile History history;
  private volatile List<Edit> savedEdits = Collections.emptyList();
  private volatile List<NamedSpan> savedSpans = Collections.emptyList();
  private volatile List<String> warnings = Collections.emptyList();
  private volatile Settings settings = Settings.defaults();
  private volatile MeasureSettings measuresOfAnalysis = settings.measures();

  private EcgDocument(ImagePlus image, Chart chart, Recording recording, Path source) {
    this.image = image;
    this.chart = chart;
    this.recording = recording;
    this.source = source;
    followers = new Followers(image, chart, () -> settings.measures());
    image.setProperty(PROPERTY, this);
  }

  /**
   * Creates a document with a new chart, which isn't shown yet.
   *
   * @param source the recording's file, or null if it has none
   */
  public static EcgDocument withChart(String title, Recording recording, Path source) {
    Chart chart = new Chart(WindowManager.makeUniqueName(title), recording);
    return new EcgDocument(chart.image(), chart, recording, source);
  }

  /**
   * Creates the document of an image of samples by leads.
   *
   * @param source the recording's file, or null if it has none
   */
  public static EcgDocument onImage(ImagePlus image, Recording recording, Path source) {
    return new EcgDocument(image, null, recording, source);
  }

  /** Returns the document behind an image, if it has one. The image may be null. */
  public static Optional<EcgDocument> of(ImagePlus image) {
    Object document = image == null ? null : image.getProperty(PROPERTY);
    return document instanceof EcgDocument && ((EcgDocument) document).image == image
        ? Optional.of((EcgDocument) document)
        : Optional.empty();
  }

  /** Returns the image that shows this document. */
  public ImagePlus image() {
    return image;
  }

  /** Returns the chart, unless the image is a signal of samples by leads. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  /** Returns the file that the recording came from, if any. */
  public Optional<Path> source() {
    return Optional.ofNullable(source);
  }

  /** Returns a name for files and windows: that of the source or image, without its extension. */
  public String name() {
    String name = source == null ? image.getTitle() : String.valueOf(source.getFileName());
    return FileNames.withoutExtension(name);
  }

  /** Returns the recording with all its leads, at the rate of the beats. */
  public Recording recording() {
    return recording;
  }

  /** Returns the beats, once there are any. */
  public Optional<Beats> beats() {
    return Optional.ofNullable(history).map(History::beats);
  }

  /** Returns the beats, or throws a {@link BeatJException} that says how to get some. */
  public Beats requireBeats() {
    return history().beats();
  }

  /** Returns the beats with their edits, or throws as {@link #requireBeats} does. */
  public History history() {
    if (history == null) {
      throw new BeatJException(
          image.getTitle() + " has no beats yet. Run Analyze ECG... or Load Beats...");
    }
    return history;
  }

  /** Returns the settings that gave the beats, or the defaults while there are none. */
  public Settings settings() {
    return settings;
  }

  /**
   * Replaces all beats by those of an analysis or a file.
   *
   * @param newRecording {@link #recording()}, or what an image's pixels are now; it takes the rate
   *     of the beats
   */
  public synchronized void replace(Recording newRecording, History found, Settings newSettings) {
    Beats beats = found.beats();
    checkFit(newRecording, beats);
    boolean sameRate = Double.compare(newRecording.rate(), beats.rate()) == 0;
    recording = sameRate ? newRecording : newRecording.withRate(beats.rate());
    settings = newSettings;
    measuresOfAnalysis = newSettings.measures();
    warnings = Collections.emptyList();
    if (found.edits().isEmpty()) {
      savedEdits = found.edits();
    }
    if (chart != null) {
      chart.setRecording(recording, newSettings);
    }
    publish(found, BeatsChange.fresh(beats));
  }

  /** Returns other beats with this document's spans, which tell of the experiment and so stay. */
  public History withSpans(History found) {
    return beats()
        .filter(old -> !old.spans().isEmpty() && old.length() == found.beats().length())
        .map(old -> History.of(found.beats().withSpans(old.spans()), found.edits()))
        .orElse(found);
  }

  /** Takes the history after an edit. Only what differs is made anew in overlay and table. */
  public synchronized void edit(History edited) {
    checkFit(recording, edited.beats());
    publish(edited, BeatsChange.edit(requireBeats(), edited.beats()));
  }

  /** Returns the settings of the measures that came with the beats. */
  public MeasureSettings measuresOfAnalysis() {
    return measuresOfAnalysis;
  }

  /** Makes {@link #settings()} hold other settings of the measures. The species stays. */
  public synchronized void measureWith(MeasureSettings measures) {
    Settings changed = settings.withMeasures(measures.withSpecies(settings.species()));
    if (!changed.equals(settings)) {
      // Bands that overlap are refused here, and the old settings stay.
      changed.measures().limits();
      settings = changed;
      if (WaveMarks.areMeasured(requireBeats()) && ownsResults()) {
        showTable();
      }
      BeatsChange none = BeatsChange.edit(requireBeats(), requireBeats());
      listeners.forEach(listener -> listener.accept(none));
    }
  }

  private static void checkFit(Recording recording, Beats beats) {
    if (beats.length() != recording.length()) {
      throw new IllegalArgumentException(beats + " don't fit " + recording);
    }
  }

  private void publish(History newHistory, BeatsChange change) {
    history = newHistory;
    if (chart != null) {
      chart.showStretchesOf(change.beats());
    }
    followers.follow(change);
    listeners.forEach(listener -> listener.accept(change));
  }

  /** Returns what the analysis that gave the beats found doubtful. */
  public List<String> warnings() {
    return warnings;
  }

  /** Keeps the warnings of an analysis until the beats are next replaced. */
  public void setWarnings(List<String> newWarnings) {
    warnings = newWarnings;
  }

  /** Notes that a file now holds the edits and the spans. */
  public void markSaved() {
    markBeatsSaved();
    savedSpans = requireBeats().spans();
  }

  /** Notes that a table or annotations, which have no spans, now hold the edited beats. */
  public void markBeatsSaved() {
    savedEdits = history().edits();
  }

  /** Returns whether there are edits or spans other than those that were last saved or loaded. */
  public boolean hasUnsavedEdits() {
    return editsDiffer() || history != null && !savedSpans.containsAll(history.beats().spans());
  }

  private boolean editsDiffer() {
    return history != null && !history.edits().equals(savedEdits);
  }

  /**
   * Asks the user before work that would discard unsaved edits. A macro isn't asked.
   *
   * @throws CancellationException if the user wants to keep them
   */
  public void confirmDiscard() {
    confirmIf(editsDiffer());
  }

  /** Asks as {@link #confirmDiscard} does, before work that replaces the spans too. */
  public void confirmDiscardWithSpans() {
    confirmIf(hasUnsavedEdits());
  }

  private void confirmIf(boolean losesWork) {
    if (losesWork && Host.hasWindows() && !Host.inMacro()) {
      GenericDialog question = new GenericDialog("Unsaved Edits");
      question.addMessage(
          "The beats of "
              + image.getTitle()
              + " have edits that aren't saved.\n"
              + "To keep them, cancel and run Save Beats...");
      question.setOKLabel("Discard Edits");
      question.showDialog();
      if (!question.wasOKed()) {
        throw new CancellationException();
      }
    }
  }

  /** Puts the beats into Results again, after another table took their place. */
  public synchronized void showTable() {
    requireBeats();
    followers.showTable();
  }

  /** Returns whether Results holds this document's beats, a row each and in order. */
  public boolean ownsResults() {
    return followers.ownResults();
  }

  /** Adds a listener, which hears of each change. */
  public void addListener(Consumer<BeatsChange> listener) {
    listeners.add(listener);
  }

  /** Returns this document's one object of a type, such as its review window, made at first use. */
  public synchronized <T> T attachment(Class<T> type, Function<EcgDocument, T> factory) {
    if (!attachments.containsKey(type)) {
      attachments.put(type, factory.apply(this));
    }
    return type.cast(attachments.get(type));
  }

  /** Returns this document's one object of a type, if it has been made. */
  public synchronized <T> Optional<T> attachment(Class<T> type) {
    return Optional.ofNullable(type.cast(attachments.get(type)));
  }
}
