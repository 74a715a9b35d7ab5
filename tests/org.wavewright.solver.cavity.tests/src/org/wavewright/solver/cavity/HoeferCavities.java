package org.wavewright.solver.cavity;

import java.util.List;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.slab.CentredSlab;
import org.wavewright.solver.cavity.internal.step.FinStep;

/**
 * The six cavities of Hoefer and Ros (1979), with frequencies in GHz. The reference values are closed forms, roots of
 * the slab's equations, or Galerkin solutions confirmed by finite differences, all from outside this program. The Galerkin
 * and finite-difference programs are unpublished.
 */
public final class HoeferCavities {
    public static final double A = 20e-3;
    public static final double B = 10.4e-3;
    public static final double LENGTH = 7.2e-3;
    public static final double SLOT = 1.6e-3;
    public static final CentredSlab SLAB = new CentredSlab(A, B, 4e-3, 2e-3, new IsotropicDielectric(2.2, 0));
    public static final FinLineSection BARE_FINS = new FinLineSection(FinType.UNILATERAL, A, B, SLOT, 0, 1);
    public static final FinLineSection UNILATERAL = new FinLineSection(FinType.UNILATERAL, A, B, SLOT, 1e-3, 2.22);

    /** Stands for a figure that the source does not give. */
    public static final double NOT_GIVEN = Double.NaN;

    /**
     * One resonance.
     *
     * @param sourceTlm what the source's TLM program gave
     * @param sourceOther the source's exact or transverse-resonance figure, for a speed of light of 3e8 m/s
     */
    public record Mode(String name, double reference, double sourceTlm, double sourceOther) {}

    /** One cavity; its first mode is its lowest. */
    public record Case(String name, Cavity cavity, List<Mode> modes) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** The sixth cavity, with one width of the second slot in mm. */
    public record Step(double d2, double lowest, Mode te101, Mode te102) {
        Step(double d2, double lowest, double te101, double sourceTe101, double te102, double sourceTe102) {
            this(
                    d2,
                    lowest,
                    new Mode("TE101", te101, sourceTe101, NOT_GIVEN),
                    new Mode("TE102", te102, sourceTe102, NOT_GIVEN));
        }

        public FinStep step() {
            return new FinStep(A, B, 6.4e-3, SLOT, d2 * 1e-3);
        }

        @Override
        public String toString() {
            return "6, step to " + d2 + " mm";
        }
    }

    public static final List<Mode> SLAB_MODES = List.of(
            new Mode("LSE110", 14.37522, NOT_GIVEN, NOT_GIVEN),
            new Mode("LSE101", 31.84409, 33.52, 31.866),
            new Mode("LSE301", 41.49353, 44.67, 41.522),
            new Mode("LSE501", 50.53170, 52.40, 50.567),
            new Mode("LSE102", 57.63293, 59.42, 57.673),
            new Mode("LSE701", 61.98341, 63.39, 62.026));

    public static final List<Case> CASES = List.of(
            new Case(
                    "1, empty",
                    Cavity.of(new CentredSlab(A, B, LENGTH, 0, IsotropicDielectric.VACUUM).shapes()),
                    List.of(new Mode("TM110", 16.24530, 16.22, 16.257))),
            new Case(
                    "2, filled",
                    Cavity.of(new CentredSlab(A, B, LENGTH, A, new IsotropicDielectric(2.22, 0)).shapes()),
                    List.of(new Mode("TM110", 10.90313, 10.91, 10.911))),
            new Case(
                    "3, slab",
                    Cavity.of(new CentredSlab(A, B, SLAB.c(), SLAB.s(), SLAB.medium()).shapes()),
                    SLAB_MODES),
            new Case(
                    "4, bare fins",
                    Cavity.of(BARE_FINS.shorted(LENGTH)),
                    List.of(
                            new Mode("TM110", 20.5756, 20.63, 20.60),
                            new Mode("TE101", 21.4585, 23.25, 21.473),
                            new Mode("TE301", 27.0126, 29.20, 27.033))),
            new Case(
                    "5, unilateral",
                    Cavity.of(UNILATERAL.shorted(LENGTH)),
                    List.of(new Mode("TE101", 18.3994, 20.19, 18.40), new Mode("TM110", 20.4862, 14.49, NOT_GIVEN))));

    public static final List<Step> STEPS = List.of(
            new Step(1.6, 20.576, 23.992, 23.40, 47.13, 45.7),
            new Step(3.2, 20.156, 23.779, 22.82, 46.51, 45.91),
            new Step(4.0, 19.775, 23.560, 22.56, 46.17, 46.13),
            new Step(5.6, 18.677, 23.001, 21.99, 45.92, 46.82));

    private HoeferCavities() {}
}
