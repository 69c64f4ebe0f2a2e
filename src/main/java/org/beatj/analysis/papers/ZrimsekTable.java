package org.beatj.analysis.papers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.classify.published.ZrimsekClassifier;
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

  /** What one row of the table gives under the paper's protocol, and without reference labels. */
  private static final class Outcome {
    private final Counts protocol = new Counts();
    private final Counts unaided = new Counts();
  }

  private ZrimsekTable() {}

  static String of(Mitdb mitdb) {
    TextTable table = new TextTable("Constant", "Leads", "Paper", "BeatJ", "Without labels");
    for (Row row : Row.values()) {
      Outcome gross = new Outcome();
      for (Outcome outcome : mitdb.map(Mitdb.ALL, record -> run(record, row))) {
        gross.protocol.add(outcome.protocol);
        gross.unaided.add(outcome.unaided);
      }
      table.add(
          Double.toString(row.constant), row.leads, row.printed, gross.protocol, gross.unaided);
    }
    return Text.titled(
        table,
        "Zrimsek 2021: Se/Sp/+P, with normal beats as the positives",
        "48 whole records, at the reference's N and V beats. BeatJ: the paper's rule, starting at",
        "the lowest peak of the reference's normal beats. Without labels: as a user gets it.");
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
    double threshold = lowestNormal(truth, peaks);
    for (int i = 0; i < truth.size(); i++) {
      boolean normal = peaks.get(i) >= threshold;
      if (normal) {
        threshold = BETA * row.constant * peaks.get(i) + (1 - BETA) * threshold;
      }
      outcome.protocol.add(truth.get(i), normal);
      outcome.unaided.add(truth.get(i), labelled.get(i).label() == BeatClass.N);
    }
    return outcome;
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

  /** Returns the paper's first threshold. It is infinite in a record without a normal beat. */
  private static double lowestNormal(Beats truth, List<Double> peaks) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < truth.size(); i++) {
      lowest = truth.get(i).label() == BeatClass.N ? Math.min(lowest, peaks.get(i)) : lowest;
    }
    return lowest;
  }
}
