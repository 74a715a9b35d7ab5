package org.wavewright.solver.rod.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.GyrotropicTensor;
import org.wavewright.solver.rod.internal.dispersion.FieldSample;
import org.wavewright.solver.rod.internal.dispersion.FieldSample.Components;
import org.wavewright.solver.rod.internal.dispersion.ModeField;
import org.wavewright.solver.rod.internal.dispersion.RodSection.Shell;

class ModeFieldTest {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24);

    private static double overArea(DoubleUnaryOperator density, double from, double to) {
        double half = (to - from) / 2;
        return RULE.integrate(x -> {
            double radius = from + half * (1 + x);
            return density.applyAsDouble(radius) * radius * half;
        });
    }

    private static double absorption(GyrotropicTensor tensor, Components field) {
        Complex turned = field.azimuthal().multiply(Complex.I);
        return -tensor.plus().getImaginary()
                        * Math.pow(field.radial().add(turned).abs(), 2)
                        / 2
                - tensor.minus().getImaginary()
                        * Math.pow(field.radial().subtract(turned).abs(), 2)
                        / 2
                - tensor.axial().getImaginary() * Math.pow(field.axial().abs(), 2);
    }

    /** Poynting's theorem ties all six components and the tensors to the attenuation. */
    @Test
    void attenuationIsThePowerAbsorbedOverTwiceThePowerCarried() {
        int checked = 0;
        for (int seed = 0; seed < 28; seed++) {
            for (Mode mode :
                    Rods.search(Rods.random(seed, 1, 1), seed % 7 - 3, 42e9).modes()) {
                double expected = -mode.effectiveIndex().getImaginary();
                assertEquals(expected, absorbed(mode) / (2 * carried(mode)), 1e-7 * expected, "seed " + seed);
                checked++;
            }
        }
        assertTrue(checked > 28);
    }

    private static double absorbed(Mode mode) {
        ModeField field = mode.field();
        double sum = 0;
        for (Shell shell : mode.section().shells()) {
            int region = mode.section().shells().indexOf(shell);
            sum += overArea(
                    radius -> {
                        FieldSample at = field.at(region, radius);
                        return absorption(shell.medium().permittivity(), at.electric()) / ETA_0
                                + absorption(shell.medium().permeability(), at.magnetic()) * ETA_0;
                    },
                    shell.inner(),
                    shell.outer());
        }
        return sum / 2;
    }

    private static double carried(Mode mode) {
        ModeField field = mode.field();
        List<Shell> shells = mode.section().shells();
        double sum = 0;
        for (Shell shell : shells) {
            sum += overArea(r -> field.at(shells.indexOf(shell), r).powerDensity(), shell.inner(), shell.outer());
        }
        double outer = mode.section().outerRadius();
        for (double from = outer; from < outer + 20 / mode.logDecay().exp().getReal(); from *= 2) {
            sum += overArea(r -> field.at(shells.size(), r).powerDensity(), from, 2 * from);
        }
        return sum;
    }

    @Test
    void profileIsNormalisedAndItsTangentialFieldIsContinuous() {
        List<FieldSample> profile =
                Rods.search(Rods.SEMICONDUCTOR, -1, 50e9).modes().get(1).field().profile();
        int interfaces = 0;
        for (int n = 1; n < profile.size(); n++) {
            FieldSample inside = profile.get(n - 1);
            FieldSample outside = profile.get(n);
            if (outside.radius() - inside.radius() < 1e-15) {
                interfaces++;
                assertEquals(
                        0,
                        inside.electric()
                                .azimuthal()
                                .subtract(outside.electric().azimuthal())
                                .abs(),
                        1e-10);
                assertEquals(
                        0,
                        inside.magnetic()
                                .axial()
                                .subtract(outside.magnetic().axial())
                                .abs(),
                        1e-12);
            }
        }
        assertEquals(3, interfaces);
        assertEquals(
                1,
                profile.stream()
                        .mapToDouble(at -> at.electric().magnitude())
                        .max()
                        .orElseThrow(),
                1e-14);
    }

    @Test
    void symmetricModesAreNamedByTheirAxialField() {
        assertEquals(
                "[TE01, TM01]",
                ModeName.of(Rods.search(Rods.BARE, 0, 40e9).modes()).toString());
        assertEquals(
                "[TE01, TM01]",
                ModeName.of(Rods.search(Rods.FERRITE, 0, 30e9).modes()).toString());
    }

    @Test
    void namesAreReadBackInAnyCase() {
        for (String name : List.of("HE11", "TM02", "EH1_12", "HE10_1")) {
            assertEquals(
                    name,
                    ModeName.parse(" " + name.toLowerCase(Locale.ROOT))
                            .orElseThrow()
                            .toString());
        }
        for (String name : List.of("", "TE11", "HE01", "HE10", "HE111", "LP01")) {
            assertTrue(ModeName.parse(name).isEmpty(), name);
        }
    }
}
