package org.beatj.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Doubts;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.WaveMarks;
import org.beatj.file.AtomicFile;
import org.beatj.measure.Measures;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.span.TimeOfDay;
import org.beatj.text.Html;
import org.beatj.text.Words;

/**
 * One self-contained HTML page about a recording and its beats, for the screen and for print. Its
 * size is bounded however long the recording, and the same input always gives the same page. It is
 * immutable.
 *
 * <pre>{@code
 * Result result = new Analysis(settings).analyze(recording);
 * new Report("Mouse 24", recording, result.beats(), settings).write(Paths.get("24.report.html"));
 * }</pre>
 */
public final class Report {
  /** What follows a recording's name in the name of its report. */
  public static final String SUFFIX = ".report.html";

  private final String title;
  private final Recording recording;
  private final Beats beats;
  private final Settings settings;
  private final List<String> warnings;
  private final String origin;

  /**
   * Creates the report of beats that were found with some settings.
   *
   * @param recording with all its leads
   */
  public Report(String title, Recording recording, Beats beats, Settings settings) {
    this(title, recording, beats, settings, Collections.emptyList(), "");
  }

  private Report(
      String title,
      Recording recording,
      Beats beats,
      Settings settings,
      List<String> warnings,
      String origin) {
    if (beats.length() != recording.length()) {
      throw new IllegalArgumentException(beats + " are not those of " + recording);
    }
    this.title = title;
    this.recording = recording;
    this.beats = beats;
    this.settings = settings;
    this.warnings = warnings;
    this.origin = origin;
  }

  /** Returns this report with warnings to show at its top, such as those of the analysis. */
  public Report withWarnings(List<String> newWarnings) {
    return new Report(title, recording, beats, settings, new ArrayList<>(newWarnings), origin);
  }

  /** Returns this report with a sentence on where the beats are from, such as a saved file. */
  public Report withOrigin(String sentence) {
    return new Report(title, recording, beats, settings, warnings, sentence);
  }

  /** Writes the page whole or not at all. */
  public void write(Path file) {
    AtomicFile.writeText(file, html());
  }

  /** Writes the page with the measures of its beats and settings, if they are at hand already. */
  public void write(Path file, Measures measures, int threads) {
    AtomicFile.writeText(file, html(measures, threads));
  }

  /** Returns the page. */
  public String html() {
    return html(Measures.of(beats, settings.measures()), 1);
  }

  private String html(Measures measures, int threads) {
    Subject subject =
        new Subject(new Analysis(settings).input(recording), beats, settings.measures(), measures);
    Html html = new Html().startPage(title + ": " + kind());
    List<BiConsumer<Html, Subject>> parts = new ArrayList<>();
    parts.add(this::heading);
    parts.add(section("Summary", Tables::summary));
    if (beats.size() > 0) {
      parts.add(section("Trends", Trends::write));
      parts.add(Tables::spans);
      parts.add(
          section(
              "Heart rate variability",
              (part, of) -> {
                Tables.variability(part, of);
                VariabilityPlots.write(part, of);
              }));
      if (WaveMarks.areMeasured(beats)) {
        parts.add(section("Waves", WaveSection::write));
      }
      if (beats.source() == BeatSource.ECG) {
        parts.add(section("Beat templates", TemplateTiles::write));
      }
      parts.add(Tables::periods);
    }
    parts.add((part, of) -> Strips.write(part.element("h2", "Strips"), of));
    parts.add(
        section(
            "Settings and methods",
            (part, of) -> MethodNotes.write(part, settings, beats.source())));
    Parallel.map(
            parts,
            threads,
            part -> {
              Html drawn = new Html();
              part.accept(drawn, subject);
              return drawn.toString();
            })
        .forEach(html::markup);
    return html.endPage().toString();
  }

  private String kind() {
    switch (beats.source()) {
      case PULSE:
        return "Pulse report";
      case INTERVALS:
        return "RR interval report";
      default:
        return "ECG report";
    }
  }

  private void heading(Html html, Subject subject) {
    StringJoiner leads = new StringJoiner(", ");
    for (Lead lead : subject.recording.leads()) {
      leads.add(lead.name());
    }
    StringJoiner facts = new StringJoiner(" · ");
    if (beats.source() != BeatSource.PULSE) {
      facts.add(settings.species().key());
    }
    facts.add(Words.duration(subject.duration()));
    if (beats.source() != BeatSource.INTERVALS) {
      facts.add(Words.plain(beats.rate()) + " Hz").add(leads.toString());
    }
    TimeOfDay.at(recording, 0).ifPresent(time -> facts.add("started at " + time));
    long edited = beats.asList().stream().filter(Beat::edited).count();
    if (edited > 0) {
      facts.add(Words.count(edited, "edited beat"));
    }
    long inferred = beats.asList().stream().filter(Beat::inferred).count();
    if (inferred > 0) {
      facts.add(Words.count(inferred, "label") + " inferred from answers");
    }
    html.element("p", "kicker", kind() + " · for research, not diagnosis").element("h1", title);
    html.element("p", facts + (origin.isEmpty() ? "" : ". " + origin));
    List<String> doubts =
        new Doubts(beats, subject.measures, settings.species(), warnings).reasons();
    if (!doubts.isEmpty()) {
      html.markup("<ul class=\"doubts\">");
      doubts.forEach(doubt -> html.element("li", doubt));
      html.markup("</ul>\n");
    }
  }

  private static BiConsumer<Html, Subject> section(
      String heading, BiConsumer<Html, Subject> content) {
    return (html, subject) -> {
      content.accept(html.markup("<section>").element("h2", heading), subject);
      html.markup("</section>\n");
    };
  }
}
