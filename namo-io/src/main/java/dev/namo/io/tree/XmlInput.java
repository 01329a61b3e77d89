package dev.namo.io.tree;

import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML within the limits, and opens nothing that the document names. */
public final class XmlInput extends DefaultHandler2 {
    private final Path file;
    private final int linesSkipped;
    private final List<Element> elements = new ArrayList<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private boolean hasDoctype;

    private XmlInput(Path file, int linesSkipped) {
        this.file = file;
        this.linesSkipped = linesSkipped;
    }

    /** Every element in document order, so the root is the first. */
    public static List<Element> parse(String text, Path file) {
        // XML allows no blank before its declaration, but pasted text often has some.
        int start = text.indexOf('<');
        XmlInput input =
                new XmlInput(file, (int) text.substring(0, start + 1).lines().count() - 1);
        input.parse(text.substring(start));
        return input.elements;
    }

    private void parse(String text) {
        StringReader reader = new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                // The JDK's parser prints a stack trace if it meets the end inside a DOCTYPE.
                if (count < 0 && hasDoctype && elements.isEmpty()) {
                    throw Place.of(file, line()).refuse("the file is cut short, or its DOCTYPE is not closed");
                }
                return count;
            }
        };
        try {
            parser().parse(new InputSource(reader), this);
        } catch (SAXParseException e) {
            throw Place.of(file, Math.max(0, e.getLineNumber()) + linesSkipped)
                    .refuse("not XML, or cut short: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw Place.of(file, line()).refuse("not XML: " + e.getMessage());
        }
    }

    private SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            // Newer JDKs have a limit of their own that would speak first, and less clearly, unless it lies past ours.
            parser.setProperty("jdk.xml.maxElementDepth", "1000");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a standard setting", e);
        }
    }

    private int line() {
        return locator == null ? 0 : Math.max(0, locator.getLineNumber()) + linesSkipped;
    }

    @Override
    public void setDocumentLocator(Locator value) {
        locator = value;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        hasDoctype = true;
    }

    @Override
    public void skippedEntity(String name) {
        throw Place.of(file, line())
                .refuse("the entity " + Place.quote(name) + " is outside the file, and is not read");
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        Limit.NESTING.checkSoFar(open.size() + 1L, Place.of(file, line()));
        Limit.ELEMENTS.checkSoFar(elements.size() + 1L, Place.of(file, line()));
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(given.getQName(i).endsWith(":href") ? "href" : given.getQName(i), given.getValue(i));
        }
        Element element = new Element(name.substring(name.indexOf(':') + 1), attributes, file, line());
        if (!open.isEmpty()) {
            open.element().children.add(element);
        }
        open.push(element);
        elements.add(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }
}
