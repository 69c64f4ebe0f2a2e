package org.beatj.analysis.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.beat.Species;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * The choice of {@code leads=auto}. In each of a few excerpts, the clearest ECG gives the beats,
 * and a channel that shows a complex at those beats is an ECG too, however poor. Names decide which
 * channels are tried first, and a lead that is named as an ECG gets the benefit of any doubt.
 */
public final class EcgLeads {
  private static final int MOST_EXCERPTS = 12;
  private static final double EXCERPT_SECONDS = 10;
  private static final int MOST_EXCERPT_SAMPLES = 1 << 17;

  private final Recording recording;
  private final Species species;
  private final ChannelKind[] kinds;
  private final boolean found;

  /** Judges the channels of a recording. */
  public EcgLeads(Recording recording, Species species) {
    this.recording = recording;
    this.species = species;
    List<Lead> leads = recording.leads();
    kinds = new ChannelKind[leads.size()];
    Arrays.setAll(
        kinds, i -> leads.get(i).mayBeEcg() ? ChannelKind.UNNAMED : ChannelKind.NAMED_OTHERWISE);
    int[] named = where(i -> leads.get(i).isNamedEcg());
    int[] unnamed = where(i -> leads.get(i).mayBeEcg() && !leads.get(i).isNamedEcg());
    int[] others = where(i -> !leads.get(i).mayBeEcg());
    boolean clear = judge(named) || judge(unnamed);
    if (clear) {
      // An ECG among the unnamed channels shows that the names are wrong.
      boolean trusted = Arrays.stream(named).anyMatch(i -> kinds[i] == ChannelKind.ECG);
      for (int i : named) {
        kinds[i] =
            trusted && kinds[i] != ChannelKind.TRIGGER && !isSlow(i) ? ChannelKind.ECG : kinds[i];
      }
    }
    found = clear || named.length + unnamed.length == 0 && judge(others);
  }

  private boolean isSlow(int channel) {
    return kinds[channel] == ChannelKind.SLOW_WAVE;
  }

  private int[] where(IntPredicate wanted) {
    return IntStream.range(0, kinds.length).filter(wanted).toArray();
  }

  /** Sets the kinds of some channels, and returns whether any is an ECG. */
  private boolean judge(int[] channels) {
    double wanted =
        Math.min(EXCERPT_SECONDS * species.rhythmScale() * recording.rate(), MOST_EXCERPT_SAMPLES);
    int length = (int) Math.min(recording.length(), Math.max(1, wanted));
    int count = (int) Math.min(MOST_EXCERPTS, recording.length() / length);
    int[][] votes = new int[channels.length][ChannelKind.values().length];
    int needed = count < 6 ? 1 : 2;
    int ecg = ChannelKind.ECG.ordinal();
    int leader = -1;
    for (int i = 0; i < count && Arrays.stream(votes).anyMatch(each -> each[ecg] < needed); i++) {
      long start = (recording.length() - length) * (2 * i + 1) / (2 * count);
      leader = vote(excerpts(channels, start, length), votes, leader);
    }
    boolean any = false;
    for (int i = 0; i < channels.length; i++) {
      ChannelKind commonest = ChannelKind.FLAT;
      int most = 0;
      for (ChannelKind kind : ChannelKind.values()) {
        if (kind != ChannelKind.ECG
            && kind != ChannelKind.FLAT
            && votes[i][kind.ordinal()] > most) {
          most = votes[i][kind.ordinal()];
          commonest = kind;
        }
      }
      kinds[channels[i]] = votes[i][ecg] >= (most == 0 ? 1 : needed) ? ChannelKind.ECG : commonest;
      any |= kinds[channels[i]] == ChannelKind.ECG;
    }
    return any;
  }

