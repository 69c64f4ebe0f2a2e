package org.beatj.io.xml;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Base64;
import org.beatj.BeatJException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.RhythmStrips;
import org.beatj.io.internal.SampleSpool;
import org.beatj.io.internal.XmlReader;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** The strips of a file of XML, and the ways in which their samples are written. */
final class XmlStrips {
  final RhythmStrips strips = new RhythmStrips();

  private final Path file;
  private final SampleSpool spool;
  private boolean any;

  XmlStrips(Path file, SampleSpool spool) {
    this.file = file;
    this.spool = spool;
  }

  /** Reads an element that lists numbers. */
  Matrix digits(XmlReader xml) throws IOException {
    long first = spool.count();
    xml.text(
        (characters, start, count) -> {
          for (int i = start; i < start + count; i++) {
            spool.parse(characters[i]);
          }
        });
    spool.parse(' ');
    return spool.since(first);
  }

  /** Reads an element of Base64, as little-endian bytes. */
  static ByteBuffer base64(XmlReader xml) throws IOException {
    try {
      return ByteBuffer.wrap(Base64.getMimeDecoder().decode(xml.text()))
          .order(ByteOrder.LITTLE_ENDIAN);
    } catch (IllegalArgumentException e) {
      throw new BeatJException("Its samples are damaged: they are no Base64.", e);
    }
  }

  /** Keeps decoded samples. */
  Matrix keep(ShortBuffer samples) throws IOException {
    long first = spool.count();
    while (samples.hasRemaining()) {
      short sample = samples.get();
      spool.add(sample == Short.MIN_VALUE ? Double.NaN : sample);
    }
    return spool.since(first);
  }

  /** Adds a strip. Without a valid scale it comes in ADC units. */
  void add(Lead lead, double start, double rate, Matrix samples, double factor, double offset) {
    boolean scaled = Math.abs(factor) > 0 && Double.isFinite(factor + offset);
    AdcScale scale = scaled ? AdcScale.withOffset(factor, offset) : AdcScale.NONE;
    strips.add(
        scaled ? lead : new Lead(lead.name(), ""),
        start,
        rate,
        samples.rows(),
        samples.column(file, 0, 0, scale));
    any = true;
  }

  Recording recording() throws IOException {
    if (!any) {
      throw new BeatJException("It holds no rhythm strip. Export it with its full waveforms.");
    }
    spool.finish();
    return strips.recording();
  }
}
