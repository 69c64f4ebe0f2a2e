package org.beatj.delineate;

import static org.beatj.delineate.DelineationInput.SLOTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.beat.edit.WaveEdits;
import org.beatj.method.MethodContext;
import org.beatj.nn.FastMath;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Operations;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Recording;
import org.beatj.wave.FrontalAxes;

/** Marks the waves of beats, over all leads of a recording. One instance serves all threads. */
public final class WaveDelineator {
  /** The most windows of one piece, which bounds the memory of a thread. */
  private static final int PIECE_WINDOWS = 512;

  /** The most human seconds of a piece. */
  private static final double PIECE_SECONDS = 300;

  /** Below this rate in Hz, a human's QRS complex has too few samples. */
  private static final double LEAST_RATE = 100;

  /** Peaks within so many human seconds are one. */
  private static final double SAME_PEAK = 0.03;

  private final DelineationNetwork network;

  /** Creates the delineator of a trained network. */
  public WaveDelineator(DelineationNetwork network) {
    this.network = network;
  }

  /** Returns the delineator that comes with BeatJ. */
  public static WaveDelineator shipped() {
    return new WaveDelineator(ModelFile.shipped(new DelineationNetwork()));
  }

  /** Returns how long a species' PR and QT intervals are, relative to a human's. */
  private static double timeScale(Species species) {
    switch (species) {
      case DOG:
        return 0.6;
      case RABBIT:
        return 0.4;
      case RAT:
        return 0.25;
      case MOUSE:
        return 0.18;
      default:
        return 1;
    }
  }

  /**
   * Returns the beats with new waves for those that are due. The marks that a user has corrected
   * stay.
   */
  public Beats delineate(
      Recording recording, Beats beats, Predicate<Beat> due, MethodContext context) {
    Species species = context.species();
    if (beats.rate() * timeScale(species) < LEAST_RATE) {
      context.warn(
          ("The sampling rate is too low for precise waves of a " + species.key() + ", which need ")
              + (Math.round(LEAST_RATE / timeScale(species)) + " Hz or more."));
    }
    int most = Math.max(SLOTS, PIECE_WINDOWS / recording.leads().size());
    long longest = (long) (PIECE_SECONDS * timeScale(species) * beats.rate()) + 1;
    List<Integer> starts = new ArrayList<>();
    for (int first = 0; first < beats.size(); ) {
      starts.add(first);
      first = Math.min(first + most, beats.indexFrom(beats.get(first).sample() + longest));
    }
    starts.add(beats.size());
    List<Beat> marked = new ArrayList<>(beats.size());
    Parallel.inOrder(
        starts.size() - 1,
        i -> delineate(recording, beats, starts.get(i), starts.get(i + 1), due, species),
        marked::addAll,
        context.threads(),
        context.progress());
    return beats.withBeats(marked);
  }

  private List<Beat> delineate(
      Recording recording, Beats beats, int first, int end, Predicate<Beat> due, Species species) {
    List<Beat> marked = new ArrayList<>(beats.asList().subList(first, end));
    if (marked.stream().noneMatch(due)) {
      return marked;
    }
    DelineationPiece piece = new DelineationPiece(recording, beats, first, end, timeScale(species));
    int leads = recording.leads().size();
    List<BeatWindow> windows = new ArrayList<>();
    for (int index = first; index < end; index++) {
      for (int lead = 0; lead < leads; lead++) {
        windows.add(piece.window(lead, index, DelineationInput.BEFORE, DelineationInput.LENGTH));
      }
    }
    List<float[][]> outputs = run(windows, leads > 1, species.isRodent());
    MarkScores[] scores = new MarkScores[end - first];
    Arrays.setAll(scores, i -> fused(windows, outputs, i * leads, leads));
    FrontalAxes axes = new FrontalAxes(recording, species);
    for (int index = first; index < end; index++) {
      Beat beat = beats.get(index);
      if (due.test(beat)) {
        int i = index - first;
        double[] times =
            scores[i] == null
                ? MarkDecoder.none()
                : MarkDecoder.decode(
                    scores[i],
                    windows.subList(i * leads, (i + 1) * leads),
                    usualP(marked, scores, i));
        WaveMarks waves = WaveMarks.NONE;
        for (WaveMark mark : WaveMark.values()) {
          waves = waves.with(mark, piece.sample(index, times[mark.ordinal()]) - beat.sample());
        }
        if (i > 0
            && isTWaveOf(
                marked.get(i - 1), beat, waves, SAME_PEAK * timeScale(species) * beats.rate())) {
          waves = waves.without(EcgWave.P);
        }
        waves = WaveEdits.keepCorrections(beat.waves().orElse(WaveMarks.NONE), waves);
        marked.set(i, axes.measure(beat.withWaves(waves)));
      }
    }
    return marked;
  }

