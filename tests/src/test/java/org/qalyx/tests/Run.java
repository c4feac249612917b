package org.qalyx.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;

/** A report, read by dotted paths. */
public record Run(Report report) {
    public Object value(String path) {
        Object here = report.result();
        for (String key : path.split("\\.")) {
            if (here instanceof List<?> list) {
                here = list.get(Integer.parseInt(key));
            } else {
                Map<String, Object> values = ((Result) here).values();
                assertTrue(values.containsKey(key), () -> path + ": no '" + key + "' among " + values.keySet());
                here = values.get(key);
            }
        }
        return here;
    }

    public double number(String path) {
        return ((Number) value(path)).doubleValue();
    }

    @SuppressWarnings("unchecked")
    public List<String> warnings() {
        return (List<String>) value("warnings");
    }
}
