package org.beatj.imagej.review.window;

import java.util.Collections;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.beatj.analysis.Doubts;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.Captions;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.review.Landmark;
import org.beatj.text.Decimals;

/**
 * The events and the measures, which follow each edit. They are worked out off the event thread,
 * and edits made meanwhile are taken together.
 */
final class LiveMeasures {
  private static final Measure[] MEASURES = Measure.values();

  final Grid eventGrid;
  final Grid measureGrid;
  final JLabel headline = Style.label("", Style.INK);

  final JLabel doubts = Style.label("", Style.PROBLEM);

  private final ReviewState state;
  private Beats measured;
  private MeasureSettings measuredWith;
  private boolean working;
  private List<Landmark> events = Collections.emptyList();
  private Measures measures;
  private String summary = "";

  LiveMeasures(ReviewState state, Navigator navigator) {
    this.state = state;
    eventGrid = new Grid(new EventRows(), 0, "Event", "Time", "Length s");
    eventGrid.onClick(row -> navigator.toLandmark(events.get(row).start(), "" + events.get(row)));
    measureGrid = new Grid(new MeasureRows(), 0, "Measure", "Value", "Unit");
    headline.setName("measures");
    doubts.setName("doubts");
    doubts.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
    doubts.setVisible(false);
    state.onChange(this::follow);
  }

  boolean isWorking() {
    return working;
  }

  private void follow() {
    String differences =
        state
            .review
            .comparison()
            .map(c -> "  ·  " + Style.count(c.disagreements().size(), "disagreement"))
            .orElse("");
    headline.setText(summary + differences);
    Beats beats = state.beats();
    MeasureSettings settings = state.review.document().settings().measures();
    if (working || beats == measured && settings.equals(measuredWith)) {
      return;
    }
    working = true;
    measured = beats;
    measuredWith = settings;
    state.inBackground(
        () -> {
          Measures newMeasures = Measures.of(beats, settings);
          List<Landmark> newEvents = Landmark.of(beats, newMeasures.events());
          List<String> reasons =
              new Doubts(beats, newMeasures, settings.species(), state.review.document().warnings())
                  .reasons();
          return (Runnable)
              () -> {
                show(beats, newMeasures, newEvents);
                show(reasons);
              };
        },
        outcome -> {
          working = false;
          if (outcome != null) {
            outcome.run();
          }
          follow();
        });
  }

  private void show(Beats beats, Measures newMeasures, List<Landmark> newEvents) {
    measures = newMeasures;
    events = newEvents;
    eventGrid.rowsChanged();
    measureGrid.rowsChanged();
    StringBuilder text = new StringBuilder(Style.count(beats.size(), "beat"));
    for (BeatClass label : BeatClass.values()) {
      int count = beats.count(label);
      text.append(count == 0 ? "" : "   " + label + " " + Style.count(count));
    }
    append(text, "HR", Measure.MEAN_HR, 0);
    append(text, "SDNN", Measure.SDNN, 1);
    append(text, "RMSSD", Measure.RMSSD, 1);
    summary = text.toString();
  }

  private void show(List<String> reasons) {
    doubts.setText("Check: " + String.join("  ", reasons));
    doubts.setToolTipText(doubts.getText());
    // It stays once it was needed, so that an edit never moves the page under the mouse.
    doubts.setVisible(doubts.isVisible() || !reasons.isEmpty());
    doubts.setText(reasons.isEmpty() ? " " : doubts.getText());
  }

  private void append(StringBuilder text, String name, Measure measure, int places) {
    String value = Decimals.format(measures.get(measure), places);
    text.append(value.isEmpty() ? "" : "  ·  " + name + " " + value + " " + measure.unit());
  }

  private final class EventRows implements Grid.Rows {
    @Override
    public int count() {
      return events.size();
    }

    @Override
    public double number(int row, int column) {
      return column == 0
          ? Double.NaN
          : column == 1 ? events.get(row).start() : events.get(row).seconds();
    }

    @Override
    public String text(int row, int column) {
      Landmark event = events.get(row);
      if (column == 1) {
        return Captions.clock(event.start() / state.beats().rate(), 1);
      }
      return column == 0 ? event.name() : Decimals.format(event.seconds(), 1);
    }
  }

  private final class MeasureRows implements Grid.Rows {
    @Override
    public int count() {
      return measures == null ? 0 : MEASURES.length;
    }

    @Override
    public double number(int row, int column) {
      return column == 1 ? measures.get(MEASURES[row]) : Double.NaN;
    }

    @Override
    public String text(int row, int column) {
      Measure measure = MEASURES[row];
      if (column == 1) {
        String value = Decimals.format(measures.get(measure), Math.min(2, measure.decimals()));
        return value.isEmpty() ? "–" : value;
      }
      return column == 0 ? measure.label() : measure.unit();
    }
  }
}
