package org.wavewright.solver.comb.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.line.RowDispersion;
import org.wavewright.physics.line.SubstrateDispersion;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.fingers.Getsinger;
import org.wavewright.solver.comb.internal.fingers.Tips;
import org.wavewright.solver.comb.internal.waves.EndlessComb;
import org.wavewright.solver.comb.internal.waves.FiniteComb;
import org.wavewright.solver.comb.internal.waves.PassBand;

/**
 * A comb whose electrostatics are solved.
 *
 * @param row the solved row of fingers from which the endless comb and any longer one follow
 * @param tolerance to which cross-sections are solved
 */
record SolvedComb(CombInput input, LineParameters row, EndlessComb endless, double tolerance) {
    private static final int BAND_STEPS = 90;
    private static final double LARGE_TRUNCATION = 1e-3;
    private static final double LARGE_SHIFT_BY_LOSS = 2e-3;

    /** Thin fingers in one dielectric converge so fast that they are solved more finely at no cost. */
    static double usualTolerance(CombInput input) {
        return input.section().isUniform() && input.section().thickness() == 0 ? 2e-4 : LineProvider.DEFAULT_TOLERANCE;
    }

    /** Whether the cross-section takes less than a second. */
    static boolean isQuick(CombInput input, double tolerance) {
        int most = input.section().isUniform() ? 60 : 25;
        return FingerMatrices.enoughFor(input.section()) <= most && tolerance >= usualTolerance(input);
    }

    static SolvedComb of(CombInput input, double tolerance, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        CombSection section = input.section();
        LineParameters row =
                Products.staticLine(section.shapes(FingerMatrices.enoughFor(section)), tolerance, progress.split(1));
        Fingers fingers = new Fingers(
                input.isHalfWave(), input.length(), input.tipLength(), section.filling(), tips(input, progress));
        return new SolvedComb(input, row, new EndlessComb(FingerMatrices.of(row), fingers), tolerance);
    }

    /** The matrices of so many fingers. */
    FingerMatrices matrices(int fingers, IProgressMonitor monitor) {
        return fingers >= endless.matrices().size()
                ? endless.matrices().stretchedTo(fingers)
                : FingerMatrices.of(Products.staticLine(input.section().shapes(fingers), tolerance, monitor));
    }

    /** The frequencies of the endless comb at equal steps of phase from 0 to 180°, in hertz. */
    DoubleSummaryStatistics band() {
        return IntStream.rangeClosed(0, BAND_STEPS)
                .mapToDouble(i -> endless.frequency(Math.PI * i / BAND_STEPS))
                .summaryStatistics();
    }

    /** Of the endless comb. */
    ErrorEstimate errorEstimate() {
        return errorEstimate(0);
    }

    /** Of a finite comb. One that is shorter than the row has a cross-section of its own, which the store has. */
    ErrorEstimate errorEstimate(FiniteComb comb, int fingers, IProgressMonitor monitor) {
        double ofRow = fingers >= endless.matrices().size()
                ? 0
                : Products.staticLine(input.section().shapes(fingers), tolerance, monitor)
                        .errorEstimate();
        return errorEstimate(Math.max(0, ofRow - row.errorEstimate()) + comb.neglectedCoupling(band().getMin()));
    }

    private ErrorEstimate errorEstimate(double more) {
        return ErrorEstimate.of(
                row.errorEstimate() + endless.matrices().truncationError() + neglectedLoss() + more,
                "of the capacitances of " + endless.matrices().size()
                        + " coupled fingers, and so of the frequencies; the tips are taken as exact");
    }

    /**
     * By how much, relatively, loss moves the frequencies: the field in the metal adds R/ω to the inductance, and the
     * loss tangent enters by its square.
     */
    private double neglectedLoss() {
        CombSection section = input.section();
        double tangent = Math.max(
                section.filling().lossTangent(),
                section.slabThickness() > 0 ? section.slab().lossTangent() : 0);
        double metal = DoubleStream.of(0, Math.PI / 2, Math.PI)
                .map(phase -> endless.matrices().at(phase).metalLoss(endless.frequency(phase)))
                .max()
                .orElseThrow();
        return metal / 2 + Math.pow(tangent + metal, 2) / 2;
    }

