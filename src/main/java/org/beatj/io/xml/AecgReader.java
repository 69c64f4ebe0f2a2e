package org.beatj.io.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.XmlReader;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;

/**
 * Reads the series of an annotated ECG, but not the beats and filtered copies derived from them.
 */
final class AecgReader {
  private static final String LEAD = "MDC_ECG_LEAD_";

  /** A number with a unit, as HL7 writes it. */
  private static final class Quantity {
    final String value;
    final String unit;

    Quantity(String value, String unit) {
      this.value = value;
      this.unit = unit;
    }

    double seconds() {
      return Texts.number(value) * (unit.isEmpty() ? 1 : Units.seconds(unit));
    }

    /** Returns the number in another's unit. */
    double in(Quantity other) {
      double ratio =
          new Lead("", unit).millivoltsPerUnit().orElse(Double.NaN)
              / new Lead("", other.unit).millivoltsPerUnit().orElse(Double.NaN);
      return Texts.number(value) * (Double.isNaN(ratio) ? 1 : ratio);
    }
  }

  /** A sequence: of times if it has an increment, of samples if it has digits. */
  private static final class AecgSequence {
    String code = "";
    Quantity origin = new Quantity("0", "");
    Quantity step = new Quantity("", "");
    Matrix digits;
  }

  private final XmlReader xml;
  private final XmlStrips strips;

  /** The start of the present series, or else of the whole ECG. */
  private StartTime time = StartTime.UNKNOWN;

  /** The start of the first set, or null before it. */
  private StartTime zero;

  /** Where the sets so far end, and where the present series starts, in seconds. */
  private double end;

  private double seriesStart;

  AecgReader(XmlReader xml, XmlStrips strips) {
    this.xml = xml;
    this.strips = strips;
  }

  void readTime() throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("low") || xml.is("center")) {
        time = StartTime.ofDigits(xml.attribute("value"));
      }
    }
  }

  void readSeries() throws IOException {
    boolean rhythm = true;
    seriesStart = Double.NaN;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("code")) {
        rhythm = !xml.attribute("code").contains("BEAT");
      } else if (xml.is("effectiveTime")) {
        readTime();
      } else if (xml.is("component") && rhythm && xml.nextChild(depth + 1)) {
        readSet();
      }
    }
  }

  private void readSet() throws IOException {
    AecgSequence times = null;
    List<AecgSequence> leads = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      if (xml.is("sequence")) {
        AecgSequence sequence = readSequence();
        if (sequence.code.startsWith("TIME_")) {
          times = sequence;
        } else if (sequence.digits != null) {
          leads.add(sequence);
          InputLimits.check(leads.size(), InputLimits.LEADS, "leads");
        }
      }
    }
    if (times == null || !(times.step.seconds() > 0)) {
      throw new BeatJException("A set of its leads has no even step of time.");
    }
    double rate =
        Units.seconds(times.step.unit) > 0
            ? Units.rateOf(times.step.value, times.step.unit)
            : 1 / times.step.seconds();
    double start = start(times);
    strips.strips.nextGroup();
    for (AecgSequence lead : leads) {
      String name = lead.code.replace(LEAD, "").replace("CONFIG", "");
      strips.add(
          new Lead(name.matches("[XYZ]") ? "ECG " + name : name, lead.step.unit),
          start,
          rate,
          lead.digits,
          Texts.number(lead.step.value),
          lead.origin.in(lead.step));
      end = Math.max(end, start + lead.digits.rows() / rate);
    }
  }

  /** Returns the seconds from the first set's start to this one's. */
  private double start(AecgSequence times) {
    // Some writers call their times relative, and still give a date.
    StartTime head = StartTime.ofDigits(times.origin.value);
    boolean absolute = head.isKnown() || times.code.equals("TIME_ABSOLUTE");
    StartTime moment = head.isKnown() ? head : time;
    if (zero == null) {
      zero = moment;
      strips.strips.notes().countsFrom(zero);
    }
    if (Double.isNaN(seriesStart)) {
      seriesStart = end == 0 ? 0 : end + ChannelSet.UNKNOWN_BREAK;
    }
    double base = moment.since(zero);
    if (Double.isNaN(base) && seriesStart > 0) {
      strips.strips.notes().warn(ChannelSet.BREAKS);
    }
    return (Double.isNaN(base) ? seriesStart : base) + (absolute ? 0 : times.origin.seconds());
  }

  private AecgSequence readSequence() throws IOException {
    AecgSequence sequence = new AecgSequence();
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      if (xml.is("code")) {
        sequence.code = brief("code");
      } else if ((xml.is("head") || xml.is("origin")) && !brief("value").isEmpty()) {
        sequence.origin = new Quantity(brief("value"), brief("unit"));
      } else if (xml.is("increment") || xml.is("scale")) {
        sequence.step = new Quantity(brief("value"), brief("unit"));
      } else if (xml.is("digits")) {
        sequence.digits = strips.digits(xml);
      }
    }
    return sequence;
  }

  private String brief(String attribute) {
    String value = xml.attribute(attribute);
    return value.substring(0, Math.min(value.length(), 80));
  }
}
