package org.beatj.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.beatj.analysis.Settings;
import org.beatj.beat.Species;
import org.beatj.measure.Limits;
import org.beatj.measure.Limits.Band;
import org.beatj.measure.MeasureSettings;
import org.beatj.method.Method;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** The settings, and the methods with what to cite for them. */
final class MethodNotes {
  private MethodNotes() {}

  static void write(Html html, Settings settings) {
    StringJoiner options = new StringJoiner(" ");
    Map<String, String> given =
        new LinkedHashMap<>(settings.withMeasures(settings.measures().resolved()).toText());
    if (!settings.rate().isPresent()) {
      given.remove("rate");
    }
    given.forEach((key, value) -> options.add(key + "=" + value));
    html.markup("<dl>");
    item(html, "Settings", options.toString());
    item(html, "Detector", describe(settings.detector()));
    item(html, "Classifier", describe(settings.classifier()));
    item(html, "Classes", "N, S, V, F and Q are the beat classes of ANSI/AAMI EC57.");
    item(html, "Variability", variability(settings.measures()));
    item(html, "Events", events(Limits.of(settings.species())));
    html.markup("</dl>\n");
  }

  private static void item(Html html, String term, String text) {
    html.element("dt", term).element("dd", text);
  }

  private static String describe(Method method) {
    return method.key() + ": " + method.description();
  }

  private static String variability(MeasureSettings settings) {
    Species species = settings.species();
    Limits limits = settings.limits();
    StringJoiner bands = new StringJoiner(", ");
    for (Band band : Band.values()) {
      bands.add(band + " " + Words.plain(limits.from(band)) + "–" + Words.plain(limits.to(band)));
    }
    String source = species == Species.RAT ? "9:1001" : "9:1390";
    return "From intervals between two N beats, as defined by the Task Force of the ESC and NASPE"
        + " (Circulation 93:1043, 1996). Lomb-Scargle spectrum (Press and Rybicki, Astrophys J"
        + " 338:277, 1989) with the bands "
        + bands
        + (species == Species.HUMAN
            ? " Hz"
            : " Hz (Behar et al., Front Physiol " + source + ", 2018)")
        + ". Sample entropy with m = 2 and r = 0.2 SDNN (Richman and Moorman, Am J Physiol"
        + " 278:H2039, 2000). Detrended fluctuation analysis (Peng et al., Chaos 5:82, 1995).";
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