  /** Returns the scores of the beat whose leads start at an index, or null if none shows it. */
  private static MarkScores fused(
      List<BeatWindow> windows, List<float[][]> outputs, int first, int leads) {
    float[] shares = shares(windows, outputs, first, leads);
    if (shares.length == 0) {
      return null;
    }
    MarkScores scores = new MarkScores();
    for (int lead = 0, at = first; lead < leads; lead++, at++) {
      scores.add(outputs.get(at / SLOTS), at % SLOTS, shares[lead]);
    }
    return scores;
  }

  /** Returns whether what looks like an early beat's P wave is the T wave of the beat before. */
  private static boolean isTWaveOf(Beat previous, Beat beat, WaveMarks waves, double reach) {
    double tPeak =
        previous.sample() + previous.waves().orElse(WaveMarks.NONE).offset(WaveMark.T_PEAK);
    return beat.sample() + waves.offset(WaveMark.P_PEAK) < tPeak + reach;
  }

  private static double usualP(List<Beat> beats, MarkScores[] scores, int beat) {
    double sum = 0;
    int count = 0;
    int last = Math.min(scores.length - 1, beat + LeadSlopes.NEIGHBOURS);
    for (int i = Math.max(0, beat - LeadSlopes.NEIGHBOURS); i <= last; i++) {
      if (scores[i] != null && beats.get(i).label() == beats.get(beat).label()) {
        sum += scores[i].logOdds[EcgWave.P.ordinal()];
        count++;
      }
    }
    return sum / count;
  }

  private List<float[][]> run(List<BeatWindow> windows, boolean joint, boolean rodent) {
    List<float[][]> outputs = new ArrayList<>();
    DelineationInput input = new DelineationInput();
    for (int i = 0; i < windows.size(); i++) {
      float height = windows.get(i).signedHeight();
      input.put(
          i % SLOTS,
          windows.get(i),
          isFlat(height) ? Float.POSITIVE_INFINITY : height,
          joint,
          rodent);
      if (i % SLOTS == SLOTS - 1 || i == windows.size() - 1) {
        outputs.add(network.run(Operations.INFERENCE, input));
      }
    }
    return outputs;
  }

  private static boolean isFlat(float height) {
    return !(Math.abs(height) > 1e-18f);
  }

  /** Weighs a beat's leads by how surely each shows its QRS complex. If none does, none counts. */
  private static float[] shares(
      List<BeatWindow> windows, List<float[][]> outputs, int first, int leads) {
    float[] shares = new float[leads];
    float total = 0;
    boolean seen = false;
    for (int lead = 0, at = first; lead < leads; lead++, at++) {
      if (!isFlat(windows.get(at).signedHeight())) {
        float logOdds = MarkScores.logOdds(outputs.get(at / SLOTS), at % SLOTS, EcgWave.QRS);
        shares[lead] = FastMath.logistic(logOdds);
        total += shares[lead];
        seen |= logOdds > 0;
      }
    }
    for (int lead = 0; lead < leads; lead++) {
      shares[lead] /= total;
    }
    return seen ? shares : new float[0];
  }
}
