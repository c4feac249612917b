package org.qalyx.core.model;

import java.util.Optional;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.core.source.Sources;

/** What one command compiles its models against. */
public record Environment(Plugins plugins, Sources sources, Limits limits, Estimates estimates) {
    /** Returns this with the versions of plug-ins that a model requires. */
    public Environment forModel(Setting root) {
        Optional<Setting> requires = root.find("requires");
        return requires.isPresent() && plugins instanceof VersionedPlugins versioned
                ? new Environment(versioned.requiring(requires.get()), sources, limits, estimates)
                : this;
    }
}
