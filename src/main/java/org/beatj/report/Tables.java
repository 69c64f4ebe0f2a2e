package org.beatj.report;

import static org.beatj.report.hrv.MeasureText.value;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.NamedSpan;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.measure.RhythmEvent;
import org.beatj.plot.AxisScale;
import org.beatj.report.hrv.MeasureText;
import org.beatj.span.TimeOfDay;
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

  private static final Set<Measure> PER_SPAN =
      EnumSet.of(
          Measure.S_BEATS,
          Measure.V_BEATS,
          Measure.MEAN_HR,
          Measure.SDNN,
          Measure.RMSSD,
          Measure.LF,
          Measure.HF,
          Measure.SUSPECT_INTERVALS);

  private Tables() {}

  static void summary(Html html, Subject subject) {
    Measures measures = subject.measures;
    html.markup("<div class=\"columns\">");
    if (subject.beats.source() == BeatSource.PULSE) {
      Set<Measure> rows = EnumSet.range(Measure.AMPLITUDE, Measure.HALF_WIDTH);
      rows.add(Measure.BEATS);
      list(html, subject, "Beats, and their medians", rows);
    } else {
      classes(html, measures);
    }
    list(html, subject, "Rate", EnumSet.range(Measure.UNREADABLE, Measure.LONGEST_RR));
    events(html, subject);
    html.markup("</div>\n");
  }

  private static void classes(Html html, Measures measures) {
    html.markup("<table>").row("th", "Beats", "Count", "Share");
    for (BeatClass label : BeatClass.values()) {
      html.markup("<tr><td>").element("b", label.name(), label.name()).text(label.description());
      html.markup("</td>").element("td", value(measures, Measure.countOf(label)));
      html.element("td", value(measures, Measure.shareOf(label))).markup("</tr>\n");
    }
    html.row("td", "All", value(measures, Measure.BEATS), "");
    measures.whyEmpty(Measure.V_BEATS).ifPresent(why -> noteRow(html, 3, "S, V, F: " + why + "."));
    html.markup("</table>\n");
  }

  static void variability(Html html, Subject subject) {
    if (subject.measures.get(Measure.AF_SHARE) > 0) {
      String share = value(subject.measures, Measure.AF_SHARE);
      html.element("p", "note", "Atrial fibrillation, " + share + " of the time, is left out.");
    }
    html.markup("<div class=\"columns\">");
    MeasureText.groups(subject.settings)
        .forEach((heading, rows) -> list(html, subject, heading, rows));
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
    for (Measures period : Measures.briefPerWindow(subject.beats, subject.settings, seconds)) {
      html.markup("<tr>")
          .element("td", start(subject, Math.round(period.start() * subject.beats.rate())));
      for (Measure measure : PER_PERIOD) {
        html.element("td", value(period, measure));
      }
      html.markup("</tr>\n");
    }
    html.markup("</table></section>\n");
  }

  /** Writes a row for each of the first spans. */
  static void spans(Html html, Subject subject) {
    List<NamedSpan> all = subject.beats.spans();
    if (all.isEmpty()) {
      return;
    }
    List<NamedSpan> spans = all.subList(0, Math.min(all.size(), MAX_PERIODS));
    List<Measures> measures = Measures.over(subject.beats, subject.settings, spans);
    html.markup("<section>").element("h2", "Spans").markup("<table class=\"wide\"><tr>");
    html.element("th", "Name").element("th", "From").element("th", "Length");
    PER_SPAN.forEach(measure -> html.element("th", measure.label()));
    for (int i = 0; i < spans.size(); i++) {
      html.markup("</tr>\n<tr>").element("td", "words", spans.get(i).name());
      html.element("td", start(subject, spans.get(i).start()));
      html.element("td", Words.duration(measures.get(i).get(Measure.DURATION)));
      for (Measure measure : PER_SPAN) {
        html.element("td", value(measures.get(i), measure));
      }
    }
    html.markup("</tr></table>\n");
    if (all.size() > spans.size()) {
      html.element("p", "note", "These are the first " + spans.size() + " of " + all.size() + ".");
    }
    html.markup("</section>\n");
  }

  private static String start(Subject subject, long sample) {
    return Words.clock(sample / subject.beats.rate())
        + TimeOfDay.at(subject.recording, sample).map(time -> " (" + time + ")").orElse("");
  }

  private static void events(Html html, Subject subject) {
    Measures measures = subject.measures;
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
        if (subject.beats.source() == BeatSource.PULSE) {
          continue;
        }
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
      String label = MeasureText.label(measure, subject.settings);
      html.row("td", label, value(subject.measures, measure));
      subject
          .measures
          .whyEmpty(measure)
          .ifPresent(why -> empty.merge(why, label, (a, b) -> a + ", " + b));
    }
    empty.forEach((why, labels) -> noteRow(html, 2, labels + ": " + why + "."));
    html.markup("</table>\n");
  }

  private static void noteRow(Html html, int columns, String note) {
    html.markup("<tr><td class=\"note\" colspan=\"" + columns + "\">")
        .text(note)
        .markup("</td></tr>\n");
  }
}
