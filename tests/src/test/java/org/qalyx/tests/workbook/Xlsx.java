package org.qalyx.tests.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds workbooks from their XML as ECMA-376 lays it out, without the project's writer. */
final class Xlsx {
    final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder(
            "<Relationship Id='s' Type='x/sharedStrings' Target='strings.xml'/><Relationship Id='t' Type='x/styles' Target='/xl/styles.xml'/>");
    private String ending = "";

    /** Adds a sheet whose rows are parted by / and cells by commas. A cell that starts with a space is its own XML. */
    Xlsx sheet(String name, String state, String rows, String... merged) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows.split("(?<![<V])/", -1)) {
            xml.append("<row>");
            for (String cell : row.split(",")) {
                xml.append("<c")
                        .append(
                                cell.startsWith(" ")
                                        ? cell
                                        : cell.isEmpty()
                                                ? ">"
                                                : cell.matches("[\\d.]+")
                                                        ? "><v>" + cell + "</v>"
                                                        : " t='inlineStr'><is><t>" + cell + "</t></is>")
                        .append("</c>");
            }
            xml.append("</row>");
        }
        xml.append("</sheetData>");
        Arrays.stream(merged).forEach(block -> xml.append("<mergeCell ref='" + block + "'/>"));
        String id = "sheet" + parts.size();
        parts.put("xl/" + id + ".xml", xml + "</worksheet>");
        sheets.append("<sheet name='" + name + "' state='" + state + "' r:id='" + id + "'/>");
        links.append("<Relationship Id='" + id + "' Type='x/worksheet' Target='" + id + ".xml'/>");
        return this;
    }

    static Xlsx of(String rows, String... merged) {
        return new Xlsx().sheet("Data", "visible", rows, merged);
    }

    Xlsx endingIn(String xml) {
        ending = xml;
        return this;
    }

    byte[] bytes() throws IOException {
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + sheets + "</sheets>" + ending + "</workbook>");
        parts.putIfAbsent("xl/strings.xml", "<sst><si><r><t>ag</t></r><r><t>e</t></r><rPh><t>no</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmt numFmtId='164' formatCode='mmm\\-yy'/><numFmt numFmtId='165' formatCode='[Red]0.0 \"days\"'/>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
