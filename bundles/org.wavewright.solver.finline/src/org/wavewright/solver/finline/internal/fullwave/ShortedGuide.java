package org.wavewright.solver.finline.internal.fullwave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.GuideResonances;
import org.wavewright.core.product.GuideResonances.Resonance;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.solver.finline.internal.layers.Inertia;
import org.wavewright.solver.finline.internal.layers.RankedRoot;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;
import org.wavewright.solver.finline.internal.spectral.Families;
import org.wavewright.solver.finline.internal.spectral.ModeFamily;
import org.wavewright.solver.finline.internal.spectral.Refinement;

/**
 * Every resonance below a frequency of a length of fin line that is shorted at both ends, by the spectral-domain
 * method. With l ≥ 1 half-waves along it any guide mode resonates; with l = 0 only those that are TM at cutoff do.
 */
public final class ShortedGuide {
    private static final int MOST_RESONANCES = 2000;

    private ShortedGuide() {}

    /** @throws NoSolutionException if there are thousands of them */
    public static GuideResonances resonances(
            FinLineSection section, GuideResonances.Request request, IProgressMonitor monitor) {
        double highestFrequency = request.highestFrequency();
        SubMonitor progress = SubMonitor.convert(monitor);
        double top = Wavenumbers.squaredAt(highestFrequency);
        Refinement<List<Resonance>> refined = Refinement.of(
                section,
                size -> all(Families.of(section, top, size, progress), section, request.length(), top, progress),
                (coarse, fine) -> largestChange(coarse, fine, highestFrequency));
        return new GuideResonances(
                refined.result(),
                ErrorEstimate.of(refined.error(), "in frequency, from the last refinement of the basis"));
    }

    private static List<Resonance> all(
            List<ModeFamily> families, FinLineSection section, double length, double top, SubMonitor progress) {
        List<Resonance> found = new ArrayList<>();
        for (int l = 0; Math.pow(l * Math.PI / length, 2) < section.densest() * top; l++) {
            double beta2 = Math.pow(l * Math.PI / length, 2);
            double bottom = Math.max(beta2 / section.densest() * (1 - 1e-9), 1e-12 * top);
            for (ModeFamily family : families) {
                DoubleFunction<Inertia> at = l == 0 ? family::axialInertia : k2 -> family.inertia(k2, beta2);
                int count = at.apply(top).count();
                for (int rank = 1; rank <= count; rank++) {
                    progress.checkCanceled();
                    double k2 = RankedRoot.between(at, rank, bottom, top);
                    found.add(new Resonance(Wavenumbers.frequencyOf(k2), l, family.name()));
                }
                if (found.size() > MOST_RESONANCES) {
                    throw new NoSolutionException("the cavity has more than " + MOST_RESONANCES + " resonances below "
                            + Wavenumbers.frequencyOf(top) + " Hz; lower the highest frequency");
                }
            }
        }
        found.sort(Comparator.comparingDouble(Resonance::frequency));
        return found;
    }

    /** A resonance that only one list has lies above the highest frequency in the other. */
    private static double largestChange(List<Resonance> coarse, List<Resonance> fine, double highest) {
        double change = 0;
        for (int i = 0; i < Math.max(coarse.size(), fine.size()); i++) {
            double before = i < coarse.size() ? coarse.get(i).frequency() : highest;
            double after = i < fine.size() ? fine.get(i).frequency() : highest;
            change = Math.max(change, Math.abs(before / after - 1));
        }
        return change;
    }
}
