package org.wavewright.solver.finline.internal.fullwave;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.Sections;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;
import org.wavewright.solver.finline.internal.spectral.Families;
import org.wavewright.solver.finline.internal.spectral.ModeFamily;
import org.wavewright.testing.Solve;

/**
 * A guide from anywhere in the stated range, with extremes more likely than in practice.
 *
 * @param frequency as a multiple of the slot mode's cutoff
 */
public record RandomGuide(FinLineSection section, double lossTangent, double frequency, int modes) {
    private static final double WIDTH = 7.112e-3;

    /** Far above the largest basis of the solver, which has 30 pairs of functions. */
    private static final int LARGEST_REFERENCE = 56;

    private static final SubMonitor SILENT = SubMonitor.convert(null);

    public static RandomGuide of(long seed) {
        Random random = new Random(new Random(seed).nextLong());
        FinType type = FinType.values()[random.nextInt(4)];
        double height = WIDTH * (random.nextBoolean() ? 0.5 : between(random, 0.02, 3));
        double opening =
                switch (random.nextInt(6)) {
                    case 0 -> 1 - between(random, 1e-4, 0.3);
                    case 1 -> between(random, 1e-4, 1e-2);
                    default -> between(random, 1e-2, 1);
                };
        double filling =
                switch (random.nextInt(6)) {
                    case 0 -> 1 - between(random, 1e-6, 0.3);
                    case 1 -> between(random, 1e-8, 1e-3);
                    default -> between(random, 1e-3, 1);
                };
        boolean ridged = type == FinType.DOUBLE_RIDGED;
        double permittivity = ridged ? 1 : between(random, 1, random.nextInt(4) == 0 ? 300 : 13);
        double thickness = filling * WIDTH / (type == FinType.UNILATERAL ? 2 : 1);
        double frequency =
                switch (random.nextInt(5)) {
                    case 0 -> between(random, 0.01, 1);
                    case 1 -> 1 + (random.nextBoolean() ? 1 : -1) * between(random, 1e-6, 0.1);
                    default -> between(random, 1.1, 10);
                };
        return new RandomGuide(
                new FinLineSection(type, WIDTH, height, opening * height, thickness, permittivity),
                ridged || random.nextInt(3) == 0 ? 0 : between(random, 1e-5, 3),
                frequency,
                1 + random.nextInt(4));
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** The largest error of the cutoffs, eps_eff and impedance that a user gets, over the estimate beside them. */
    public double errorOverEstimate() {
        double cutoff = GuideMode.of(Families.dominant(section, roof(), 4), 1, roof(), section.densest())
                .cutoff();
        double hertz = frequency * cutoff;
        Result result = Solve.first(Solve.design(design(hertz)));
        FullWaveGuide guide = FullWaveGuide.solve(Sections.withLoss(section, lossTangent), hertz, 8, SILENT);
        int size = Math.min(LARGEST_REFERENCE, 2 * guide.basisSize() + 8);
        double top = 1.2
                * Math.max(
                        Wavenumbers.squaredAt(hertz),
                        guide.modes().stream()
                                .mapToDouble(GuideMode::cutoffK2)
                                .max()
                                .orElseThrow());
        List<ModeFamily> families = Families.of(section, top * Math.hypot(1, lossTangent), size, SILENT);
        Table table = result.tables().get(0);
        double worst = 0;
        for (int row = 0; row < modes; row++) {
            GuideMode listed = guide.modes().get(row);
            ModeFamily family = families.stream()
                    .filter(each -> each.name().equals(listed.family().name()))
                    .findFirst()
                    .orElseThrow();
            GuideMode mode = GuideMode.of(family, listed.rank(), top, section.densest());
            worst = Math.max(worst, Math.abs(table.number(row, "cutoff_hz") / mode.cutoff() - 1));
            if (row == 0 || hertz > Math.max(mode.cutoff(), listed.cutoff())) {
                worst = Math.max(worst, error(table, row, LossyPoint.of(mode, mode.at(hertz), lossTangent, SILENT)));
            }
        }
        double estimate = result.errorEstimate().relative().orElseThrow();
        // An estimate of 100 % promises nothing.
        return estimate >= 1 ? 0 : worst / estimate;
    }

    private static double error(Table table, int row, LossyPoint exact) {
        double error = Math.abs(table.number(row, "eps_eff") / exact.effectivePermittivity() - 1);
        if (!table.isEmpty(row, table.indexOf("impedance_ohm"))) {
            double scale = Math.max(exact.impedance(), row == 0 ? 0 : FullWaveGuide.LEAST_IMPEDANCE);
            error = Math.max(error, Math.abs(table.number(row, "impedance_ohm") - exact.impedance()) / scale);
        }
        return error;
    }

    /** A k0² above the slot mode's cutoff. */
    private double roof() {
        return Math.pow(3.1 * Math.PI / WIDTH, 2);
    }

    private String design(double hertz) {
        String size = "name='g' width='%s m' height='%s m' slot='%s m'"
                .formatted(section.width(), section.height(), section.slot());
        String structure = section.type() == FinType.DOUBLE_RIDGED
                ? "xsi:type='wave:RidgedGuide' ridgeWidth='%s m'".formatted(section.thickness())
                : "xsi:type='wave:FinLine' arrangement='%s' substrate='sheet' substrateThickness='%s m'"
                        .formatted(section.type().name().toLowerCase(Locale.ROOT), section.thickness());
        return """
                <dielectric name='sheet' permittivity='%s' lossTangent='%s'/>
                <structure %s %s/>
                <analysis name='a' structure='g'>
                  <sweep values='%s Hz'/><settings xsi:type='wave:FinLineSettings' modes='%s'/>
                </analysis>
                """.formatted(section.substrate().permittivity(), lossTangent, structure, size, hertz, modes);
    }
}
