package org.beatj.io.scp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.beatj.BeatJException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.RhythmStrips;
import org.beatj.io.internal.SampleSpool;
import org.beatj.io.internal.StandardLeads;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/** Decodes the rhythm of each lead. */
final class ScpReader {
  private static final int DATE_TAG = 25;
  private static final int TIME_TAG = 26;
  private static final int END_TAG = 255;
  private static final int MAX_LENGTH = 1 << 20;
  private static final int MAX_SAMPLES = 1 << 24;

  private final Path file;
  private final ScpSections sections;
  private final SampleSpool spool;
  private final RhythmStrips strips = new RhythmStrips();

  ScpReader(Path file, ScpSections sections, SampleSpool spool) {
    this.file = file;
    this.sections = sections;
    this.spool = spool;
  }

  Recording recording() throws IOException {
    if (!sections.has(ScpSections.LEADS) || !sections.has(ScpSections.RHYTHM)) {
      throw new BeatJException(
          "It holds no rhythm strip. The long-term sections of version 3 are not read.");
    }
    ByteBuffer leads = sections.content(ScpSections.LEADS);
    int count = leads.get() & 0xFF;
    boolean subtracted = (leads.get() & 1) != 0;
    ScpWaves rhythm = new ScpWaves(sections, ScpSections.RHYTHM, count);
    boolean reduced = subtracted || rhythm.bimodal;
    ScpWaves reference =
        reduced ? new ScpWaves(sections, ScpSections.REFERENCE_BEAT, count) : rhythm;
    ScpBeats beats = reduced ? new ScpBeats(sections.content(ScpSections.QRS_PLACES)) : null;
    int microseconds = rhythm.bimodal ? reference.microseconds : rhythm.microseconds;
    if (rhythm.microseconds % microseconds != 0 || reference.microseconds != microseconds) {
      throw new BeatJException("The rates of its rhythm and its reference beat don't fit.");
    }
    double rate = Units.rateOf(Integer.toString(microseconds), "us");
    for (int lead = 0; lead < count; lead++) {
      long first = Integer.toUnsignedLong(leads.getInt());
      long length = Math.max(0, Integer.toUnsignedLong(leads.getInt()) - first + 1);
      InputLimits.check(length, MAX_LENGTH, "samples in a lead");
      InputLimits.check(spool.count() + length, MAX_SAMPLES, "samples");
      double[] samples = rhythm.samples(lead, (int) length);
      if (beats != null && rhythm.bimodal) {
        samples = beats.spread(samples, rhythm.microseconds / microseconds, (int) length);
      }
      if (beats != null && subtracted) {
        beats.restore(
            samples, first - 1, reference.samples(lead, beats.referenceLength(microseconds)));
      }
      add(
          StandardLeads.ofCode(leads.get() & 0xFF),
          Math.max(0, first - 1) / rate,
          rate,
          samples,
          length);
    }
    spool.finish();
    if (!sections.isWhole(ScpSections.RHYTHM)) {
      strips.notes().warn("The checksum of its samples is wrong: the file may be damaged.");
    }
    strips.notes().countsFrom(start());
    return strips.recording();
  }

  private void add(String name, double start, double rate, double[] samples, long stated)
      throws IOException {
    // Writers differ by one on whether the last sample counts.
    if (samples.length < stated - 1) {
      strips.notes().warn("Its leads hold fewer samples than the header says.");
    }
    long first = spool.count();
    for (double sample : samples) {
      spool.add(sample);
    }
    SampleSource source = spool.since(first).column(file, 0, 0, AdcScale.NONE);
    strips.add(new Lead(name, "uV"), start, rate, samples.length, source);
  }

  private StartTime start() throws IOException {
    ByteBuffer fields = sections.content(ScpSections.HEADER);
    ByteBuffer date = ByteBuffer.allocate(4);
    StartTime time = StartTime.UNKNOWN;
    for (int tag = 0; tag != END_TAG && fields.remaining() >= 3; ) {
      tag = fields.get() & 0xFF;
      ByteBuffer value = ScpSections.take(fields, fields.getChar());
      if (tag == DATE_TAG && value.limit() >= 4) {
        date = value;
      } else if (tag == TIME_TAG && value.limit() >= 3) {
        time = StartTime.at(value.get(0), value.get(1), value.get(2));
      }
    }
    return time.on(date.getChar(0), date.get(2), date.get(3));
  }
}
