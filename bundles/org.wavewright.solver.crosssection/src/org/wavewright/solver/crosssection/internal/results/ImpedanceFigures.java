package org.wavewright.solver.crosssection.internal.results;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.result.Result;

/** The key figures of one line, a pair or a row. */
final class ImpedanceFigures {
    private ImpedanceFigures() {}

    static void addTo(Result.Builder result, LineParameters line, List<LossyMode> modes) {
        LossyMode first = modes.get(0);
        LossyMode last = modes.get(modes.size() - 1);
        if (modes.size() == 1) {
            result.figure("impedance_ohm", "Impedance", first.impedance().getReal(), "ohm")
                    .figure("eps_eff", "Effective permittivity", first.effectivePermittivity(), "");
        } else if (line.isSymmetricPair()) {
            result.figure(
                            "even_impedance_ohm",
                            "Even-mode impedance",
                            first.impedance().getReal(),
                            "ohm")
                    .figure(
                            "odd_impedance_ohm",
                            "Odd-mode impedance",
                            last.impedance().getReal(),
                            "ohm");
        } else {
            result.figure(
                            "highest_impedance_ohm",
                            "Highest impedance of a mode",
                            first.impedance().getReal(),
                            "ohm")
                    .figure(
                            "lowest_impedance_ohm",
                            "Lowest impedance of a mode",
                            last.impedance().getReal(),
                            "ohm");
        }
        if (modes.size() == 2) {
            addPair(result, LossyMode.characteristicImpedance(modes), line.errorEstimate());
        }
    }

    /** For a symmetric pair these are 2 Zo, Ze / 2 and (Ze - Zo) / (Ze + Zo). */
    private static void addPair(Result.Builder result, RealMatrix impedance, double error) {
        double own = impedance.getEntry(0, 0) * impedance.getEntry(1, 1);
        double mutual = impedance.getEntry(0, 1);
        double differential = impedance.getTrace() - 2 * mutual;
        double coupling = Math.max(0, mutual / Math.sqrt(own));
        result.figure("differential_impedance_ohm", "Differential impedance", differential, "ohm")
                .figure("common_impedance_ohm", "Common-mode impedance", (own - mutual * mutual) / differential, "ohm")
                .figure("coupling", "Coupling coefficient", coupling, "");
        // The estimate bounds the absolute error of the coefficient, so a weaker one has no sure logarithm.
        if (coupling > error) {
            result.figure("coupling_db", "Coupling", 20 * Math.log10(coupling), "dB");
        }
    }
}
