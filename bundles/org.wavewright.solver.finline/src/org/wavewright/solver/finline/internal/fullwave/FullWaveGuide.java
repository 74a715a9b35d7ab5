package org.wavewright.solver.finline.internal.fullwave;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.Require;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;
import org.wavewright.solver.finline.internal.spectral.Refinement;
import org.wavewright.solver.finline.internal.spectral.SlotField;

/** The modes of a fin line by the spectral-domain method, with a basis refined until they have converged. Immutable. */
public final class FullWaveGuide {
    /** Up to this loss tangent, the basis errs as it does without loss. */
    private static final double SMALL_LOSS = 0.01;

    /** The error of a higher mode's impedance is relative to no less than this, in ohms. */
    public static final double LEAST_IMPEDANCE = 50;

    private final FinLineSection section;
    private final double lossTangent;
    private final Refinement<ModeSpectrum> refinement;
    private final ModeSpectrum spectrum;

    private FullWaveGuide(FinLineSection section, double lossTangent, Refinement<ModeSpectrum> refinement) {
        this.section = section;
        this.lossTangent = lossTangent;
        this.refinement = refinement;
        spectrum = refinement.result();
    }

    /**
     * Solves a cross-section with perfect walls.
     *
     * @param highestFrequency at which the modes will be used, in hertz
     * @param modes how many to find
     */
    public static FullWaveGuide solve(
            FinLineSection section, double highestFrequency, int modes, IProgressMonitor monitor) {
        Require.positive("highest frequency (Hz)", highestFrequency);
        Require.atLeast("number of modes", modes, 1);
        SubMonitor progress = SubMonitor.convert(monitor);
        double k2 = Wavenumbers.squaredAt(highestFrequency);
        double loss = section.thickness() > 0 ? section.substrate().lossTangent() : 0;
        return new FullWaveGuide(
                section,
                loss,
                Refinement.of(
                        withContrastOfLoss(section, loss),
                        size -> ModeSpectrum.of(section, k2, loss, modes, size, progress),
                        (coarse, fine) -> change(coarse, fine, highestFrequency, loss, progress)));
    }

    /** A thin sheet disturbs the edge by its loss as by its permittivity. */
    private static FinLineSection withContrastOfLoss(FinLineSection section, double lossTangent) {
        return new FinLineSection(
                section.type(),
                section.width(),
                section.height(),
                section.slot(),
                section.thickness(),
                section.substrate().permittivity() * (1 + lossTangent));
    }

    /** The cross-section. */
    public FinLineSection section() {
        return section;
    }

    /** The dominant slot mode, then the others by rising cutoff. */
    public List<GuideMode> modes() {
        return spectrum.modes();
    }

    /** How many modes propagate at the highest frequency, whether or not they are among {@link #modes()}. */
    public int propagatingModes() {
        return spectrum.propagating();
    }

    /** The number of basis functions for Ez at which the refinement ended. */
    public int basisSize() {
        return spectrum.basisSize();
    }

    /** The relative error of the cutoffs, and of the dominant mode at the highest frequency unless near cutoff. */
    public double relativeError() {
        return refinement.error();
    }

    /**
     * The relative error of a mode's propagation constant squared and of its impedance at one point, from the basis
     * before the last. It grows without bound towards the cutoff of a lossless guide, and is then given as 1.
     */
    public double relativeError(GuideMode mode, LossyPoint point, SubMonitor progress) {
        GuideMode coarse = refinement.previous().counterpart(mode);
        double frequency = point.lossless().frequency();
        if (mode != modes().get(0) && frequency <= coarse.cutoff()) {
            return 1;
        }
        LossyPoint before = compared(coarse, frequency, lossTangent, progress);
        LossyPoint after = lossTangent > SMALL_LOSS ? point : LossyPoint.of(mode, point.lossless(), 0, progress);
        double size = Math.max(point.square().abs(), Double.MIN_NORMAL);
        double nearness = Math.max(1, section.densest() * mode.cutoffK2() / size);
        double change = before.square().subtract(after.square()).abs() / size;
        // A higher mode's voltage may pass through zero, and with it the scale of its impedance.
        double least = mode == modes().get(0) ? 0 : LEAST_IMPEDANCE * Math.sqrt(size);
        change += reactanceChange(before, after, least);
        return Math.min(1, refinement.margin() * change + 2 * refinement.unseen() * nearness);
    }

    /** A mode without loss at a frequency in hertz. Only the dominant one may be below its cutoff. */
    public ModePoint at(GuideMode mode, double frequency) {
        checkedK2(frequency);
        return mode.at(frequency);
    }

    /** The same with the loss of the substrate. */
    public LossyPoint lossyAt(GuideMode mode, double frequency, SubMonitor progress) {
        return LossyPoint.of(mode, at(mode, frequency), lossTangent, progress);
    }

    /** The field in the slot of a mode at one of its points; empty if it has none there. */
    public Optional<SlotField> slotField(GuideMode mode, ModePoint point) {
        return mode.slotField(checkedK2(point.frequency()), point.beta2());
    }

    /** The field in the slot of the dominant mode at one of its points. */
    SlotField dominantField(ModePoint point) {
        return slotField(modes().get(0), point)
                .orElseThrow(() -> new NoSolutionException("at " + point.frequency()
                        + " Hz the dominant mode has left the slot for the substrate; lower the frequency"));
    }

    private double checkedK2(double frequency) {
        Require.positive("frequency (Hz)", frequency);
        double k2 = Wavenumbers.squaredAt(frequency);
        // The slack lets a caller differentiate at the end of a sweep.
        if (k2 > 1.1 * spectrum.largestK2()) {
            throw new IllegalArgumentException("the guide was not solved for a frequency as high as " + frequency);
        }
        return k2;
    }

    private static LossyPoint compared(GuideMode mode, double frequency, double lossTangent, SubMonitor progress) {
        return LossyPoint.of(mode, mode.at(frequency), lossTangent > SMALL_LOSS ? lossTangent : 0, progress);
    }

    private static double change(
            ModeSpectrum coarse, ModeSpectrum fine, double frequency, double lossTangent, SubMonitor progress) {
        GuideMode dominant = fine.modes().get(0);
        LossyPoint before = compared(coarse.modes().get(0), frequency, lossTangent, progress);
        LossyPoint after = compared(dominant, frequency, lossTangent, progress);
        double scale = Math.max(after.square().abs(), dominant.cutoffK2());
        double change =
                Math.max(before.square().subtract(after.square()).abs() / scale, reactanceChange(before, after, 0));
        for (int i = 0; i < fine.modes().size(); i++) {
            change = Math.max(
                    change,
                    Math.abs(
                            coarse.modes().get(i).cutoff() / fine.modes().get(i).cutoff() - 1));
        }
        return change;
    }

    private static double reactanceChange(LossyPoint before, LossyPoint after, double least) {
        double size = Math.max(after.seriesReactance().abs(), least);
        return size == 0
                ? 0
                : before.seriesReactance().subtract(after.seriesReactance()).abs() / size;
    }
}
