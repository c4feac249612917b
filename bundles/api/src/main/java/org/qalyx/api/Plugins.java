package org.qalyx.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The plug-ins that were installed when a run began. Thread-safe. */
@ProviderType
public interface Plugins {
    /** Returns the names installed for an extension point, in alphabetical order. */
    List<String> names(Class<? extends Plugin> kind);

    /**
     * Returns a plug-in, and records its use in the run's provenance.
     *
     * @param at where the user asked for it
     * @throws InputException listing the installed names, if there is no such plug-in
     */
    <T extends Plugin> T find(Class<T> kind, String name, Setting at);
}
