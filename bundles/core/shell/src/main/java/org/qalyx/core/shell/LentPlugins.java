package org.qalyx.core.shell;

import java.util.List;
import org.qalyx.api.analysis.Context;

/** Shows the product's own tools which bundle each plug-in of their command comes from. */
public final class LentPlugins {
    private LentPlugins() {}

    /** Takes a context that the shell lent; the plug-ins can be used until its command ends. */
    public static List<InstalledPlugin> of(Context context) {
        return ((BoundPlugins) context.plugins()).installed();
    }
}
