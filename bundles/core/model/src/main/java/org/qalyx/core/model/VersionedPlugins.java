package org.qalyx.core.model;

import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;

/** Plug-ins of which several versions may be installed, so that a model has to choose. */
public interface VersionedPlugins extends Plugins {
    /** Returns the plug-ins as a model with this {@code requires} section sees them, or throws if it is not met. */
    Plugins requiring(Setting requires);
}
