package org.qalyx.core.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML files inside a workbook. */
final class Parts {
    private static final int DEEPEST = 100;

    /** Takes each element as it starts. */
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** What one part says of another. */
    record Link(String type, String part) {}

    private final ZipFile zip;

    Parts(ZipFile zip) {
        this.zip = zip;
    }

    /** Unpacks and counts, since the sizes that a zip file states may be false. */
    boolean exceeds(long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        Set<String> names = new HashSet<>();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!names.add(entry.getName())) {
                throw new ZipException("a part occurs twice");
            }
            CRC32 sum = new CRC32();
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > limit) {
                        return true;
                    }
                    sum.update(buffer, 0, read);
                }
            }
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("a checksum is wrong");
            }
        }
        return false;
    }

    boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new ZipException("a part is missing");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory().createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new XMLStreamException("A workbook has no document type");
                }
                if (event == XMLStreamConstants.START_ELEMENT && !visitor.visit(xml)) {
                    return;
                }
            }
        }
    }

    /** Returns a part's links by their ids. They are only ever looked up inside the zip file. */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            if (xml.getLocalName().equals("Relationship")) {
                String type = attribute(xml, "Type");
                String target = attribute(xml, "Target");
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
            return true;
        });
        return links;
    }

    static Optional<String> ofType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Joins the runs of the text element at hand, without its guides to pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String end = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(end)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return CellText.read(text.toString());
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // Newer JDKs count each &amp; against these. No entity can be defined, so none can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory;
    }
}
