package org.beatj.io.internal;

import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of XML in bounded memory, without DTDs and external entities. No message
 * quotes the text, which may be about a patient.
 *
 * <pre>{@code
 * for (int depth = xml.depth(); xml.nextChild(depth); ) {
 *   if (xml.is("rate")) {
 *     rate = xml.number();
 *   }
 * }
 * }</pre>
 */
public final class XmlReader {
  private static final int HEAD_BYTES = 4096;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_NAMES = 10_000;

  /** The characters of a tag, a comment or a text that is kept whole. */
  private static final int MAX_PIECE = 1 << 23;

  /** Takes the text of an element piece by piece. */
  @FunctionalInterface
  public interface TextSink {
    /** Takes the next characters. */
    void take(char[] characters, int start, int count) throws IOException;
  }

  private final XMLStreamReader xml;

  /** The parser keeps every name that it has met, so their number is limited. */
  private final Set<String> names = new HashSet<>();

  private int depth;
  private int piece;

  /** Moves to the root element of a stream, which the caller closes. */
  public XmlReader(InputStream in) throws IOException {
    Reader text = characters(in);
    try {
      xml = Parsers.of(text);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
    while (depth == 0) {
      next();
    }
  }

  /** Finding a factory among Fiji's jars is slow, so there is one. */
  private static final class Parsers {
    private static final XMLInputFactory FACTORY = XMLInputFactory.newFactory();

    static synchronized XMLStreamReader of(Reader text) throws XMLStreamException {
      FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      return FACTORY.createXMLStreamReader(text);
    }
  }

  /**
   * Decodes by the bytes, since files often declare an encoding that they don't have. Control
   * characters, which recorders copy from their fields though XML forbids them, become spaces.
   */
  private Reader characters(InputStream in) throws IOException {
    byte[] head = Texts.head(in, HEAD_BYTES);
    Charset charset = Texts.charset(head);
    int mark = Texts.markLength(head);
    while (!charset.name().startsWith("UTF-16")
        && mark < head.length
        && Texts.isSpace((char) head[mark])) {
      mark++;
    }
    InputStream whole =
        new SequenceInputStream(new ByteArrayInputStream(head, mark, head.length - mark), in);
    return new FilterReader(new InputStreamReader(whole, charset)) {
      @Override
      public int read(char[] characters, int start, int count) throws IOException {
        InputLimits.check(piece, MAX_PIECE, "characters in one piece of XML");
        int read = super.read(characters, start, count);
        if (read < 0) {
          // Nothing is read past the root's end, and the JDK prints some failures that it finds.
          throw new IOException("The XML is cut short.");
        }
        for (int i = start; i < start + read; i++) {
          characters[i] = characters[i] < ' ' && characters[i] != '\n' ? ' ' : characters[i];
        }
        piece += read;
        return read;
      }
    };
  }

  private int next() throws IOException {
    piece = 0;
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException | MissingResourceException e) {
      throw failure(e);
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      InputLimits.check(++depth, MAX_DEPTH, "levels of XML");
      noteNames();
    } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
      names.add(xml.getPITarget());
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    InputLimits.check(names.size(), MAX_NAMES, "names in its XML");
    return event;
  }

  private void noteNames() {
    names.add(xml.getLocalName());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      names.add(xml.getAttributeLocalName(i));
    }
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      names.add(xml.getNamespacePrefix(i));
      names.add(xml.getNamespaceURI(i));
    }
  }

  private static IOException failure(Exception e) {
    if (!(e instanceof XMLStreamException)) {
      return new IOException("The XML is damaged.", e);
    }
    XMLStreamException cause = (XMLStreamException) e;
    if (cause.getNestedException() instanceof IOException) {
      return (IOException) cause.getNestedException();
    }
    String place =
        cause.getLocation() == null ? "" : " at line " + cause.getLocation().getLineNumber();
    return new IOException(
        "The XML is damaged" + place + ", or needs a DTD, which is not read.", e);
  }

  /** Returns the level of the present element, from 1. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element anywhere inside the open one of a level, if there is one. */
  public boolean nextInside(int level) throws IOException {
    while (depth >= level) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element directly inside the open one of a level, if there is one. */
  public boolean nextChild(int level) throws IOException {
    while (nextInside(level)) {
      if (depth == level + 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns the present element's name, without its namespace. */
  public String name() {
    return xml.getLocalName();
  }

  /** Returns whether the present element has a name. */
  public boolean is(String name) {
    return name().equals(name);
  }

  /** Returns an attribute of the present element, in any namespace, or an empty string. */
  public String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i).trim();
      }
    }
    return "";
  }

  /** Reads to the present element's end, and passes on its text. */
  public void text(TextSink sink) throws IOException {
    int parent = depth - 1;
    while (depth > parent) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        sink.take(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  /** Reads to the present element's end, and returns its text. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    text(
        (characters, start, count) -> {
          InputLimits.check(
              (long) text.length() + count, MAX_PIECE, "characters in one piece of XML");
          text.append(characters, start, count);
        });
    return text.toString();
  }

  /** Reads to the present element's end, and returns its number or NaN. */
  public double number() throws IOException {
    return Texts.number(text());
  }
}
