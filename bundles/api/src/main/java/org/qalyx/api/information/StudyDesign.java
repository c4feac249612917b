package org.qalyx.api.information;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;

/** A kind of study whose value can be found, selected by {@code design:}. */
@ConsumerType
public interface StudyDesign extends Plugin {
    /** Checks the arguments and describes the study, whatever its size. */
    Study study(Arguments arguments);
}
