package org.wavewright.solver.finline.internal.fullwave;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;
import org.wavewright.solver.finline.internal.spectral.Families;
import org.wavewright.solver.finline.internal.spectral.Side;
import org.wavewright.solver.finline.internal.spectral.SlotBasis.Edge;
import org.wavewright.solver.finline.internal.spectral.SlotField;

/**
 * What the metal does to the dominant mode, to first order in its surface impedance (1 + j) Rs. That order is taken in
 * the square of the propagation constant, where it holds through cutoff. The metal must be several skin depths thick.
 *
 * <p>The loss on a fin of no thickness is infinite. The integral therefore stops at t/(4π e^π) from the edge, which
 * makes it equal to that over a square-edged fin of thickness t much less than the slot (Lewin's stopping distance).
 *
 * <p>The corners of a ridge are singular too, but there the part of the transverse H follows from how the cutoff moves
 * as all walls recede (Hadamard's formula), with no cut-off distance.
 */
public final class WallLoss {
    private static final double STOPPING_DISTANCE_PER_THICKNESS = 1 / (4 * Math.PI * Math.exp(Math.PI));

    /** How far the walls recede, relative to the smallest dimension. */
    private static final double RECESSION = 1e-3;

    /** A margin on the size of the second order. */
    private static final double NEXT_ORDER = 3;

    private final FullWaveGuide guide;
    private final Metal metal;
    private final double finThickness;

    /** ∂(ln kc²)/∂n of a ridged guide, in 1/m. */
    private final double recessionRate;

    /** Prepares for the dominant mode of a guide whose fins have a thickness, in metres. */
    public WallLoss(FullWaveGuide guide, Metal metal, double finThickness) {
        this.guide = guide;
        this.metal = metal;
        this.finThickness = finThickness;
        FinLineSection section = guide.section();
        if (section.type() == FinType.DOUBLE_RIDGED && section.thickness() > 0 && metal.isLossy()) {
            double room = Math.min(section.thickness(), section.width() - section.thickness());
            double step = RECESSION * Math.min(room, section.slot());
            recessionRate = Math.log(recededCutoffK2(step) / recededCutoffK2(-step)) / (2 * step);
        } else {
            recessionRate = 0;
        }
    }

    /** The change of (β − jα)² at a point of the dominant mode, in 1/m². */
    public Complex change(ModePoint point) {
        if (!metal.isLossy()) {
            return Complex.ZERO;
        }
        GuideMode mode = guide.modes().get(0);
        if (point.frequency() < mode.lowestSolved()) {
            // In a magnetostatic field the change goes as the skin depth.
            return change(mode.at(mode.lowestSolved())).multiply(Math.sqrt(mode.lowestSolved() / point.frequency()));
        }
        double product = conductorTimesBeta(guide.dominantField(point));
        return new Complex(2 * product, -2 * product);
    }

    /**
     * The relative error that the first order leaves in a mode with this change: in its impedance, which is taken as it
     * was, and in (β − jα)², since the change comes from a field that neither the metal nor a lossy substrate altered.
     */
    public double remainder(LossyPoint point, Complex change) {
        double scale = Math.max(point.square().abs(), guide.modes().get(0).cutoffK2());
        double bySubstrate = point.square().subtract(point.lossless().beta2()).abs();
        double altered = Math.min(1, NEXT_ORDER * (change.abs() + bySubstrate) / scale);
        double ofSquare = change.abs() / Math.max(point.square().add(change).abs(), Double.MIN_NORMAL);
        return Math.min(1, change.abs() / scale + altered * ofSquare);
    }

    /** α β of the classical first order above cutoff, and its continuation in β² below. */
    private double conductorTimesBeta(SlotField field) {
        double omegaMu = Math.sqrt(field.k2()) * ETA_0;
        double surfaceResistance =
                metal.surfaceImpedance(Wavenumbers.frequencyOf(field.k2())).getReal();
        double perCurrent = (field.isHalf() ? 2 : 1) / (4 * field.powerOverBeta() * omegaMu * omegaMu);
        double longitudinal = 0;
        double rest = 0;
        for (Side side : field.sides()) {
            WallCurrents walls = WallCurrents.of(field, side);
            longitudinal += walls.longitudinal();
            rest += field.beta2() * walls.transverse();
            if (field.basis().edge() == Edge.KNIFE) {
                rest += field.currents(side).onThinFins(STOPPING_DISTANCE_PER_THICKNESS * finThickness);
            }
        }
        if (field.basis().edge() != Edge.CORNER) {
            return surfaceResistance * perCurrent * (longitudinal + rest);
        }
        // The flanks of the ridges are the outer region's face less the gap's.
        longitudinal += field.currents(field.sides().get(0)).longitudinal()
                - field.currents(field.sides().get(1)).longitudinal();
        return surfaceResistance
                * (perCurrent * longitudinal * field.k2() / guide.modes().get(0).cutoffK2()
                        + field.beta2() * recessionRate / (2 * omegaMu));
    }

    private double recededCutoffK2(double distance) {
        FinLineSection section = guide.section();
        double growth = 2 * distance;
        FinLineSection receded = new FinLineSection(
                section.type(),
                section.width() + growth,
                section.height() + growth,
                Math.max(section.slot() + growth, FinLineSection.NARROWEST_SLOT * (section.height() + growth)),
                section.thickness() - growth,
                1);
        double top = 2 * guide.modes().get(0).cutoffK2();
        return GuideMode.of(Families.dominant(receded, top, guide.basisSize()), 1, top, 1)
                .cutoffK2();
    }
}
