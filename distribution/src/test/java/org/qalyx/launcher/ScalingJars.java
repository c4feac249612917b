package org.qalyx.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Makes bundles of {@link Scaling} and its library. */
final class ScalingJars {
    private static final String PACKAGE = "org.qalyx.launcher";

    private ScalingJars() {}

    static byte[] version(int number) throws IOException {
        return plugin("scaled", number, Integer.toString(number), "org.qalyx.api");
    }

    /** The function has the given name, and its bundle is org.example.NAME. */
    static byte[] plugin(String name, int version, String factor, String imports) throws IOException {
        String headers = """
                Bundle-SymbolicName: org.example.%s
                Bundle-Version: %d.0.0
                Import-Package: org.qalyx.api.formula,%s.library,
                 %s
                Service-Component: component.xml
                """.formatted(name, version, PACKAGE, imports);
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="scaling">
                  <implementation class="%s.Scaling"/>
                  <property name="name" value="%s"/>
                  <property name="factor" value="%s"/>
                  <service><provide interface="org.qalyx.api.formula.FormulaFunction"/></service>
                </scr:component>
                """.formatted(PACKAGE, name, factor);
        return jar(headers, component, "Scaling", "Scaling$Late");
    }

    static byte[] library() throws IOException {
        return jar(
                "Bundle-SymbolicName: org.example.library\nExport-Package: " + PACKAGE + ".library\n",
                "",
                "library/ScalingLibrary");
    }

    private static byte[] jar(String headers, String component, String... classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes)) {
            jar.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
            jar.write(
                    ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers).getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(component.getBytes(StandardCharsets.UTF_8));
            for (String name : classes) {
                String path = PACKAGE.replace('.', '/') + "/" + name + ".class";
                jar.putNextEntry(new JarEntry(path));
                try (InputStream code = ScalingJars.class.getResourceAsStream("/" + path)) {
                    code.transferTo(jar);
                }
            }
        }
        return bytes.toByteArray();
    }
}
