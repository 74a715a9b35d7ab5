package org.wavewright.core.run;

import org.wavewright.model.Study;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** Reads studies, whose code lies in a bundle above this one. That bundle contributes it as an OSGi service. */
public interface StudyProvider {
    /** @throws DesignException if the study's input is wrong */
    Task taskOf(Study study, Values values);
}
