package org.beatj.report;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.beatj.beat.BeatClass;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.measure.RhythmEvent;
import org.beatj.plot.AxisScale;
import org.beatj.text.Decimals;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** The tables of a report. */
final class Tables {
  private static final double HOUR = 3600;
  private static final int MAX_PERIODS = 30;
  private static final Measure[] PER_PERIOD = {
    Measure.BEATS,
    Measure.MIN_HR,
    Measure.MEAN_HR,
    Measure.MAX_HR,
    Measure.S_BEATS,
    Measure.V_BEATS,
    Measure.PAUSES,
    Measure.AF_SHARE,
    Measure.SDNN,
    Measure.RMSSD,
    Measure.UNREADABLE
  };

  private Tables() {}

  static void summary(Html html, Subject subject) {
    Measures measures = subject.measures;
    html.markup("<div class=\"columns\"><table>").row("th", "Beats", "Count", "Share");
    for (BeatClass label : BeatClass.values()) {
      html.markup("<tr><td>").element("b", label.name(), label.name()).text(label.description());
      html.markup("</td>").element("td", value(measures, Measure.countOf(label)));
      html.element("td", value(measures, Measure.shareOf(label))).markup("</tr>\n");
    }
    html.row("td", "All", value(measures, Measure.BEATS), "").markup("</table>\n");
    list(html, subject, "Rate", EnumSet.range(Measure.UNREADABLE, Measure.LONGEST_RR));
    events(html, measures);
    html.markup("</div>\n");
  }

  static void variability(Html html, Subject subject) {
    Set<Measure> time = EnumSet.range(Measure.NN_INTERVALS, Measure.PNNX);
    if (subject.settings.limits().pnnMs() == 50) {
      time.remove(Measure.PNNX);
    }
    if (subject.measures.get(Measure.AF_SHARE) > 0) {
      String share = value(subject.measures, Measure.AF_SHARE);
      html.element("p", "note", "Atrial fibrillation, " + share + " of the time, is left out.");
    }
    html.markup("<div class=\"columns\">");
    list(html, subject, "Time domain", time);
    list(html, subject, "Long-term and spectral", EnumSet.range(Measure.SDANN, Measure.LF_HF));
    list(html, subject, "Non-linear", EnumSet.range(Measure.SD1, Measure.DFA_ALPHA2));
    html.markup("</div>\n");
  }

  /** Writes a row per hour, or per longer period, of a recording of two hours or more. */
  static void periods(Html html, Subject subject) {
    if (subject.duration() < 2 * HOUR) {
      return;
    }
    double seconds = AxisScale.roundUpTime(Math.max(HOUR, subject.duration() / MAX_PERIODS));
    html.markup("<section>").element("h2", "Every " + Words.duration(seconds));
    html.markup("<table class=\"wide\"><tr>").element("th", "From");
    for (Measure measure : PER_PERIOD) {
      html.element("th", measure.label());
    }
    html.markup("</tr>\n");
    for (Measures period : Measures.perWindow(subject.beats, subject.settings, seconds)) {
      html.markup("<tr>").element("td", Words.clock(period.start()));
      for (Measure measure : PER_PERIOD) {
        html.element("td", value(period, measure));
      }
      html.markup("</tr>\n");
    }
    html.markup("</table></section>\n");
  }

  private static void events(Html html, Measures measures) {
    html.markup("<table>").row("th", "Events", "Count", "Time");
    for (RhythmEvent.Kind kind : RhythmEvent.Kind.values()) {
      int count = 0;
      double seconds = 0;
      for (RhythmEvent event : measures.events()) {
        count += event.kind() == kind ? 1 : 0;
        seconds += event.kind() == kind ? event.duration() : 0;
      }
      String time = count == 0 ? "" : Words.duration(seconds);
      if (measures.whyEmpty(kind.count()).isPresent()) {
        time = "not sought";
      }
      html.row("td", kind.label(), value(measures, kind.count()), time);
    }
    html.markup("</table>\n");
  }

  static void list(Html html, Subject subject, String heading, Set<Measure> rows) {
    Map<String, String> empty = new LinkedHashMap<>();
    html.markup("<table>").row("th", heading, "");
    for (Measure measure : rows) {
      String label =
          measure == Measure.PNNX
              ? "pNN" + Words.plain(subject.settings.limits().pnnMs())
              : measure.label();
      html.row("td", label, value(subject.measures, measure));
      subject
          .measures
          .whyEmpty(measure)
          .ifPresent(why -> empty.merge(why, label, (a, b) -> a + ", " + b));
    }
    empty.forEach(
        (why, labels) ->
            html.markup("<tr><td class=\"note\" colspan=\"2\">")
                .text(labels + ": " + why + ".")
                .markup("</td></tr>\n"));
    html.markup("</table>\n");
  }

  private static String value(Measures measures, Measure measure) {
    double value = measures.get(measure);
    if (Double.isNaN(value)) {
      return "–";
    }
    String number = measure.decimals() == 0 ? Decimals.format(value, 0) : Words.rounded(value);
    return measure.unit().isEmpty() ? number : number + " " + measure.unit();
  }
}
