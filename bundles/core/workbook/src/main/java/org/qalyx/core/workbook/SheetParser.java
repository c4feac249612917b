package org.qalyx.core.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the cells of a workbook's sheets. */
final class SheetParser {
    private final Parts parts;
    private final DateStyles dates;
    private final boolean awaitsCalculation;
    private final List<String> strings = new ArrayList<>();
    private int row;
    private int column;

    SheetParser(Parts parts, Outline outline) throws IOException, XMLStreamException {
        this.parts = parts;
        dates = new DateStyles(parts, outline);
        awaitsCalculation = outline.awaitsCalculation;
        Optional<String> shared = Parts.ofType(outline.links, "sharedStrings").filter(parts::has);
        if (shared.isPresent()) {
            parts.read(shared.get(), xml -> !xml.getLocalName().equals("si") || strings.add(Parts.richText(xml)));
        }
    }

    /** Reads the cells of an area, and stops once it has as many as wanted. */
    SheetData read(Outline.Sheet sheet, Area area, long wanted) throws IOException, XMLStreamException {
        List<SheetCell> cells = new ArrayList<>();
        List<Area> merged = new ArrayList<>();
        row = -1;
        parts.read(sheet.part(), xml -> {
            switch (xml.getLocalName()) {
                case "row" -> {
                    String number = Parts.attribute(xml, "r");
                    row = after(row, number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1, Addresses.ROWS);
                    column = -1;
                }
                case "c" -> {
                    String address = Parts.attribute(xml, "r");
                    column = after(column, address.isEmpty() ? column + 1 : Area.column(address), Addresses.COLUMNS);
                    if (area.contains(row, column)) {
                        Optional.of(cell(xml))
                                .filter(cell -> !cell.text().isBlank())
                                .ifPresent(cells::add);
                    }
                }
                case "mergeCell" ->
                    Area.parse(Parts.attribute(xml, "ref")).filter(area::meets).ifPresent(merged::add);
                default -> {}
            }
            return cells.size() < wanted;
        });
        return new SheetData(sheet.name(), area, cells, merged);
    }

    private static int after(int previous, int next, int end) throws XMLStreamException {
        if (next <= previous || next >= end) {
            throw new XMLStreamException("Cells are out of order");
        }
        return next;
    }

    private SheetCell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = Parts.attribute(xml, "t");
        boolean date = dates.isDate(Parts.attribute(xml, "s"));
        boolean formula = false;
        boolean stored = false;
        String value = "";
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            String child = xml.isStartElement() ? xml.getLocalName() : "";
            formula |= child.equals("f");
            if (child.equals("v") || child.equals("is")) {
                value = child.equals("v") ? CellText.read(xml.getElementText()) : Parts.richText(xml);
                stored = !value.isEmpty() || type.equals("str");
            }
        }
        // Programs that cannot calculate store 0 for each formula, and ask for a calculation on opening.
        if (formula && (!stored || (awaitsCalculation && value.equals("0")))) {
            return holding(SheetCell.Kind.UNCALCULATED, "=");
        }
        return switch (value.isEmpty() ? "str" : type) {
            case "s" -> holding(SheetCell.Kind.TEXT, shared(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> holding(SheetCell.Kind.TEXT, value);
            case "b" -> holding(SheetCell.Kind.BOOLEAN, value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "e" -> holding(SheetCell.Kind.ERROR, value);
            case "d" -> holding(SheetCell.Kind.DATE, value);
            default -> number(value.strip(), date);
        };
    }

    private SheetCell number(String value, boolean date) {
        if (!Double.isFinite(Double.parseDouble(value))) {
            return holding(SheetCell.Kind.ERROR, "#NUM!");
        }
        return date ? holding(SheetCell.Kind.DATE, dates.describe(value)) : holding(SheetCell.Kind.NUMBER, value);
    }

    private String shared(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("A shared text is missing");
        }
        return strings.get(index);
    }

    private SheetCell holding(SheetCell.Kind kind, String text) {
        return new SheetCell(row, column, kind, text);
    }
}
