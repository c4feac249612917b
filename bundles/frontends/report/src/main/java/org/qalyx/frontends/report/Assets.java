package org.qalyx.frontends.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** The scripts, styles and licences that go into every page. */
final class Assets {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final List<String> SCRIPTS =
            List.of("style.js", "marks.js", "options.js", "save.js", "charts.js", "slider.js");

    private Assets() {}

    static String style() throws IOException {
        return read("report.css");
    }

    static List<String> scripts() throws IOException {
        List<String> scripts = new ArrayList<>(List.of(read(ECHARTS + "dist/echarts.min.js")));
        for (String name : SCRIPTS) {
            scripts.add(read(name));
        }
        return scripts;
    }

    static String licences() throws IOException {
        return String.join(
                "\n", read(ECHARTS + "NOTICE"), read(ECHARTS + "LICENSE"), read(ECHARTS + "licenses/LICENSE-d3"));
    }

    /** Returns the source by which a Content-Security-Policy allows exactly this inline text. */
    static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String read(String name) throws IOException {
        try (InputStream stream = Assets.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IOException("The report's bundle lacks " + name);
            }
            // A browser makes this change before it checks a hash.
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
