package org.wavewright.solver.section.internal.adapter;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.result.Result;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSectionSettings;
import org.wavewright.model.FinLineSettings;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.section.Partition;

/**
 * One analysis of a line or a guide.
 *
 * @param sweep in hertz, rising; only a line's may start at zero
 * @param keyFrequency in hertz, of the fields and the key figures
 * @param modes how many of a guide
 * @param pictures of how many modes the field is mapped
 */
record SectionRun(Section section, double[] sweep, double keyFrequency, int modes, int pictures, double tolerance)
        implements Computation {
    private static final int USUAL_PICTURES = 2;
    private static final int MOST_ROWS = 1_000_000;

    static SectionRun of(Analysis analysis, Section section, Values values) {
        double[] sweep = sweepOf(analysis, section, values);
        OptionalDouble key = OptionalDouble.empty();
        int modes = 1;
        int pictures = USUAL_PICTURES;
        if (analysis.getSettings() instanceof CrossSectionSettings settings) {
            key = values.find(settings, Literals.CROSS_SECTION_SETTINGS__FIELD_FREQUENCY);
            modes = values.count(settings, Literals.CROSS_SECTION_SETTINGS__MODES);
            pictures = values.count(settings, Literals.CROSS_SECTION_SETTINGS__PICTURES);
        } else if (analysis.getSettings() instanceof FinLineSettings settings) {
            key = values.find(settings, Literals.FIN_LINE_SETTINGS__FIELD_FREQUENCY);
            modes = values.count(settings, Literals.FIN_LINE_SETTINGS__MODES);
        }
        if ((long) sweep.length * (section.isLine() ? section.signals() * section.signals() : modes) > MOST_ROWS) {
            throw DesignException.at(
                    analysis,
                    Literals.ANALYSIS__SWEEP,
                    "the tables would have more than " + MOST_ROWS + " rows; take fewer frequencies");
        }
        double middle = (sweep[0] + sweep[sweep.length - 1]) / 2;
        return new SectionRun(
                section,
                sweep,
                key.orElse(middle > 0 ? middle : 1),
                modes,
                pictures,
                LineAnalyses.tolerance(analysis, values));
    }

    /** With no sweep, a line goes to 10 GHz, and a guide over the band for which its empty housing is rated. */
    private static double[] sweepOf(Analysis analysis, Section section, Values values) {
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            double cutoff = PhysicalConstants.SPEED_OF_LIGHT
                    / (2 * Partition.extent(section.shapes()).width());
            return section.isLine()
                    ? IntStream.rangeClosed(1, 50).mapToDouble(i -> i * 0.2e9).toArray()
                    : IntStream.rangeClosed(0, 26)
                            .mapToDouble(i -> cutoff * (1.25 + 0.025 * i))
                            .toArray();
        }
        double[] frequencies = Sweeps.frequencies(sweep, values);
        if (frequencies[0] == 0 && !section.isLine()) {
            throw DesignException.at(sweep, null, "a guide with no signal conductor needs frequencies above zero");
        }
        return frequencies;
    }

    @Override
    public boolean isQuick() {
        return section.cost(modes, highest(), tolerance).isQuick();
    }

    @Override
    public Optional<String> costNotice() {
        return section.costNotice(modes, highest(), tolerance);
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        double[] frequencies = DoubleStream.concat(Arrays.stream(sweep), DoubleStream.of(keyFrequency))
                .filter(frequency -> frequency > 0)
                .sorted()
                .distinct()
                .toArray();
        SolvedSection solved = SolvedSection.of(section, frequencies, modes, tolerance, monitor);
        GuideModes found = solved.modes();
        Result.Builder result =
                Result.builder(found.error()).warnings(found.warnings()).omissions(found.omissions());
        IntFunction<String> names = mode -> Integer.toString(mode + 1);
        if (solved instanceof SolvedLine line) {
            names = line::nameOf;
            LineTables.addTo(result, line, sweep, keyFrequency);
        } else {
            GuideTables.addTo(result, found, sweep, keyFrequency);
        }
        ModeTables.addBudget(result, found, names, sweep);
        found.nextMode().ifPresent(onset -> result.figure("next_mode_hz", "Onset of the next mode", onset, "Hz"));
        found.leakage().ifPresent(onset -> result.figure("leakage_hz", "Onset of leakage", onset, "Hz"));
        int count = found.modes().size();
        int shown = Math.min(pictures, count);
        for (int i = 0; i < shown; i++) {
            int mode = section.isLine() && shown > 1 ? i * (count - 1) / (shown - 1) : i;
            String name = count == 1 ? "" : names.apply(mode);
            solved.field(mode, keyFrequency)
                    .map(field -> FieldPicture.of(section, solved.domain(), field, name, keyFrequency))
                    .ifPresent(result::plot);
        }
        return result.build();
    }

    private double highest() {
        return Math.max(keyFrequency, sweep[sweep.length - 1]);
    }
}