  private ChannelExcerpt[] excerpts(int[] channels, long start, int length) {
    float[][] block = new float[channels.length][length];
    recording.select(channels).read(start, length, block);
    ChannelExcerpt[] excerpts = new ChannelExcerpt[channels.length];
    Arrays.setAll(excerpts, i -> new ChannelExcerpt(block[i], recording.rate(), species));
    return excerpts;
  }

  /** Counts one excerpt, and returns the channel that gave its beats, or else the one before. */
  private static int vote(ChannelExcerpt[] excerpts, int[][] votes, int before) {
    int leader = -1;
    for (int i = 0; i < excerpts.length; i++) {
      if (excerpts[i].kind == ChannelKind.ECG
          && (leader < 0 || excerpts[i].clarity > excerpts[leader].clarity)) {
        leader = i;
      }
    }
    // With two hearts in a file, the same one must lead throughout.
    boolean stays =
        before >= 0
            && excerpts[before].kind == ChannelKind.ECG
            && 4 * excerpts[before].clarity > excerpts[leader].clarity;
    leader = stays ? before : leader;
    for (int i = 0; i < excerpts.length; i++) {
      ChannelKind kind = excerpts[i].kind;
      if (leader >= 0 && i != leader && kind != ChannelKind.TRIGGER && kind != ChannelKind.FLAT) {
        ChannelKind otherwise = kind == ChannelKind.ECG ? ChannelKind.OTHER_BEATS : kind;
        kind = excerpts[i].beatsWith(excerpts[leader]) ? ChannelKind.ECG : otherwise;
      }
      votes[i][kind.ordinal()]++;
    }
    return leader < 0 ? before : leader;
  }

  /**
   * Returns the channels to analyse, counted from 0. If none is plainly an ECG, they are those that
   * may be a poor one, or else those that their names allow, which may be none.
   */
  public int[] chosen() {
    if (found) {
      return where(i -> kinds[i] == ChannelKind.ECG);
    }
    List<IntPredicate> choices =
        Arrays.asList(
            i -> lead(i).isNamedEcg(),
            i -> lead(i).mayBeEcg() && kinds[i] == ChannelKind.NOISE,
            i -> lead(i).mayBeEcg() && isSlow(i),
            i -> lead(i).mayBeEcg());
    return choices.stream()
        .map(this::where)
        .filter(each -> each.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }

  private Lead lead(int channel) {
    return recording.leads().get(channel);
  }

  /** Returns what a channel seems to be, unless that is an ECG or may be a poor one. */
  public Optional<String> whyNoEcg(int channel) {
    boolean doubtful = kinds[channel] == ChannelKind.NOISE || kinds[channel] == ChannelKind.FLAT;
    return kinds[channel] == ChannelKind.ECG || !found && doubtful && lead(channel).isNamedEcg()
        ? Optional.empty()
        : Optional.of(kinds[channel].description);
  }

  /** Says which channels were left out, or that none is an ECG. */
  public List<String> warnings() {
    Map<String, StringJoiner> byKind = new LinkedHashMap<>();
    int[] chosen = chosen();
    boolean unsure = false;
    for (int i = 0; i < kinds.length; i++) {
      Optional<String> why = whyNoEcg(i);
      unsure |= why.isPresent() && Arrays.binarySearch(chosen, i) >= 0;
      if (why.isPresent() && lead(i).mayBeEcg()) {
        byKind
            .computeIfAbsent(why.get(), kind -> new StringJoiner(", ", "", " (" + kind + ")"))
            .add(lead(i).name());
      }
    }
    String others =
        byKind.values().stream().map(StringJoiner::toString).collect(Collectors.joining("; "));
    List<String> warnings = new ArrayList<>();
    if (unsure) {
      warnings.add(
          ("No channel looks like an ECG, so any beats may be false: " + others + ". ")
              + "Check the species and rate, or use the detector pulse for a pulse wave.");
    } else if (!others.isEmpty()) {
      warnings.add("Left out: " + others + ". The option leads overrides this.");
    }
    return warnings;
  }
}
