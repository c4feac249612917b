package org.qalyx.launcher;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** A second version of the example {@code half-life}, told from the first by going all the way at once. */
public final class HalfLifeUpdate implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Jumps.",
                Argument.of(Argument.Kind.TRAJECTORY, "to", "the target"),
                Argument.positive("half_life", "unused"));
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        return arguments.trajectory("to");
    }

    static InputStream jar() throws IOException {
        String path = HalfLifeUpdate.class.getName().replace('.', '/') + ".class";
        String manifest = """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: org.qalyx.examples.half-life
                Bundle-Version: 99.0.0
                Import-Package: org.qalyx.api,org.qalyx.api.temporal
                Service-Component: component.xml
                """;
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="update">
                  <implementation class="%s"/>
                  <property name="name" value="half-life"/>
                  <service><provide interface="%s"/></service>
                </scr:component>
                """.formatted(HalfLifeUpdate.class.getName(), Extrapolation.class.getName());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes);
                InputStream code = HalfLifeUpdate.class.getResourceAsStream("/" + path)) {
            jar.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
            jar.write(manifest.getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(component.getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry(path));
            code.transferTo(jar);
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
