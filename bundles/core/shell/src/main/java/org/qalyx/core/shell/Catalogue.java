package org.qalyx.core.shell;

import java.util.List;

/** The plug-ins that are installed at one moment. A command holds one from its start to its end. */
public interface Catalogue extends AutoCloseable {
    List<InstalledPlugin> installed();

    @Override
    void close();
}
