package org.beatj.io.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.io.Format;
import org.beatj.io.internal.SampleSpool;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.XmlReader;
import org.beatj.signal.Recording;

/** A format of XML, known by its root element. */
abstract class XmlFormat implements Format {
  static final String AECG = "AnnotatedECG";
  static final String MUSE = "RestingECG";
  static final String PHILIPS = "restingecgdata";

  /** Enough to tell the encoding by, and to hold the first character. */
  private static final int START_BYTES = 8;

  private final String name;
  private final String root;

  XmlFormat(String name, String root) {
    this.name = name;
    this.root = root;
  }

  /** Reads from the root element to its end. */
  abstract void read(XmlReader xml, XmlStrips strips) throws IOException;

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> extensions() {
    return Collections.singletonList("xml");
  }

  @Override
  public final boolean recognizes(Path file, byte[] head) {
    return root.equals(root(file, head));
  }

  /** Comments may push the root far past the first bytes. */
  private static String root(Path file, byte[] head) {
    if (!Texts.decode(Arrays.copyOf(head, START_BYTES)).trim().startsWith("<")) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new XmlReader(in).name();
    } catch (IOException | BeatJException e) {
      return "";
    }
  }

  @Override
  public final boolean isUnrelated(Path file) throws IOException {
    return !Arrays.asList(AECG, MUSE, PHILIPS).contains(root(file, ByteFile.head(file, 64)));
  }

  @Override
  public final Recording open(Path file, OptionalDouble rate) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        SampleSpool spool = new SampleSpool()) {
      XmlReader xml = new XmlReader(in);
      XmlStrips strips = new XmlStrips(file, spool);
      read(xml, strips);
      return strips.recording();
    }
  }
}
