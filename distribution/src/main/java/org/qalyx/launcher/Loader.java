package org.qalyx.launcher;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs one jar, and starts one bundle. The service uses it too, and so knows it by the JDK's interfaces. */
final class Loader implements Function<Path, Bundle>, Consumer<Bundle> {
    /** The message is a clause that follows the name of the jar. */
    static final class Failure extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Failure(String clause) {
            super(clause);
        }

        String clause() {
            return String.valueOf(getMessage());
        }
    }

    private final BundleContext context;
    private volatile @Nullable Gate gate;
    private boolean closed;

    Loader(BundleContext context) {
        this.context = context;
    }

    /** Holds all later jars to the list of allowed plug-ins. */
    void obey(Gate hook) {
        gate = hook;
    }

    /** Installs a jar, or returns the bundle that was installed from it before. */
    @Override
    public Bundle apply(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new Failure(Diagnosis.UNREADABLE);
        }
        return install(jar, null);
    }

    /** Installs a jar of Qalyx itself from the bytes that it had at launch. */
    Bundle installShipped(Path jar, byte[] bytes) {
        Objects.requireNonNull(gate).countAsShipped(bytes);
        return install(jar, new ByteArrayInputStream(bytes));
    }

    private synchronized Bundle install(Path jar, @Nullable InputStream bytes) {
        if (closed) {
            throw new IllegalStateException("Qalyx is stopping");
        }
        try {
            Bundle bundle = context.installBundle(jar.toUri().toString(), bytes);
            // Felix would install any jar, and then find nothing in it.
            Optional<String> problem =
                    bundle.getSymbolicName() == null ? Optional.of(Diagnosis.NO_BUNDLE) : refusal(bundle);
            if (problem.isPresent()) {
                bundle.uninstall();
                throw new Failure(problem.get());
            }
            return bundle;
        } catch (BundleException e) {
            throw new Failure(Diagnosis.ofInstalling(jar, e));
        }
    }

    /** Starts a bundle, or attaches a fragment. */
    @Override
    public void accept(Bundle bundle) {
        try {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            } else if (!wiring().resolveBundles(List.of(bundle))) {
                throw new BundleException("it is a fragment that its host does not take");
            }
        } catch (BundleException e) {
            throw new Failure(refusal(bundle).orElseGet(() -> Diagnosis.ofStarting(bundle, e, wiring())));
        }
    }

    /** Nothing may be written to the cache once it is being removed. */
    synchronized void close() {
        closed = true;
    }

    FrameworkWiring wiring() {
        return context.getBundle().adapt(FrameworkWiring.class);
    }

    /** A bundle that is wired has passed the gate, or was there before it. */
    private Optional<String> refusal(Bundle bundle) {
        Gate hook = gate;
        return hook == null || bundle.getState() != Bundle.INSTALLED
                ? Optional.empty()
                : hook.refusal(bundle.adapt(BundleRevision.class));
    }
}
