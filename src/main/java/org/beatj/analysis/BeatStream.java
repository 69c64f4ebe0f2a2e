package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.Unreadable;
import org.beatj.classify.ClassificationRun;
import org.beatj.classify.StreamingClassifier;
import org.beatj.detect.BeatFinder;
import org.beatj.detect.DetectionRun;
import org.beatj.detect.StreamingDetector;
import org.beatj.method.Feed;
import org.beatj.method.Method;
import org.beatj.method.Trace;
import org.beatj.signal.Lead;
import org.beatj.text.Decimals;

/**
 * Finds and labels beats in real time: samples go in, and each beat comes out as soon as it is
 * known. The beats are those that an {@link Analysis} finds in the same samples, however they are
 * cut into blocks, and the memory in use doesn't grow. One thread at a time may use a stream.
 *
 * <p>If the first of several leads goes flat or missing for two seconds, the methods start anew on
 * those that are still good, from where it was lost. An analysis doesn't do that.
 *
 * <pre>{@code
 * try (BeatStream stream = BeatStream.open(BeatStream.defaults(), 360, 1, System.out::println)) {
 *   while (device.isOn()) {
 *     stream.push(device.nextSamples());
 *   }
 * }
 * }</pre>
 */
public final class BeatStream implements AutoCloseable {
  private final int leadCount;
  private final int[] chosen;
  private final Settings settings;
  private final double rate;
  private final List<Lead> leads;
  private final Consumer<Beat> beats;
  private final LeadWatch watch;
  private final List<Consumer<Unreadable>> gapListeners = new ArrayList<>();
  private Consumer<String> warnings = warning -> {};
  private Pass pass;
  private long lastBeat = -1;
  private int lastCluster;
  private boolean closed;

  /** The methods at work on some of the chosen leads, from a sample on. */
  private final class Pass {
    private final int[] used;
    private final long start;
    private final long earliestBeat;
    private final int clustersBefore = lastCluster;
    private final Feed feed;
    private final BeatFinder finder;
    private final ClassificationRun<?> labelling;
    private long end = Long.MAX_VALUE;

    Pass(int[] used, long start) {
      this.used = used;
      this.start = start;
      // The beat at the change of leads may be found in both.
      earliestBeat =
          lastBeat < 0 ? 0 : lastBeat + 1 + (long) (0.2 * settings.species().rhythmScale() * rate);
      feed =
          new Feed(
              rate,
              Arrays.stream(used).mapToObj(leads::get).collect(Collectors.toList()),
              settings.context(),
              Trace.NONE);
      StreamingClassifier classifier = (StreamingClassifier) settings.classifier();
      labelling = new ClassificationRun<>(classifier.start(feed), feed, this::report);
      finder = DetectionRun.attach((StreamingDetector) settings.detector(), feed, labelling::add);
      feed.onSamples(() -> labelling.advance(finder.delay()));
      feed.onGap(gap -> tell(new Unreadable(start + gap.start(), start + gap.end(), gap.cause())));
    }

    private void report(Beat beat) {
      long sample = start + beat.sample();
      if (sample >= earliestBeat && sample < end) {
        int cluster =
            beat.cluster() == Beat.NO_CLUSTER ? Beat.NO_CLUSTER : clustersBefore + beat.cluster();
        lastBeat = sample;
        lastCluster = Math.max(lastCluster, cluster);
        beats.accept(beat.withSample(sample).withOffset(beat.offset()).withCluster(cluster));
      }
    }

    void push(float[][] block, int from, int to) {
      float[][] rows = new float[used.length][];
      Arrays.setAll(
          rows, i -> from == 0 ? block[used[i]] : Arrays.copyOfRange(block[used[i]], from, to));
      feed.push(rows, to - from);
    }

    void finish() {
      feed.finish();
      labelling.finish();
    }
  }

  private BeatStream(Settings settings, double rate, List<Lead> leads, Consumer<Beat> beats) {
    check(settings);
    this.settings = settings;
    this.rate = settings.rate().orElse(rate);
    this.beats = beats;
    leadCount = leads.size();
    chosen = settings.leads().resolve(leads);
    this.leads = Arrays.stream(chosen).mapToObj(leads::get).collect(Collectors.toList());
    pass = new Pass(IntStream.range(0, chosen.length).toArray(), 0);
    watch = new LeadWatch(chosen.length, this.rate);
  }

  /** Returns the default settings with {@code pan-tompkins} and {@code gonzalez} as the methods. */
  public static Settings defaults() {
    return Settings.defaults().with("detector", "pan-tompkins").with("classifier", "gonzalez");
  }

