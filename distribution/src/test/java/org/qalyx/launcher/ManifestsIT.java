package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.junit.jupiter.api.Test;

/** Imports point one way. bnd writes them from the bytecode, so the manifests show what the code really uses. */
class ManifestsIT {
    private static final Pattern OPEN_TO_METHODS =
            Pattern.compile("org\\.qalyx\\.(api|core\\.(numerics|decision|states|regression|mcmc))(\\..+)?");

    private record Jar(String name, List<String> imports, List<String> exports, boolean hasOtherWiring) {
        static Jar read(Path path) throws IOException {
            try (JarFile file = new JarFile(path.toFile())) {
                Attributes headers = file.getManifest().getMainAttributes();
                List<String> exports = names(headers.getValue("Export-Package"));
                return new Jar(
                        names(headers.getValue("Bundle-SymbolicName")).get(0),
                        names(headers.getValue("Import-Package")).stream()
                                .filter(name -> !exports.contains(name))
                                .toList(),
                        exports,
                        Stream.of("Require-Bundle", "DynamicImport-Package", "Fragment-Host")
                                .anyMatch(header -> headers.getValue(header) != null));
            }
        }

        List<String> importsFromQalyx() {
            return imports.stream()
                    .filter(name -> name.startsWith("org.qalyx."))
                    .toList();
        }

        private static List<String> names(String header) {
            return header == null
                    ? List.of()
                    : ManifestParser.parseDelimitedString(header, ",").stream()
                            .map(clause -> clause.split(";", 2)[0])
                            .toList();
        }
    }

    private static List<Jar> named(String prefix, List<Path> paths) throws IOException {
        List<Jar> jars = new ArrayList<>();
        for (Path path : paths) {
            jars.add(Jar.read(path));
        }
        jars.removeIf(jar -> !jar.name().startsWith(prefix));
        assertFalse(jars.isEmpty(), "No bundle is named " + prefix);
        return jars;
    }

    @Test
    void aMethodImportsOnlyTheApiAndThePlainLibrariesAndExportsNothing() throws IOException {
        for (Jar method : named("org.qalyx.methods.", Shipped.bundles())) {
            assertEquals(List.of(), method.exports(), method.name());
            assertImportsOnlyWhatIsOpenToMethods(method);
        }
    }

    @Test
    void thePlainLibrariesGiveNoWayRoundToTheShell() throws IOException {
        for (Jar core : named("org.qalyx.core.", Shipped.bundles())) {
            if (OPEN_TO_METHODS.matcher(core.name()).matches()) {
                assertImportsOnlyWhatIsOpenToMethods(core);
            }
        }
    }

    @Test
    void theApiImportsNothing() throws IOException {
        assertEquals(List.of(), named("org.qalyx.api", Shipped.bundles()).get(0).imports());
    }

    @Test
    void onlyTheApiAndTheCoreExportAndAllWiringIsByImport() throws IOException {
        for (Jar jar : named("org.qalyx.", Shipped.bundles())) {
            assertFalse(jar.hasOtherWiring(), jar.name());
            for (String name : jar.exports()) {
                assertTrue(name.matches("org\\.qalyx\\.(api|core)(\\..+)?"), jar.name() + " exports " + name);
            }
        }
    }

    @Test
    void theExamplePluginsUseTheApiAloneAndAreNotShipped() throws IOException {
        List<String> shipped =
                named("", Shipped.bundles()).stream().map(Jar::name).toList();
        for (Jar example : named("", Jars.in(Shipped.EXAMPLE_PLUGINS))) {
            assertFalse(shipped.contains(example.name()), example.name());
            for (String name : example.imports()) {
                assertTrue(name.startsWith("org.qalyx.api"), example.name() + " imports " + name);
            }
        }
    }

    private static void assertImportsOnlyWhatIsOpenToMethods(Jar jar) {
        for (String name : jar.importsFromQalyx()) {
            assertTrue(OPEN_TO_METHODS.matcher(name).matches(), jar.name() + " imports " + name);
        }
    }
}
