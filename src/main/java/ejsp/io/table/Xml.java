package ejsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through one part of a workbook, by the local names of its elements. */
final class Xml {
  private final RationedReader source;
  private final XMLStreamReader reader;
  private int depth;

  Xml(InputStream part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.maxElementDepth", 100);
    // Newer JDKs count each &amp; towards small limits. Without a DTD, no entity can grow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    source = new RationedReader(decoded(new BufferedInputStream(part)));
    reader = factory.createXMLStreamReader(source);
  }

  /** Moves to the next start of an element; false at the end of the part. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next start inside the element at that {@link #depth}; false at its end. */
  boolean nextWithin(int parentDepth) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = step();
      if (reader.hasName() && passesAlternative()) {
        continue;
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && --depth < parentDepth) {
        return false;
      }
    }
    return false;
  }

  /**
   * Skips the markup of alternative content, and tells whether it did. A program may store
   * something twice: as a Choice in its own dialect, and as a Fallback for others. We read the
   * Fallback.
   */
  private boolean passesAlternative() throws XMLStreamException {
    if (is("Choice")) {
      for (int open = 1; open > 0; ) {
        int event = step();
        open += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
        open -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      }
      return true;
    }
    return is("AlternateContent") || is("Fallback");
  }

  String name() {
    return reader.getLocalName();
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** The attribute's value, or an empty text if the element lacks it. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** Reads to the end of an element that holds text alone. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (step() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        throw new XMLStreamException("an element within text");
      }
      if (reader.isCharacters() && text.length() <= 8 * TableQuota.LETTERS) {
        text.append(reader.getText());
      }
    }
    depth--;
    return text.toString();
  }

  /**
   * Reads to the end of a string that may be in several fonts. Leaves out the pronunciation that
   * East Asian versions store with it.
   */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int own = depth;
    boolean isPhonetic = false;
    while (nextWithin(own)) {
      isPhonetic = depth == own + 1 ? is("rPh") : isPhonetic;
      if (is("t") && !isPhonetic && text.length() <= 8 * TableQuota.LETTERS) {
        text.append(text());
      }
    }
    return XlsxText.decode(text.toString());
  }

  private int step() throws XMLStreamException {
    source.renew();
    return reader.next();
  }

  /**
   * Decodes the bytes for the parser, which would print to standard error if it met a wrong one
   * itself.
   */
  private static InputStreamReader decoded(BufferedInputStream in) throws IOException {
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0xef) {
      in.skipNBytes(3);
    }
    return new InputStreamReader(in, (first >= 0xfe ? UTF_16 : UTF_8).newDecoder());
  }
}
