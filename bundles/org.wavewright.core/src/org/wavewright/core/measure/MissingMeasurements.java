package org.wavewright.core.measure;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Measurement;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.FileReference;

/** A measurement is only laid over a result, so one whose file is missing is a warning and stops no analysis. */
public final class MissingMeasurements {
    private MissingMeasurements() {}

    /** Whether a measurement names a file that is not there. */
    public static boolean lacksFile(Measurement measurement) {
        return FileReference.of(measurement).filter(FileReference::isMissing).isPresent();
    }

    /** A warning for each of an analysis. */
    public static List<Problem> of(Analysis analysis) {
        var warnings = new ArrayList<Problem>();
        for (FileReference reference : FileReference.allIn(analysis)) {
            if (reference.owner() instanceof Measurement && reference.isMissing()) {
                warnings.add(Problem.at(
                        reference.owner(),
                        reference.attribute(),
                        "there is no file '" + reference.file() + "', so its data are not compared"));
            }
        }
        return warnings;
    }

    /** A warning for each of a design. */
    public static List<Problem> of(Design design) {
        return design.getAnalyses().stream()
                .flatMap(analysis -> of(analysis).stream())
                .toList();
    }
}
