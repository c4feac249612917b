package org.qalyx.core.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook's list of sheets and names, and its settings. */
final class Outline {
    record Sheet(String name, String part, boolean hidden, boolean hasCells) {}

    /** A defined name; its scope is a sheet's position, or -1 for the whole workbook. */
    record Name(String name, int scope, String reference) {}

    final List<Sheet> sheets = new ArrayList<>();
    final List<Name> names = new ArrayList<>();
    final Map<String, Parts.Link> links;
    boolean countsFrom1904;
    boolean awaitsCalculation;

    Outline(Parts parts, String main) throws IOException, XMLStreamException {
        links = parts.links(main);
        parts.read(main, this::take);
    }

    private boolean take(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "sheet" -> {
                Parts.Link link = links.getOrDefault(Parts.attribute(xml, "id"), new Parts.Link("", ""));
                boolean hidden = Set.of("hidden", "veryHidden").contains(Parts.attribute(xml, "state"));
                sheets.add(new Sheet(
                        CellText.read(Parts.attribute(xml, "name")),
                        link.part(),
                        hidden,
                        link.type().equals("worksheet")));
            }
            case "definedName" -> {
                String name = Parts.attribute(xml, "name");
                String scope = Parts.attribute(xml, "localSheetId");
                if (!name.isEmpty() && !name.startsWith("_xl")) {
                    names.add(new Name(name, scope.isEmpty() ? -1 : Integer.parseInt(scope), xml.getElementText()));
                }
            }
            case "workbookPr" -> countsFrom1904 |= isSet(xml, "date1904");
            case "calcPr" -> awaitsCalculation = isSet(xml, "fullCalcOnLoad");
            default -> {}
        }
        return true;
    }

    private static boolean isSet(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(Parts.attribute(xml, name));
    }
}
