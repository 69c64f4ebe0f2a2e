package org.beatj.analysis.papers;

import java.nio.file.Path;
import java.util.List;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Pair;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;

/** A record of the database, with its reference. */
final class MitdbRecord {
  /** The comparison of a paper that leaves out no learning period. */
  static final Ec57 WHOLE = Ec57.standard().from(0);

  private final String name;
  private final Path annotationFile;
  private final Recording recording;
  private final BeatFile reference;

  MitdbRecord(Path folder, String name) {
    Path header = folder.resolve(name + ".hea");
    this.name = name;
    annotationFile = folder.resolve(name + ".atr");
    recording = Recordings.open(header);
    reference = BeatFile.read(annotationFile, header, recording);
  }

  /** Returns the settings of two methods on the first lead. */
  static Settings settings(String detector, String classifier) {
    return Settings.defaults()
        .with("detector", detector)
        .with("classifier", classifier)
        .with("leads", "1");
  }

  String name() {
    return name;
  }

  Recording recording() {
    return recording;
  }

  Annotations annotations() {
    return Annotations.read(annotationFile);
  }

  Beats detect(Settings settings) {
    return new Analysis(settings).detect(recording).beats();
  }

  Beats classify(Settings settings, Beats positions) {
    return new Analysis(settings).classify(recording, positions).beats();
  }

  Beats analyze(Settings settings) {
    return classify(settings, detect(settings));
  }

  List<Pair> pairs(Ec57 comparison, Beats beats) {
    return comparison.pairs(reference.beats(), beats, reference.flutter());
  }
}
