package org.wavewright.studies;

import org.wavewright.core.run.StudyProvider;
import org.wavewright.core.run.Task;
import org.wavewright.model.Study;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.values.Values;

/** Reads a study of any kind. */
public final class Studies implements StudyProvider {
    @Override
    public Task taskOf(Study study, Values values) {
        return study instanceof TuneStudy tuning ? new Tuning(tuning, values) : Batch.of(study, values);
    }
}
