package org.qalyx.core.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Finds the sheet and the area that a user means. An empty text means that none was given. */
final class Selection {
    record Choice(Outline.Sheet sheet, Area area) {}

    private final Outline outline;
    private final SheetParser parser;
    private final String file;
    private final Setting at;

    Selection(Outline outline, SheetParser parser, String file, Setting at) {
        this.outline = outline;
        this.parser = parser;
        this.file = file;
        this.at = at;
    }

    Choice of(String sheet, String range) throws IOException, XMLStreamException {
        Optional<Outline.Sheet> chosen = sheet.isEmpty() ? Optional.empty() : Optional.of(named(sheet));
        String reference =
                range.isEmpty() || range.contains("!") || Area.parse(range).isPresent()
                        ? range
                        : defined(range, chosen);
        int mark = reference.lastIndexOf('!');
        String owner = reference.substring(0, Math.max(0, mark));
        boolean quoted = owner.length() > 1 && owner.startsWith("'") && owner.endsWith("'");
        Optional<Area> area = range.isEmpty() ? Optional.of(Area.ALL) : Area.parse(reference.substring(mark + 1));
        if (area.isEmpty() || (!quoted && owner.matches(".*[!(\\[].*"))) {
            throw at.fault(
                    "The range '" + range + "'"
                            + (reference.equals(range) ? "" : " stands for " + reference + ", which")
                            + " is not one block of cells in '" + file + "'.",
                    "Give its corners, such as B3:F40.");
        }
        if (owner.isEmpty()) {
            return new Choice(chosen.isPresent() ? chosen.get() : onlyOne(), area.get());
        }
        Outline.Sheet holder =
                named(quoted ? owner.substring(1, owner.length() - 1).replace("''", "'") : owner);
        if (chosen.isPresent() && !chosen.get().equals(holder)) {
            throw at.fault(
                    "The range '" + range + "' is on the sheet '" + holder.name() + "', not on '" + sheet + "'.",
                    "Leave out 'sheet', or change one of the two.");
        }
        return new Choice(holder, area.get());
    }

    private Outline.Sheet named(String name) {
        List<Outline.Sheet> sheets =
                outline.sheets.stream().filter(Outline.Sheet::hasCells).toList();
        return sheets.stream()
                .filter(sheet -> sheet.name().equals(name))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                        .findFirst())
                .orElseThrow(() -> at.fault(
                        "'" + file + "' has no sheet '" + name + "'.",
                        Wording.suggest(
                                name, sheets.stream().map(Outline.Sheet::name).toList())));
    }

    /** As in Excel, a sheet's own name hides the workbook's. */
    private String defined(String name, Optional<Outline.Sheet> chosen) {
        List<Outline.Name> matches = outline.names.stream()
                .filter(one -> one.name().equalsIgnoreCase(name.strip()))
                .toList();
        if (matches.isEmpty()) {
            throw at.fault(
                    "The range '" + name + "' is neither an address such as B3:F40 nor a name in '" + file + "'.",
                    outline.names.isEmpty()
                            ? "Give the corners of the table."
                            : Wording.suggest(
                                    name,
                                    outline.names.stream()
                                            .map(Outline.Name::name)
                                            .distinct()
                                            .toList()));
        }
        int scope = chosen.map(outline.sheets::indexOf).orElse(-1);
        return matches.stream()
                .filter(one -> one.scope() == scope)
                .findFirst()
                .or(() -> matches.stream()
                        .filter(one -> one.scope() == -1 || matches.size() == 1)
                        .findFirst())
                .map(Outline.Name::reference)
                .orElseThrow(() -> at.fault(
                        "Several sheets of '" + file + "' have a range named '" + name + "'.",
                        "Choose one of them with 'sheet'."));
    }

    private Outline.Sheet onlyOne() throws IOException, XMLStreamException {
        List<Outline.Sheet> filled = new ArrayList<>();
        Map<String, Boolean> hasData = new HashMap<>();
        for (Outline.Sheet sheet : outline.sheets) {
            if (sheet.hasCells() && !hasData.containsKey(sheet.part())) {
                hasData.put(
                        sheet.part(), !parser.read(sheet, Area.ALL, 1).cells().isEmpty());
            }
            if (hasData.getOrDefault(sheet.part(), false)) {
                filled.add(sheet);
            }
        }
        List<Outline.Sheet> visible =
                filled.stream().filter(sheet -> !sheet.hidden()).toList();
        if (visible.size() == 1) {
            return visible.get(0);
        }
        if (filled.isEmpty()) {
            throw at.fault(
                    "Every sheet of '" + file + "' is empty.", "Check that the workbook was saved with its data.");
        }
        throw at.fault(
                "'" + file + "' has data on " + (visible.isEmpty() ? "hidden sheets only: " : "several sheets: ")
                        + filled.stream()
                                .map(sheet -> "'" + sheet.name() + "'" + (sheet.hidden() ? " (hidden)" : ""))
                                .collect(Collectors.joining(", "))
                        + ".",
                "Choose one with the option 'sheet'.");
    }
}
