package org.wavewright.solver.delayline.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.line.RowDispersion;
import org.wavewright.physics.line.SubstrateDispersion;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.delayline.internal.wave.EndlessRow;
import org.wavewright.solver.delayline.internal.wave.LineSection;
import org.wavewright.solver.delayline.internal.wave.RowCell;
import org.wavewright.solver.delayline.internal.wave.SectionedLine;

/**
 * A delay line with the impedances of all its sections known.
 *
 * @param cellError the relative error of the impedances that come from cross-sections, if any do
 * @param dispersions of the cross-sections
 * @param lossError relative, of the losses that come from cross-sections; 0 if there are none
 * @param lowestSkinFrequency in hertz, from which those of the metal hold
 */
record ResolvedLine(
        SectionedLine line,
        OptionalDouble cellError,
        List<String> cellWarnings,
        List<SubstrateDispersion> dispersions,
        double lossError,
        double lowestSkinFrequency) {
    private static final double NOTABLE_FAR_COUPLING = 0.03;
    private static final double ROUNDING = 1e-8;

    static ResolvedLine of(LineInput input, double tolerance, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, input.parts().size());
        Map<RowCell, EndlessRow> rows = new HashMap<>();
        List<LineSection> sections = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (LineInput.Part part : input.parts()) {
            SubMonitor share = progress.split(1);
            if (part instanceof LineInput.Drawn drawn) {
                EndlessRow row = rows.computeIfAbsent(drawn.cell(), cell -> {
                    EndlessRow solved = EndlessRow.of(cell, tolerance, share);
                    warn(drawn, solved, tolerance, warnings);
                    return solved;
                });
                sections.add(new LineSection(part.length(), row.inPhase(), row.antiphase()));
            } else if (part instanceof LineInput.Given given) {
                sections.add(LineSection.inAir(part.length(), given.inPhase(), given.antiphase()));
                if (given.antiphase() > given.inPhase()) {
                    warnings.add("Section '" + part.name() + "' has Z(π) above Z(0), which no row of conductors has;"
                            + " are the two exchanged?");
                }
            }
        }
        OptionalDouble worst =
                rows.values().stream().mapToDouble(EndlessRow::error).max();
        return new ResolvedLine(
                new SectionedLine(sections, input.pitch(), input.linkResistance()),
                worst,
                warnings,
                rows.entrySet().stream()
                        .map(row -> dispersion(row.getKey(), row.getValue()))
                        .toList(),
                rows.values().stream().mapToDouble(EndlessRow::lossError).reduce(0, Math::max),
                rows.values().stream()
                        .mapToDouble(EndlessRow::lowestSkinFrequency)
                        .reduce(0, Math::max));
    }

    /** @param rounding the relative error of the arithmetic that followed */
    ErrorEstimate error(double rounding) {
        double arithmetic = Math.max(ROUNDING, rounding);
        String losses = lossError > 0 ? "; their losses to " + Notation.number(100 * lossError, 2) + " %" : "";
        return cellError.isPresent()
                ? ErrorEstimate.of(cellError.getAsDouble() + arithmetic, "of the sections' impedances" + losses)
                : ErrorEstimate.of(arithmetic, "rounding alone");
    }

    /** For results between two frequencies in hertz. */
    List<String> warnings(double lowest, double highest) {
        List<String> all = new ArrayList<>(cellWarnings);
        if (lowest < lowestSkinFrequency) {
            all.add("Below " + Notation.format(lowestSkinFrequency, "Hz", 3)
                    + " a conductor is under three skin depths thick, and its loss is higher than given.");
        }
        dispersions.stream()
                .max(Comparator.comparingDouble(each -> each.rise(highest)))
                .ifPresent(worst -> all.addAll(LineResults.warnings(worst, highest, cellError.orElse(0))));
        return all;
    }

    private static SubstrateDispersion dispersion(RowCell cell, EndlessRow row) {
        double pitch = cell.pitch();
        DoubleSummaryStatistics range = cell.permittivities();
        double depth = cell.stack().layers().stream()
                .filter(layer -> layer.dielectric().permittivity() > range.getMin())
                .mapToDouble(Layer::thickness)
                .sum();
        return RowDispersion.of(
                pitch,
                depth > 0 ? depth : pitch,
                cell.signal().width(),
                range.getMax(),
                range.getMin(),
                (row.inPhase().permittivity() + row.antiphase().permittivity()) / 2);
    }

    private static void warn(LineInput.Drawn part, EndlessRow row, double tolerance, List<String> warnings) {
        String subject = "The cross-section of section '" + part.name() + "' ";
        if (row.error() > tolerance) {
            warnings.add(subject + "has not converged as an endless row: the estimated error of its impedances is "
                    + Notation.number(100 * row.error(), 2) + " %.");
        }
        if (row.farCoupling() > NOTABLE_FAR_COUPLING) {
            warnings.add(subject + "also couples beyond its nearest neighbours, which the model leaves out: its"
                    + " capacitance at a phase step of 90° is off by " + Notation.number(100 * row.farCoupling(), 2)
                    + " %.");
        }
        if (part.cell().isTooThinForLoss()) {
            warnings.add(subject
                    + "has a conductor of no thickness, so the loss of its metal is left out; give it a thickness.");
        }
    }
}
