package org.beatj.analysis.papers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.classify.published.ZrimsekClassifier;
import org.beatj.evaluate.Ec57;
import org.beatj.io.wfdb.Annotation;
import org.beatj.method.MethodContext;
import org.beatj.method.Stage;
import org.beatj.method.Trace;
import org.beatj.signal.Recording;

/** Zrimšek's table, in which normal beats are the positives. */
final class ZrimsekTable {
  private static final double BETA = 0.05;

  private enum Row {
    LOW(0.4, 2, 99.01, 67.51, 96.49),
    MIDDLE(0.5, 2, 96.01, 80.60, 98.09),
    CHOSEN(0.6, 2, 94.26, 85.10, 98.50),
    HIGH(0.8, 2, 75.61, 91.14, 98.88),
    ONE_LEAD(0.6, 1, 94.07, 78.27, 97.82);

    private final double constant;
    private final int leads;
    private final String printed;

    Row(double constant, int leads, double... printed) {
      this.constant = constant;
      this.leads = leads;
      this.printed = Text.slashed(printed);
    }
  }

  /** How many beats of each kind got which label. */
  private static final class Counts {
    private long normal;
    private long normalFound;
    private long ventricular;
    private long ventricularFound;

    void add(Beat truth, boolean calledNormal) {
      if (truth.label() == BeatClass.N) {
        normal++;
        normalFound += calledNormal ? 1 : 0;
      } else {
        ventricular++;
        ventricularFound += calledNormal ? 0 : 1;
      }
    }

    void add(Counts other) {
      normal += other.normal;
      normalFound += other.normalFound;
      ventricular += other.ventricular;
      ventricularFound += other.ventricularFound;
    }

    @Override
    public String toString() {
      return Text.slashed(
          100.0 * normalFound / normal,
          100.0 * ventricularFound / ventricular,
          100.0 * normalFound / (normalFound + ventricular - ventricularFound));
    }
  }

  /** What a row of the table gives. The paper's rule has two readings, which are both run. */
  private static final class Outcome {
    private final Counts startingHigh = new Counts();
    private final Counts startingLow = new Counts();
    private final Counts unaided = new Counts();
  }

  private ZrimsekTable() {}

  static String of(Mitdb mitdb) {
    TextTable table =
        new TextTable("Constant", "Leads", "Paper", "BeatJ, high", "BeatJ, low", "Without labels");
    for (Row row : Row.values()) {
      Outcome gross = new Outcome();
      for (Outcome outcome : mitdb.map(Mitdb.ALL, record -> run(record, row))) {
        gross.startingHigh.add(outcome.startingHigh);
        gross.startingLow.add(outcome.startingLow);
        gross.unaided.add(outcome.unaided);
      }
      table.add(
          Double.toString(row.constant),
          row.leads,
          row.printed,
          gross.startingHigh,
          gross.startingLow,
          gross.unaided);
    }
    return Text.titled(
        table,
        "Zrimsek 2021: Se/Sp/+P, with normal beats as the positives",
        "48 records from 5:00 on, at the reference's N and V beats. The paper's rule starts at the",
        "lowest peak of the reference's N beats. Seven records have V beats and no N beat, and the",
        "paper doesn't say how they start: high is above every peak, and low is at zero.",
        "Without labels: as a user gets it.");
  }

  private static Outcome run(MitdbRecord record, Row row) {
    Recording recording = row.leads == 1 ? record.recording().select(0) : record.recording();
    Beats truth = normalAndVentricular(record);
    List<Beat> positions = new ArrayList<>();
    truth.forEach(beat -> positions.add(beat.withLabel(BeatClass.Q)));
    MethodContext context =
        Settings.defaults().with("zrimsek_constant", Double.toString(row.constant)).context();
    List<Double> peaks = new ArrayList<>();
    Trace trace = Trace.of(Stage.PEAK, (seconds, peak) -> peaks.add(peak));
    Beats labelled =
        new ZrimsekClassifier().classify(recording, truth.withBeats(positions), context, trace);

    Outcome outcome = new Outcome();
    OptionalDouble lowestNormal =
        IntStream.range(0, truth.size())
            .filter(i -> truth.get(i).label() == BeatClass.N)
            .mapToDouble(peaks::get)
            .min();
    boolean[] high = decide(peaks, lowestNormal.orElse(Double.POSITIVE_INFINITY), row.constant);
    boolean[] low = decide(peaks, lowestNormal.orElse(0), row.constant);
    int first = truth.indexFrom(Math.round(Ec57.STANDARD_START * truth.rate()));
    for (int i = first; i < truth.size(); i++) {
      outcome.startingHigh.add(truth.get(i), high[i]);
      outcome.startingLow.add(truth.get(i), low[i]);
      outcome.unaided.add(truth.get(i), labelled.get(i).label() == BeatClass.N);
    }
    return outcome;
  }

  /** Returns which peaks are normal by the paper's bare rule, which has no way to recover. */
  private static boolean[] decide(List<Double> peaks, double firstThreshold, double constant) {
    boolean[] normal = new boolean[peaks.size()];
    double threshold = firstThreshold;
    for (int i = 0; i < normal.length; i++) {
      normal[i] = peaks.get(i) >= threshold;
      if (normal[i]) {
        threshold = BETA * constant * peaks.get(i) + (1 - BETA) * threshold;
      }
    }
    return normal;
  }

  private static Beats normalAndVentricular(MitdbRecord record) {
    List<Beat> beats = new ArrayList<>();
    for (Annotation annotation : record.annotations().all()) {
      if (annotation.symbol() == 'N' || annotation.symbol() == 'V') {
        BeatClass label = annotation.symbol() == 'N' ? BeatClass.N : BeatClass.V;
        beats.add(new Beat(annotation.sample(), label));
      }
    }
    Recording recording = record.recording();
    return new Beats(recording.rate(), recording.length(), beats, Collections.emptyList());
  }
}
