package org.beatj.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/**
 * Makes one recording of channels that differ in rate, start and length. It has the rate and the
 * extent of the ECG, and every other channel gives its latest sample at each moment.
 */
public final class ChannelSet {
  /** The seconds between two blocks whose times a file doesn't give. */
  public static final double UNKNOWN_BREAK = 1;

  /** The warning for such blocks. */
  public static final String BREAKS =
      "It has several blocks. Where their times don't tell, 1 s is put between them.";

  private final List<StoredChannel> channels = new ArrayList<>();
  private final MarkerList markers = new MarkerList();
  private final Set<String> warnings = new LinkedHashSet<>();
  private StartTime zero = StartTime.UNKNOWN;

  /** Adds a channel. One that gets no samples is left out. */
  public void add(StoredChannel channel) {
    channels.add(channel);
    InputLimits.check(channels.size(), InputLimits.LEADS, "channels");
  }

  /** Adds a marker at a time in the channels' seconds. */
  public void mark(double seconds, String text) {
    markers.add(seconds, text);
  }

  /** Adds a warning, once. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Takes the moment from which the channels' seconds count. */
  public void countsFrom(StartTime moment) {
    zero = moment;
  }

  /** Returns the recording. */
  public Recording recording() {
    List<StoredChannel> all = having(lead -> true);
    List<StoredChannel> ecg = having(Lead::isNamedEcg);
    ecg = ecg.isEmpty() ? having(Lead::mayBeEcg) : ecg;
    ecg = ecg.isEmpty() ? all : ecg;
    if (ecg.isEmpty()) {
      throw new BeatJException("The file holds no samples of a waveform.");
    }
    double rate = Collections.max(ecg, Comparator.comparingDouble(StoredChannel::rate)).rate();
    double origin = Collections.min(ecg, Comparator.comparingDouble(StoredChannel::start)).start();
    long length = 0;
    long stored = 0;
    for (StoredChannel channel : ecg) {
      length = Math.max(length, channel.end(origin, rate));
      stored = Math.max(stored, channel.samples());
    }
    InputLimits.checkGaps(length, stored);
    SampleSource source =
        (start, count, block) -> {
          for (int lead = 0; lead < block.length; lead++) {
            if (block[lead] != null) {
              all.get(lead).read(origin, rate, start, count, block[lead]);
            }
          }
        };
    List<Lead> leads = all.stream().map(StoredChannel::lead).collect(Collectors.toList());
    Recording recording =
        new Recording(rate, length, leads, source).withWarnings(new ArrayList<>(warnings));
    return markers.addTo(
        zero.plus(origin).addTo(recording), seconds -> Math.round((seconds - origin) * rate));
  }

  private List<StoredChannel> having(Predicate<Lead> wanted) {
    return channels.stream()
        .filter(channel -> channel.rate() > 0 && wanted.test(channel.lead()))
        .collect(Collectors.toList());
  }
}