  /** Throws a {@link UsageException} that lists the choices, if a method isn't a real-time one. */
  public static void check(Settings settings) {
    check("detector", settings.detector(), StreamingDetector.class, Methods.detectors());
    check("classifier", settings.classifier(), StreamingClassifier.class, Methods.classifiers());
  }

  private static void check(String kind, Method method, Class<?> type, List<? extends Method> all) {
    if (!type.isInstance(method)) {
      String keys =
          all.stream().filter(type::isInstance).map(Method::key).collect(Collectors.joining(", "));
      throw new UsageException(
          kind + ": '" + method.key() + "' needs the whole recording. Use one of " + keys + ".");
    }
  }

  /**
   * Starts a stream of leads that have no names or units.
   *
   * @see #open(Settings, double, List, Consumer)
   */
  public static BeatStream open(Settings settings, double rate, int leads, Consumer<Beat> beats) {
    List<Lead> numbered = new ArrayList<>();
    for (int lead = 1; lead <= leads; lead++) {
      numbered.add(new Lead("Lead " + lead, ""));
    }
    return open(settings, rate, numbered, beats);
  }

  /**
   * Starts a stream.
   *
   * @param rate the sampling rate in Hz, unless the settings give one
   * @param leads every lead that will be pushed, of which the settings choose
   * @param beats takes each beat, in order, in the thread that pushes or closes
   * @throws org.beatj.BeatJException if a method doesn't work in real time, or not at this rate
   */
  public static BeatStream open(
      Settings settings, double rate, List<Lead> leads, Consumer<Beat> beats) {
    return new BeatStream(settings, rate, leads, beats);
  }

  /** Returns the most seconds of signal that are pushed between a beat and its report. */
  public double delay() {
    return Math.max(pass.finder.delay(), pass.labelling.delay());
  }

  /** Returns the seconds by which the first beats may be later still, while the methods learn. */
  public double learningTime() {
    return Math.max(pass.finder.learningTime(), pass.labelling.learningTime());
  }

  /**
   * Reports the missing samples of the first lead in use as they are pushed, so before the beats
   * around them. A long gap comes in pieces. No interval should be counted across one.
   */
  public void onGap(Consumer<Unreadable> listener) {
    gapListeners.add(listener);
  }

  private void tell(Unreadable gap) {
    gapListeners.forEach(listener -> listener.accept(gap));
  }

  /** Tells, in a sentence, when a lead is lost and when another takes its place. */
  public void onWarning(Consumer<String> listener) {
    warnings = warnings.andThen(listener);
  }

  /** Adds samples: an array for each lead, all of one length. A missing sample is NaN. */
  public void push(float[]... leads) {
    int count = leads.length == 0 ? 0 : leads[0].length;
    if (Arrays.stream(leads).anyMatch(lead -> lead.length != count)) {
      throw new IllegalArgumentException("The leads differ in length.");
    }
    push(leads, count);
  }

  /** Adds the first {@code count} samples of each lead's array, which may be used again. */
  public void push(float[][] leads, int count) {
    if (closed) {
      throw new IllegalStateException("The stream is closed.");
    }
    if (leads.length != leadCount) {
      throw new IllegalArgumentException(leads.length + " leads in a stream of " + leadCount);
    }
    float[][] block = new float[chosen.length][];
    for (int i = 0; i < chosen.length; i++) {
      block[i] = leads[chosen[i]];
      if (count < 0 || count > block[i].length) {
        throw new IllegalArgumentException(count + " samples of a lead of " + block[i].length);
      }
    }
    int done = 0;
    for (int i = 0; i < count; i++) {
      if (watch.add(block, i)) {
        pass.push(block, done, i + 1);
        done = i + 1;
        replaceLostLead();
      }
    }
    pass.push(block, done, count);
  }

  private void replaceLostLead() {
    String from = " from " + Decimals.format(watch.start() / rate, 1) + " s.";
    for (int lead = 0; lead < leads.size(); lead++) {
      if (watch.isJustLost(lead) && (lead == pass.used[0] || watch.start() > 1)) {
        warnings.accept(leads.get(lead).name() + " is flat or missing" + from);
      }
    }
    int[] good = watch.good();
    if (watch.isLost(pass.used[0]) && good.length > 0) {
      warnings.accept("The beats are those of " + leads.get(good[0]).name() + from);
      pass.end = watch.start();
      pass.finish();
      tell(new Unreadable(pass.end, pass.end + 1, Unreadable.Cause.FLAT));
      pass = new Pass(good, pass.end);
      float[][] kept = watch.kept();
      pass.push(kept, 0, kept[0].length);
    }
  }

  /** Ends the signal, and reports the beats that are still held back. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      pass.finish();
    }
  }
}
