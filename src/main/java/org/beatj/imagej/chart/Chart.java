package org.beatj.imagej.chart;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.LeadChoice;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * A recording as an image whose slices are pages of ECG paper. It is calibrated, so ImageJ's line
 * tool measures seconds across and millivolts upwards.
 */
public final class Chart {
  private static final int MOST_AUTO_LEADS = 12;
  private static final int MOST_LEADS = 64;
  private static final double MOST_SAMPLES_PER_ROW = 1 << 22;

  private final ImagePlus image = new ChartImage(this);
  private final List<Runnable> viewListeners = new CopyOnWriteArrayList<>();
  private volatile Recording recording;
  private volatile Species species = Species.HUMAN;
  private volatile LeadChoice analysed = LeadChoice.AUTO;
  private volatile ChartView view = ChartView.DEFAULT;
  private volatile PageStretches stretches;
  private volatile PagePainter painter;

  /** Creates the chart of a recording, without showing it. */
  public Chart(String title, Recording recording) {
    this.recording = recording;
    stretches = new PageStretches(recording, null);
    image.setTitle(title);
    setView(ChartView.DEFAULT);
  }

  /** Returns the image. */
  public ImagePlus image() {
    return image;
  }

  /** Returns the mapping between samples and pixels, which holds until the view changes. */
  public PageLayout layout() {
    return painter.layout();
  }

  /** Returns what draws the present view, for another pane that shows it too. */
  public PagePainter painter() {
    return painter;
  }

  /** Returns what the user chose to see. */
  public ChartView view() {
    return view;
  }

  /** Returns the gain in use in mm/mV, if any lead on the chart is a voltage. */
  public OptionalDouble gain() {
    return painter.gain();
  }

  /**
   * Draws the chart anew, at the same place in the recording. ImageJ replaces the window if one
   * page becomes several.
   *
   * @throws org.beatj.BeatJException if the view names a missing lead; the chart stays as it is
   */
  public void setView(ChartView newView) {
    PageLayout layout = new PageLayout(recording, leads(newView), secondsPerRow(newView));
    PagePainter newPainter = new PagePainter(recording, species, layout, newView);
    long place = painter == null ? 0 : layout().firstSample(image.getCurrentSlice());
    view = newView;
    painter = newPainter;
    image.setStack(
        new PageStack(layout, page -> paint(newPainter, page, null, 1)), 1, layout.pages(), 1);
    calibrate(layout, newPainter.scales.get(0));
    goTo(place);
    viewListeners.forEach(Runnable::run);
  }

  /** Adds a listener that runs after each change of the view, and so of the layout. */
  public void addViewListener(Runnable listener) {
    viewListeners.add(listener);
  }

  /** Removes a listener. */
  public void removeViewListener(Runnable listener) {
    viewListeners.remove(listener);
  }

  /** Turns to the page of a sample. */
  public void goTo(long sample) {
    int page = layout().pageOf(Math.max(0, Math.min(sample, recording.length() - 1)));
    if (page != image.getCurrentSlice()) {
      image.setSlice(page);
    }
  }

  /**
   * Draws a page with its beats' letters, for print.
   *
   * @param beats the beats of the recording, or null for a page without letters
   * @param zoom 1 for the size on the screen, which is 4 pixels a millimetre; 3 gives 305 dpi
   */
  public BufferedImage picture(int page, Beats beats, int zoom) {
    return paint(painter, page, beats, zoom);
  }

  /** Follows an analysis: its rate, the paper speed of its species, and its leads. */
  public void setRecording(Recording newRecording, Settings settings) {
    LeadChoice leads = settings.leads();
    if (settings.source(newRecording) == BeatSource.PULSE) {
      Lead pulse = new Analysis(settings).input(newRecording).leads().get(0);
      leads = LeadChoice.parse(String.valueOf(newRecording.leads().indexOf(pulse) + 1));
    }
    if (newRecording != recording || settings.species() != species || !leads.equals(analysed)) {
      recording = newRecording;
      species = settings.species();
      analysed = leads;
      setView(view);
    }
  }

  /** Paints the unreadable stretches, episodes and spans of these beats. */
  public void showStretchesOf(Beats beats) {
    PageStretches changed = new PageStretches(recording, beats);
    if (!changed.equals(stretches)) {
      stretches = changed;
      if (image.getProcessor() != null) {
        image.getProcessor().setPixels(image.getStack().getPixels(image.getCurrentSlice()));
        image.updateAndDraw();
      }
    }
  }

  Recording recording() {
    return recording;
  }

  private BufferedImage paint(PagePainter with, int page, Beats beats, int zoom) {
    PageLayout layout = with.layout();
    BufferedImage picture =
        new BufferedImage(
            layout.width() * zoom, layout.height() * zoom, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = picture.createGraphics();
    g.scale(zoom, zoom);
    with.paint(g, image.getTitle(), page, stretches);
    if (beats != null) {
      with.paintLetters(g, page, beats);
    }
    g.dispose();
    return picture;
  }

  /** Returns the chosen leads or else the ECG leads, provided that the analysed are among them. */
  private int[] leads(ChartView of) {
    List<Lead> all = recording.leads();
    if (!of.leads().equals(LeadChoice.AUTO)) {
      return Arrays.stream(of.leads().resolve(all)).limit(MOST_LEADS).toArray();
    }
    LeadChoice ecg = all.stream().anyMatch(Lead::mayBeEcg) ? LeadChoice.AUTO : LeadChoice.ALL;
    int[] usual = Arrays.stream(ecg.resolve(all)).limit(MOST_AUTO_LEADS).toArray();
    int[] used = analysed.equals(LeadChoice.AUTO) ? usual : analysed.resolve(all);
    boolean covered =
        IntStream.concat(Arrays.stream(usual), Arrays.stream(used)).distinct().count()
            == usual.length;
    return covered ? usual : Arrays.stream(used).limit(MOST_AUTO_LEADS).toArray();
  }

  private double secondsPerRow(ChartView of) {
    double seconds = of.secondsPerRow() == ChartView.AUTO ? usualSeconds() : of.secondsPerRow();
    return Math.max(
        2 / recording.rate(), Math.min(seconds, MOST_SAMPLES_PER_ROW / recording.rate()));
  }

  /** Returns a round length that holds about a dozen beats, or five dozen of a tachogram. */
  private double usualSeconds() {
    double dozen = 12.5 * 60 / species.typicalBpm();
    double round = dozen >= 10 ? 10 : dozen >= 5 ? 5 : dozen >= 2 ? 2 : 1;
    return recording.holdsIntervals() ? 5 * round : round;
  }

  private void calibrate(PageLayout layout, LeadScale first) {
    Calibration calibration = new Calibration();
    calibration.pixelWidth = layout.secondsPerRow() / PageLayout.PAPER_WIDTH;
    calibration.pixelHeight = first.pixelHeight();
    calibration.xOrigin = PageLayout.LEFT;
    calibration.setXUnit("s");
    calibration.setYUnit(first.unit());
    image.setCalibration(calibration);
  }
}
