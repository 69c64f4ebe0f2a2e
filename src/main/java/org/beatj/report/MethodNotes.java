package org.beatj.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatSource;
import org.beatj.measure.Limits;
import org.beatj.measure.MeasureSettings;
import org.beatj.method.Method;
import org.beatj.report.hrv.MeasureText;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** The settings, and the methods with what to cite for them. */
final class MethodNotes {
  private static final String PULSE_EVENTS =
      "A pause lasts 1.75 times the median of the intervals around it, or more.";

  private MethodNotes() {}

  static void write(Html html, Settings settings, BeatSource source) {
    StringJoiner options = new StringJoiner(" ");
    Map<String, String> given =
        new LinkedHashMap<>(settings.withMeasures(settings.measures().resolved()).toText());
    if (!settings.rate().isPresent()) {
      given.remove("rate");
    }
    if (source != BeatSource.ECG) {
      given.remove("classifier");
    }
    if (source == BeatSource.INTERVALS) {
      given.remove("detector");
    } else if (source == BeatSource.PULSE
        && !settings.measures().get(MeasureSettings.NN).isPresent()) {
      given.remove(MeasureSettings.NN.key());
    }
    given.forEach((key, value) -> options.add(key + "=" + value));
    html.markup("<dl>");
    item(html, "Settings", options.toString());
    if (source != BeatSource.INTERVALS) {
      item(html, "Detector", describe(settings.detector()));
    }
    if (source == BeatSource.ECG) {
      item(html, "Classifier", describe(settings.classifier()));
      item(html, "Classes", "N, S, V, F and Q are the beat classes of ANSI/AAMI EC57.");
    } else {
      item(html, "Classes", "Without an ECG, every beat is N unless a user has labelled it.");
    }
    item(html, "Variability", MeasureText.methods(settings.measures(), source));
    item(
        html,
        "Events",
        source == BeatSource.PULSE ? PULSE_EVENTS : events(Limits.of(settings.species())));
    html.markup("</dl>\n");
  }

  private static void item(Html html, String term, String text) {
    html.element("dt", term).element("dd", text);
  }

  private static String describe(Method method) {
    return method.key() + ": " + method.description();
  }

  private static String events(Limits limits) {
    return "A run is three beats or more. A pause lasts "
        + Words.plain(limits.pauseMs())
        + " ms or more. Bradycardia is a sustained rate below "
        + Words.plain(limits.bradycardiaBpm())
        + " bpm, and tachycardia one above "
        + Words.plain(limits.tachycardiaBpm())
        + " bpm. Irregular rhythm, which suggests atrial fibrillation, is judged from the"
        + " intervals alone.";
  }
}
