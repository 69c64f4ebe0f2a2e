package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

/**
 * Finds and labels beats in real time: samples go in, and each beat comes out as soon as it is
 * known. The beats are those that an {@link Analysis} finds in the same samples, however they are
 * cut into blocks, and the memory in use doesn't grow. One thread at a time may use a stream.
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
  private final Feed feed;
  private final BeatFinder finder;
  private final ClassificationRun<?> labelling;
  private boolean closed;

  private BeatStream(Settings settings, double rate, List<Lead> leads, Consumer<Beat> beats) {
    check(settings);
    leadCount = leads.size();
    chosen = settings.leads().resolve(leads);
    List<Lead> used = Arrays.stream(chosen).mapToObj(leads::get).collect(Collectors.toList());
    feed = new Feed(settings.rate().orElse(rate), used, settings.context(), Trace.NONE);
    StreamingClassifier classifier = (StreamingClassifier) settings.classifier();
    labelling = new ClassificationRun<>(classifier.start(feed), feed, beats);
    finder = DetectionRun.attach((StreamingDetector) settings.detector(), feed, labelling::add);
    feed.onSamples(() -> labelling.advance(finder.delay()));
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
    return Math.max(finder.delay(), labelling.delay());
  }

  /** Returns the seconds by which the first beats may be later still, while the methods learn. */
  public double learningTime() {
    return Math.max(finder.learningTime(), labelling.learningTime());
  }

  /**
   * Reports the missing samples of the first chosen lead as they are pushed, so before the beats
   * around them. A long gap comes in pieces. No interval should be counted across one.
   */
  public void onGap(Consumer<Unreadable> listener) {
    feed.onGap(listener);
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
    feed.push(block, count);
  }

  /** Ends the signal, and reports the beats that are still held back. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      feed.finish();
      labelling.finish();
    }
  }
}
