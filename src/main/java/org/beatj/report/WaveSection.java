package org.beatj.report;

import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.beatj.beat.Species;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.plot.Svg;
import org.beatj.text.Decimals;
import org.beatj.text.Html;
import org.beatj.text.Words;
import org.beatj.wave.MarkedAverage;
import org.beatj.wave.MarkedAveragePlot;
import org.beatj.wave.MarkedTrace.Amplitude;

/** The average normal beat with its markers, its amplitudes, and the recording's intervals. */
final class WaveSection {
  private static final int HEIGHT = 230;

  private WaveSection() {}

  static void write(Html html, Subject subject) {
    Optional<MarkedAverage> normal =
        MarkedAverage.ofNormal(subject.recording, subject.beats, subject.settings);
    normal.ifPresent(average -> picture(html, average, subject.species));
    html.markup("<div class=\"columns\">");
    Tables.list(html, subject, "Intervals", EnumSet.range(Measure.PR, Measure.T_PEAK_TO_END));
    Tables.list(html, subject, "Axes and counts", EnumSet.range(Measure.P_AXIS, Measure.QT_BEATS));
    normal.ifPresent(average -> amplitudes(html, average));
    html.markup("</div>\n");
    html.element(
        "p",
        "note",
        "A neural network marks each beat over all analysed leads. An interval is the mean of the"
            + " middle half of the normal beats. QTc is "
            + subject.settings.get(MeasureSettings.QTC).resolved(subject.species).description()
            + ".");
  }

  private static void picture(Html html, MarkedAverage average, Species species) {
    Svg svg = new Svg(html, Svg.WIDTH, HEIGHT, "The average normal beat with its markers");
    new MarkedAveragePlot(average, Svg.WIDTH, HEIGHT, 9).draw(svg, average.marks());
    svg.end();
    html.element(
        "p",
        "note",
        ("The commonest normal shape, which has " + Words.count(average.size(), "beat"))
            + ", with the median of their marks. The amplitudes are those of this average, and the"
            + " intervals those of all normal beats."
            + (average.marks().isCorrected() ? " A user has corrected marks." : "")
            + (species == Species.HUMAN ? "" : " In animals the marks aren't validated."));
  }

  private static void amplitudes(Html html, MarkedAverage average) {
    html.markup("<table><tr>").element("th", "Lead");
    Stream.of(Amplitude.values()).forEach(amplitude -> html.element("th", amplitude.name()));
    html.element("th", "").markup("</tr>\n");
    for (int lead = 0; lead < average.recording().leads().size(); lead++) {
      html.markup("<tr>").element("td", "words", average.recording().leads().get(lead).name());
      for (Amplitude amplitude : Amplitude.values()) {
        double value = average.amplitude(lead, amplitude);
        html.element("td", Double.isNaN(value) ? "–" : Decimals.format(value, 2));
      }
      html.element("td", average.unit(lead)).markup("</tr>\n");
    }
    html.markup("</table>\n");
  }
}
