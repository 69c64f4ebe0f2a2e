package org.beatj.io.xml;

import java.io.IOException;
import org.beatj.io.Format;
import org.beatj.io.internal.XmlReader;
import org.scijava.plugin.Plugin;

/** HL7's annotated ECG. Its series hold sets of sequences: one of times, and one for each lead. */
@Plugin(type = Format.class)
public final class AecgFormat extends XmlFormat {
  /** Creates the format. */
  public AecgFormat() {
    super("HL7 aECG", AECG);
  }

  @Override
  void read(XmlReader xml, XmlStrips strips) throws IOException {
    AecgReader reader = new AecgReader(xml, strips);
    while (xml.nextInside(1)) {
      if (xml.is("series")) {
        reader.readSeries();
      } else if (xml.is("effectiveTime") && xml.depth() == 2) {
        reader.readTime();
      }
    }
  }
}