    /** For results up to a frequency in hertz, and at least over the whole band. */
    List<String> warnings(double highest) {
        List<String> warnings = new ArrayList<>(row.warnings());
        DoubleSummaryStatistics band = band();
        if (input.toGround().isEmpty() || input.toNeighbour().isEmpty()) {
            warnings.add("Tip capacitances estimated from the end gap are rough, and the bandwidth is very sensitive to"
                    + " the one between tips. Fit them to a measurement where there is one.");
        }
        if (band.getMax() - band.getMin() < 1e-9 * band.getMax()) {
            warnings.add(
                    "The fingers do not couple, so the band is the single frequency "
                            + Notation.format(band.getMax(), "Hz")
                            + " and no wave travels. Either they are too far apart, or electric and magnetic coupling cancel, as they do in one dielectric with bare tips.");
        }
        if (endless.matrices().truncationError() > LARGE_TRUNCATION) {
            warnings.add("The fingers are so close for this plane spacing that "
                    + endless.matrices().size()
                    + " of them do not reach the end of the coupling; the result is least accurate near a phase of 0.");
        }
        if (band.getMin() < row.lowestSkinFrequency()) {
            warnings.add("The fingers are thinner than three skin depths, so the conductor loss is too low.");
        }
        if (neglectedLoss() > LARGE_SHIFT_BY_LOSS) {
            warnings.add("The loss is so large that it moves the frequencies by up to "
                    + Notation.number(100 * neglectedLoss(), 2)
                    + " %, which the model leaves out and the error estimate includes.");
        }
        if (PassBand.secondBandStart(endless) < band.getMax()) {
            warnings.add("The second band begins at " + Notation.format(PassBand.secondBandStart(endless), "Hz", 4)
                    + ", inside the lowest one, so two waves travel above that.");
        }
        warnings.addAll(quasiTemWarnings(Math.max(highest, band.getMax())));
        return warnings;
    }

    private List<String> quasiTemWarnings(double highest) {
        List<String> warnings = new ArrayList<>();
        CombSection section = input.section();
        if (!section.isUniform()) {
            double slab = section.slab().permittivity();
            double filling = section.filling().permittivity();
            double dense = slab > filling ? section.slabThickness() : section.planeSpacing() - section.slabThickness();
            SubstrateDispersion dispersion = RowDispersion.of(
                    section.pitch(),
                    dense,
                    section.width(),
                    Math.max(slab, filling),
                    Math.min(slab, filling),
                    endless.matrices().at(Math.PI / 2).effectivePermittivity());
            warnings.addAll(LineResults.warnings(
                    dispersion, highest, errorEstimate().relative().orElseThrow()));
        }
        double depth = Math.sqrt(section.slab().permittivity()) * section.slabThickness()
                + Math.sqrt(section.filling().permittivity()) * (section.planeSpacing() - section.slabThickness());
        if (highest > SPEED_OF_LIGHT / (2 * depth)) {
            warnings.add("The planes are more than half a wavelength apart above "
                    + Notation.format(SPEED_OF_LIGHT / (2 * depth), "Hz", 3)
                    + ", where waveguide modes can travel that this quasi-TEM model does not have.");
        }
        return warnings;
    }

    private static Tips tips(CombInput input, SubMonitor progress) {
        CombSection section = input.section();
        Getsinger getsinger =
                new Getsinger(bars -> Products.staticLine(bars, LineProvider.DEFAULT_TOLERANCE, progress.newChild(0)));
        // The slab fills the room on one side of the tips or on both, in proportion to its thickness there.
        double slab = input.tipLength() > 0 ? 0 : section.slabThickness();
        double middle = section.height() + section.thickness() / 2;
        double below = mixed(section, slab / middle);
        double above = mixed(section, (slab - middle) / (section.planeSpacing() - middle));
        double toGround = input.toGround()
                .orElseGet(() -> getsinger.toGround(section, input.endGap().orElseThrow(), below, above));
        double toNeighbour = input.toNeighbour()
                .orElseGet(() -> getsinger.toNeighbour(section, input.endGap().orElseThrow(), (below + above) / 2));
        if (!Tips.arePhysical(toGround, toNeighbour)) {
            throw new NoSolutionException(CombInput.negativeTips(toGround, toNeighbour));
        }
        return new Tips(toGround, toNeighbour);
    }

    private static double mixed(CombSection section, double slabShare) {
        double share = Math.max(0, Math.min(1, slabShare));
        return share * section.slab().permittivity()
                + (1 - share) * section.filling().permittivity();
    }
}
