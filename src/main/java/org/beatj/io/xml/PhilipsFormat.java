package org.beatj.io.xml;

import java.io.IOException;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beatj.BeatJException;
import org.beatj.io.Format;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.XmlReader;
import org.beatj.signal.Lead;
import org.scijava.plugin.Plugin;

/**
 * Philips' XML, versions 1.03 and 1.04: all leads in one element, one after the other. What 1.04
 * says in that element's attributes, 1.03 says before it.
 */
@Plugin(type = Format.class)
public final class PhilipsFormat extends XmlFormat {
  private static final String TWELVE = "I II III aVR aVL aVF V1 V2 V3 V4 V5 V6";
  private static final int MAX_SAMPLES = 1 << 24;

  /** What the file says of its samples. */
  private static final class PhilipsSignal {
    double rate = Double.NaN;
    double microvolts = Double.NaN;
    double leads = 12;
    boolean standard = true;
    boolean signed = true;
  }

  /** Creates the format. */
  public PhilipsFormat() {
    super("Philips XML", PHILIPS);
  }

  @Override
  void read(XmlReader xml, XmlStrips strips) throws IOException {
    PhilipsSignal signal = new PhilipsSignal();
    while (xml.nextInside(1)) {
      if (xml.is("dataacquisition")) {
        strips
            .strips
            .notes()
            .countsFrom(StartTime.find(xml.attribute("date") + " " + xml.attribute("time")));
      } else if (xml.is("samplingrate")) {
        signal.rate = xml.number();
      } else if (xml.is("signalresolution") || xml.is("resolution")) {
        signal.microvolts = xml.number();
      } else if (xml.is("numberchannelsvalid")) {
        signal.leads = xml.number();
      } else if (xml.is("acquisitiontype")) {
        signal.standard = xml.text().trim().matches(".*-1\\d|1\\d-WIRE");
      } else if (xml.is("signalsigned")) {
        signal.signed = !xml.text().trim().equalsIgnoreCase("False");
      } else if (xml.is("parsedwaveforms")) {
        checkCoding(xml, signal);
        readLeads(xml, signal, strips);
      }
    }
  }

  private static double number(XmlReader xml, String attribute, double fallback) {
    return xml.attribute(attribute).isEmpty() ? fallback : Texts.number(xml.attribute(attribute));
  }

  /** The schema allows more codings than it describes, and any of them would pass for Base64. */
  private static void checkCoding(XmlReader xml, PhilipsSignal signal) {
    String encoding = xml.attribute("dataencoding");
    double bits = number(xml, "bitspersample", number(xml, "nbitspersample", Short.SIZE));
    boolean shorts =
        bits > Byte.SIZE
            && bits <= Short.SIZE
            && (bits < Short.SIZE
                || signal.signed && !xml.attribute("signalsigned").equalsIgnoreCase("False"));
    if (encoding.equalsIgnoreCase("Hex") || !shorts && !encoding.equalsIgnoreCase("Plain")) {
      throw new BeatJException(
          "Its samples are neither plain numbers nor Base64 of two bytes with a sign.");
    }
  }

  private static void readLeads(XmlReader xml, PhilipsSignal signal, XmlStrips strips)
      throws IOException {
    double rate = number(xml, "samplespersecond", signal.rate);
    double microvolts = number(xml, "resolution", signal.microvolts);
    int count = (int) number(xml, "numberofleads", signal.leads);
    int length = (int) Math.rint(number(xml, "durationperchannel", Double.NaN) * rate / 1000);
    if (count < 1 || length < 1) {
      throw new BeatJException("The header is damaged: it gives no leads, rate or duration.");
    }
    InputLimits.check(count, InputLimits.LEADS, "leads");
    InputLimits.check((long) count * length, MAX_SAMPLES, "samples");
    String labels = xml.attribute("leadlabels");
    List<String> names =
        Texts.words(labels.isEmpty() && signal.standard ? TWELVE : labels, count + 1);
    List<Matrix> leads = decode(xml, strips, count, length, String.join(" ", names));
    for (int i = 0; i < leads.size(); i++) {
      Lead lead = new Lead(i < names.size() ? names.get(i) : "", "uV");
      strips.add(lead, 0, rate, leads.get(i), microvolts, 0);
    }
    if (leads.size() < count || leads.stream().anyMatch(lead -> lead.rows() < length)) {
      strips.strips.notes().warn("Its leads hold fewer samples than the header says.");
    }
  }

  private static List<Matrix> decode(
      XmlReader xml, XmlStrips strips, int count, int length, String names) throws IOException {
    String method = xml.attribute("compression") + xml.attribute("compressmethod");
    boolean plain =
        xml.attribute("compressflag").equalsIgnoreCase("False")
            || method.matches("(?i)|uncompressed|none");
    List<Matrix> leads = new ArrayList<>();
    if (plain) {
      Matrix all =
          xml.attribute("dataencoding").equalsIgnoreCase("Plain")
              ? strips.digits(xml)
              : strips.keep(XmlStrips.base64(xml).asShortBuffer());
      for (long first = 0; leads.size() < count; first += length) {
        leads.add(all.part(first, length));
      }
    } else if (method.equalsIgnoreCase("XLI")) {
      boolean limbs = names.toUpperCase(Locale.ROOT).startsWith("I II III AVR AVL AVF");
      for (short[] lead : XliCodec.decode(XmlStrips.base64(xml), count, length, limbs)) {
        leads.add(strips.keep(ShortBuffer.wrap(lead, 0, Math.min(length, lead.length))));
      }
    } else {
      throw new BeatJException("Its samples are compressed in another way than XLI.");
    }
    return leads;
  }
}
