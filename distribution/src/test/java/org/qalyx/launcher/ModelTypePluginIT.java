package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTypePluginIT {
    /** An amount a a year, under a death rate m and a discount rate r, is worth a / (m + log(1 + r)). */
    @Test
    void theExampleModelTypeGivesItsClosedForm(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("model.yaml"), """
                format: 1
                name: A constant death rate
                outcomes: {cost: {discount: 0}, qaly: {discount: 3.5%}}
                strategies: {only: {}}
                structure: {type: deale, death_rate: 0.1, per_year: {cost: 50, qaly: 0.8}}
                """);
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.copy(Shipped.EXAMPLE_PLUGINS.resolve("deale.jar"), plugins.resolve("deale.jar"));

        JsonNode base = new Unzipped(folder)
                .run("run", model.toString(), "--plugins=" + plugins, "--json")
                .json()
                .at("/base_case");

        assertEquals(500, base.at("/totals/only/cost").asDouble(), 1e-10);
        assertEquals(0.8 / (0.1 + Math.log(1.035)), base.at("/totals/only/qaly").asDouble(), 1e-12);
        assertEquals(8, base.at("/undiscounted/only/qaly").asDouble(), 1e-12, base.toString());
    }
}
