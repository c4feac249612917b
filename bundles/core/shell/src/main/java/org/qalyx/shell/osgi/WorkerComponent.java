package org.qalyx.shell.osgi;

import java.util.function.BiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.qalyx.core.shell.Worker;

/** The service to which executors pass tasks. Its type comes from the JDK, so code outside the framework can call it. */
@Component(service = BiFunction.class, property = "qalyx.frontend=worker")
public final class WorkerComponent implements BiFunction<byte[], byte[], byte[]> {
    private final Worker worker;

    @Activate
    public WorkerComponent(BundleContext context, @Reference ServiceComponentRuntime components) {
        worker = ShellComponent.commands(context, components).worker();
    }

    @Override
    public byte[] apply(byte[] job, byte[] task) {
        return worker.apply(job, task);
    }

    @Deactivate
    void stop() {
        worker.close();
    }
}
