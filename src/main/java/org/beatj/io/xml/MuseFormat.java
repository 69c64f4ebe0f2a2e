package org.beatj.io.xml;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.beatj.BeatJException;
import org.beatj.io.Format;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.XmlReader;
import org.beatj.signal.Lead;
import org.scijava.plugin.Plugin;

/** GE's MUSE XML: a median beat and a rhythm strip, each with its leads in Base64. */
@Plugin(type = Format.class)
public final class MuseFormat extends XmlFormat {
  /** Creates the format. */
  public MuseFormat() {
    super("GE MUSE XML", MUSE);
  }

  @Override
  void read(XmlReader xml, XmlStrips strips) throws IOException {
    while (xml.nextChild(1)) {
      if (xml.is("Waveform")) {
        readWaveform(xml, strips);
      } else if (xml.is("TestDemographics")) {
        strips.strips.notes().countsFrom(start(xml));
      }
    }
  }

  private static StartTime start(XmlReader xml) throws IOException {
    String date = "";
    String time = "";
    while (xml.nextChild(2)) {
      if (xml.is("AcquisitionDate")) {
        date = xml.text().trim().replaceFirst("^(\\d\\d)-(\\d\\d)-(\\d{4})$", "$3-$1-$2");
      } else if (xml.is("AcquisitionTime")) {
        time = xml.text();
      }
    }
    return StartTime.find(date + " " + time);
  }

  private static void readWaveform(XmlReader xml, XmlStrips strips) throws IOException {
    boolean rhythm = true;
    double base = Double.NaN;
    double exponent = 0;
    strips.strips.nextGroup();
    while (xml.nextChild(2)) {
      if (xml.is("WaveformType")) {
        rhythm = !xml.text().trim().equalsIgnoreCase("Median");
      } else if (xml.is("SampleBase")) {
        base = xml.number();
      } else if (xml.is("SampleExponent")) {
        exponent = xml.number();
      } else if (xml.is("LeadData") && rhythm) {
        readLead(xml, strips, base * Math.pow(10, exponent));
      }
    }
  }

  private static void readLead(XmlReader xml, XmlStrips strips, double rate) throws IOException {
    String name = "";
    String unit = "uV";
    double factor = Double.NaN;
    double count = 0;
    double checksum = 0;
    ByteBuffer bytes = ByteBuffer.allocate(0);
    while (xml.nextChild(3)) {
      if (xml.is("LeadID")) {
        name = xml.text();
      } else if (xml.is("LeadAmplitudeUnits")) {
        unit = xml.text();
      } else if (xml.is("LeadAmplitudeUnitsPerBit")) {
        factor = xml.number();
      } else if (xml.is("LeadSampleCountTotal")) {
        count = xml.number();
      } else if (xml.is("LeadDataCRC32")) {
        checksum = xml.number();
      } else if (xml.is("WaveFormData")) {
        bytes = XmlStrips.base64(xml);
      } else if (xml.is("LeadTimeOffset") || xml.is("LeadOffsetFirstSample")) {
        if (xml.number() > 0) {
          strips.strips.notes().warn("Its leads have offsets in time, which are not applied.");
        }
      } else if (xml.is("LeadSampleSize") && xml.number() != Short.BYTES) {
        throw new BeatJException("Its samples don't have the two bytes that BeatJ reads.");
      }
    }
    CRC32 crc = new CRC32();
    crc.update(bytes.array());
    if (bytes.capacity() < count * Short.BYTES
        || checksum > 0 && (long) checksum != crc.getValue()) {
      strips.strips.notes().warn("A lead's length or checksum is wrong: the file may be damaged.");
    }
    strips.add(new Lead(name, unit), 0, rate, strips.keep(bytes.asShortBuffer()), factor, 0);
  }
}
