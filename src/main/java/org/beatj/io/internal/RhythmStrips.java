package org.beatj.io.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/**
 * Makes a recording of the strips of a hospital's ECG, which come in groups of leads that were
 * taken together. Voltages come in mV, the leads in the usual order and with all six of the limbs.
 */
public final class RhythmStrips {
  private static final class Strip {
    Lead lead;
    double start;
    double rate;
    long length;
    SampleSource samples;
  }

  private final ChannelSet channels = new ChannelSet();
  private final List<Strip> strips = new ArrayList<>();
  private final Set<String> group = new HashSet<>();

  /** Returns what takes the markers, the warnings and the start. */
  public ChannelSet notes() {
    return channels;
  }

  /** Begins another group, in which a name that came before stands for the same lead. */
  public void nextGroup() {
    group.clear();
  }

  /**
   * Adds a lead's strip.
   *
   * @param lead one without a name is called by its number
   * @param start in seconds
   */
  public void add(Lead lead, double start, double rate, long length, SampleSource samples) {
    InputLimits.check(strips.size(), InputLimits.SEGMENTS, "strips");
    String name = StandardLeads.spelling(shortened(lead.name()));
    if (name.isEmpty() || group.contains(name)) {
      name = (name.isEmpty() ? "ECG" : name) + " " + (group.size() + 1);
    }
    group.add(name);
    OptionalDouble factor = lead.millivoltsPerUnit();
    Strip strip = new Strip();
    strip.lead = new Lead(name, factor.isPresent() ? "mV" : shortened(lead.unit()));
    strip.start = start;
    strip.rate = rate;
    strip.length = length;
    strip.samples = factor.isPresent() ? times(factor.getAsDouble(), samples) : samples;
    strips.add(strip);
  }

  private static String shortened(String text) {
    return Texts.printable(text.substring(0, Math.min(text.length(), 80)));
  }

  private static SampleSource times(double factor, SampleSource samples) {
    AdcScale scale = new AdcScale(factor, 0);
    return (start, count, block) -> {
      samples.read(start, count, block);
      for (int i = 0; i < count; i++) {
        block[0][i] = scale.apply(block[0][i]);
      }
    };
  }

  /**
   * Returns the recording. Where a lead's strips overlap, the longer counts. Beside a rhythm strip,
   * the short ones of a printed page are left out.
   */
  public Recording recording() {
    Map<String, StoredChannel> byName = new LinkedHashMap<>();
    strips.forEach(strip -> byName.putIfAbsent(strip.lead.name(), new StoredChannel(strip.lead)));
    strips.sort(Comparator.comparingDouble(strip -> -strip.length / strip.rate));
    for (Strip strip : strips) {
      byName.get(strip.lead.name()).add(strip.start, strip.rate, strip.length, strip.samples);
    }
    double longest = byName.values().stream().mapToDouble(StoredChannel::duration).max().orElse(0);
    List<StoredChannel> kept = new ArrayList<>(byName.values());
    if (kept.removeIf(channel -> channel.duration() <= 0.6 * longest) && longest > 0) {
      channels.warn("Leads that were stored for only a part of the rhythm strip are left out.");
    }
    kept.sort(Comparator.comparingInt(channel -> StandardLeads.rank(channel.lead().name())));
    kept.forEach(channels::add);
    return StandardLeads.withLimbs(channels.recording());
  }
}
