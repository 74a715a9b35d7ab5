package org.wavewright.solver.rod.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.run.Steps;
import org.wavewright.solver.rod.internal.dispersion.DispersionFunction;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.RodSection;

/**
 * The frequencies at which the modes of one azimuthal index begin to be guided, with the losses of the rod left out.
 * They are roots of the dispersion function at w = 0: near a cutoff of |m| = 1, w is too small for any sweep to show.
 *
 * @param azimuthalIndex m
 * @param cutoffs rising
 * @param band the working range, for |m| = 1 and if both of its ends were found
 */
public record Cutoffs(int azimuthalIndex, List<Cutoff> cutoffs, Optional<Band> band) {
    /** The effective index at which HE11, which seldom has a cutoff, counts as guided well enough to use. */
    public static final double USABLE_INDEX = 1.01;

    private static final int MOST_CUTOFFS = 20;

    /** How far to either side of a cutoff, relatively, the modes are counted to learn which one begins there. */
    private static final double ASIDE = 1e-5;

    private static final SearchLimits WEAK_MODES_TOO = new SearchLimits(1e-10, OptionalDouble.empty());

    /** A mode and the frequency in hertz at which it begins. */
    public record Cutoff(ModeName name, double frequency) {}

    /**
     * The working range of HE11.
     *
     * @param low where it reaches {@link #USABLE_INDEX}, in hertz
     * @param high the cutoff of EH11, in hertz
     */
    public record Band(double low, double high) {
        /** Returns the middle of the range, in hertz. */
        public double centre() {
            return (low + high) / 2;
        }

        /** Returns the width of the range over its middle. */
        public double relativeWidth() {
            return (high - low) / centre();
        }
    }

    /** Finds the cutoffs up to a frequency in hertz, and the first few in any case, on its side of any resonance. */
    public static Cutoffs find(Rod rod, int azimuthalIndex, double frequency, IProgressMonitor monitor) {
        FrequencyScan scan = FrequencyScan.around(rod, frequency, 7 + 1.5 * Math.abs(azimuthalIndex));
        List<Double> roots = scan
                .roots(f -> function(rod, azimuthalIndex, f, monitor).logAtCutoff())
                .stream()
                .limit(MOST_CUTOFFS)
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, roots.size());
        List<Cutoff> cutoffs = new ArrayList<>();
        for (double root : roots) {
            progress.split(1);
            List<ModeName> beginning = names(rod, azimuthalIndex, root * (1 + ASIDE), progress);
            beginning.removeAll(names(rod, azimuthalIndex, root * (1 - ASIDE), progress));
            cutoffs.stream()
                    .filter(earlier -> earlier.frequency > root * (1 - ASIDE))
                    .forEach(earlier -> beginning.remove(earlier.name));
            beginning.forEach(name -> cutoffs.add(new Cutoff(name, root)));
        }
        Optional<Band> band = cutoffs.stream()
                .filter(cutoff -> cutoff.name.equals(ModeName.EH11))
                .findFirst()
                .flatMap(cutoff -> band(rod, azimuthalIndex, scan, cutoff.frequency, monitor));
        return new Cutoffs(azimuthalIndex, List.copyOf(cutoffs), band);
    }

    private static Optional<Band> band(
            Rod rod, int azimuthalIndex, FrequencyScan scan, double high, IProgressMonitor monitor) {
        Complex logDecay = new Complex(Math.log(USABLE_INDEX * USABLE_INDEX - 1) / 2);
        return scan.roots(f -> function(rod, azimuthalIndex, f, monitor).log(logDecay)).stream()
                .filter(low -> low < high)
                .reduce(Math::max)
                .map(low -> new Band(low, high));
    }

    private static DispersionFunction function(
            Rod rod, int azimuthalIndex, double frequency, IProgressMonitor monitor) {
        Steps.checkpoint(monitor).run();
        return new DispersionFunction(RodSection.of(rod, frequency).lossless(), azimuthalIndex);
    }

    private static List<ModeName> names(Rod rod, int azimuthalIndex, double frequency, IProgressMonitor monitor) {
        double modelled = Math.max(frequency, Math.nextUp(rod.lowestFrequency()));
        ModeSet set = ModeSet.search(RodSection.of(rod, modelled).lossless(), azimuthalIndex, WEAK_MODES_TOO, monitor);
        List<ModeName> names = new ArrayList<>(ModeName.of(set.modes()));
        for (int n = 0; n < set.weakModes(); n++) {
            names.add(ModeName.hybrid(azimuthalIndex, names.size()));
        }
        return names;
    }
}
