package org.wavewright.solver.section.internal.adapter;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.product.GuideModes;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.ModeField;

/** The modes of a line or a guide at some frequencies. */
interface SolvedSection {
    /** @param frequencies in hertz, above zero and rising */
    static SolvedSection of(
            Section section, double[] frequencies, int modes, double tolerance, IProgressMonitor monitor) {
        return section.isLine()
                ? new SolvedLine(section, frequencies, tolerance, monitor)
                : new SolvedGuide(section, frequencies, modes, tolerance, monitor);
    }

    /** The points of each mode are in the order of the frequencies. */
    GuideModes modes();

    Domain domain();

    /**
     * The field of a mode, counted from 0, at one of the frequencies.
     *
     * @return none if the mode is cut off there
     */
    Optional<ModeField> field(int mode, double frequency);

    /** The warning on a mode that travels below the highest frequency, in hertz, and is not among those solved. */
    static List<String> warningOfNextMode(OptionalDouble next, double highest) {
        return next.stream()
                .filter(onset -> onset < highest)
                .mapToObj(onset -> "A further mode travels above " + Notation.format(onset, "Hz", 3)
                        + "; bends and junctions may excite it.")
                .toList();
    }
}
