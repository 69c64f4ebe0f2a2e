package org.beatj.imagej.review.window;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.beatj.analysis.LeadChoice;
import org.beatj.imagej.chart.ChartView;
import org.beatj.signal.Lead;
import org.beatj.text.Words;

/** Changes the leads, the gain, the seconds per row and the filter, here and on the chart alike. */
final class ViewChoices {
  private static final double[] GAINS = {1.25, 2.5, 5, 10, 20, 40, 80, 160};
  private static final double[] SECONDS = {0.5, 1, 2, 5, 10, 20, 30, 60, 120};
  private static final double USUAL_GAIN = 10;
  private static final int MOST_LISTED_LEADS = 32;

  private final ReviewState state;

  ViewChoices(ReviewState state) {
    this.state = state;
  }

  private ChartView view() {
    return state.chart.view();
  }

  private void set(ChartView view) {
    state.chart.setView(view);
    state.refresh();
  }

  private List<Lead> leads() {
    return state.review.document().recording().leads();
  }

  private double gain() {
    return state.chart.gain().orElse(view().gain() == ChartView.AUTO ? USUAL_GAIN : view().gain());
  }

  String leadsText() {
    int[] shown = state.layout().leads();
    String names =
        Arrays.stream(shown).mapToObj(i -> leads().get(i).name()).collect(Collectors.joining(", "));
    return names.length() <= 16 ? names : Style.count(shown.length, "lead");
  }

  String gainText() {
    return gainText(gain());
  }

  /** A lead that is no voltage has no millivolts, so its gain is told as a factor. */
  private String gainText(double gain) {
    return state.chart.gain().isPresent()
        ? Words.plain(gain, 4) + " mm/mV"
        : "Gain × " + Words.plain(gain / USUAL_GAIN, 4);
  }

  String secondsText() {
    return secondsText(state.layout().secondsPerRow());
  }

  private static String secondsText(double seconds) {
    return Words.plain(seconds, 4) + " s a row";
  }

  void stepGain(int direction) {
    set(view().withGain(Math.max(1e-6, Math.min(1e6, gain() * Math.pow(2, direction)))));
  }

  void stepSeconds(int direction) {
    double now = state.layout().secondsPerRow();
    double next =
        direction > 0
            ? Arrays.stream(SECONDS).filter(seconds -> seconds > now).min().orElse(now)
            : Arrays.stream(SECONDS).filter(seconds -> seconds < now).max().orElse(now);
    set(view().withSecondsPerRow(next));
  }

  void toggleFilter() {
    set(view().withFiltered(!view().filtered()));
  }

  JPopupMenu gainMenu() {
    return choices(GAINS, view().gain(), this::gainText, view()::withGain);
  }

  JPopupMenu secondsMenu() {
    return choices(
        SECONDS, view().secondsPerRow(), ViewChoices::secondsText, view()::withSecondsPerRow);
  }

  private JPopupMenu choices(
      double[] values, double chosen, DoubleFunction<String> text, DoubleFunction<ChartView> with) {
    JPopupMenu menu = new JPopupMenu();
    add(menu, "Automatic", chosen == ChartView.AUTO, with.apply(ChartView.AUTO));
    for (double value : values) {
      add(menu, text.apply(value), Double.compare(value, chosen) == 0, with.apply(value));
    }
    return menu;
  }

  JPopupMenu leadsMenu() {
    JPopupMenu menu = new JPopupMenu();
    add(
        menu,
        "Automatic",
        view().leads().equals(LeadChoice.AUTO),
        view().withLeads(LeadChoice.AUTO));
    add(menu, "First two", false, with(IntStream.of(state.layout().leads()).limit(2)));
    menu.addSeparator();
    int[] shown = state.layout().leads();
    for (int lead = 0; lead < Math.min(leads().size(), MOST_LISTED_LEADS); lead++) {
      int toggled = lead;
      boolean isShown = IntStream.of(shown).anyMatch(other -> other == toggled);
      IntStream after =
          isShown && shown.length > 1
              ? IntStream.of(shown).filter(other -> other != toggled)
              : IntStream.concat(IntStream.of(shown), IntStream.of(lead)).distinct().sorted();
      add(menu, (lead + 1) + "  " + leads().get(lead).name(), isShown, with(after));
    }
    return menu;
  }

  private ChartView with(IntStream indices) {
    String numbers = indices.mapToObj(i -> String.valueOf(i + 1)).collect(Collectors.joining(","));
    return view().withLeads(LeadChoice.parse(numbers));
  }

  private void add(JPopupMenu menu, String text, boolean chosen, ChartView view) {
    JMenuItem item = new JCheckBoxMenuItem(text, chosen);
    item.setFont(Style.PLAIN);
    item.addActionListener(event -> state.attempt(() -> set(view)));
    menu.add(item);
  }
}
