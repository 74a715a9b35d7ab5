package org.wavewright.solver.delayline.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.delayline.internal.wave.ForwardWave;
import org.wavewright.solver.delayline.internal.wave.LineSection;
import org.wavewright.solver.delayline.internal.wave.LongWave;
import org.wavewright.solver.delayline.internal.wave.SectionedLine;
import org.wavewright.solver.delayline.internal.wave.StopBands;
import org.wavewright.solver.delayline.internal.wave.StopBands.Band;
import org.wavewright.solver.delayline.internal.wave.Wave;

/** The tables and figures of a delay line. */
final class LineResult {
    private static final int USUAL_POINTS = 100;
    private static final int MOST_BANDS = 200;
    /** Extra points of the plots on both sides of each edge, as shares of the band's width. */
    private static final double[] AROUND_EDGES = {-0.2, -0.05, -0.01, -0.001, 0.001, 0.01, 0.05, 0.15, 0.3, 0.45};

    private static final int MOST_DETAILED_BANDS = 6;
    /** An impedance that is less certain than this lies on a band edge. */
    private static final double ON_EDGE = 1e-4;

    private final LineInput input;
    private final ResolvedLine resolved;
    private final SectionedLine line;
    private final List<Band> bands = new ArrayList<>();
    private final double[] frequencies;
    private final double lowest;
    private final double highest;

    /** @param sweep may be empty, for the range up to the top of the stop band at pi */
    LineResult(LineInput input, ResolvedLine resolved, double[] sweep) {
        this.input = input;
        this.resolved = resolved;
        line = resolved.line();
        bands.addAll(List.of(StopBands.band(line, 1), StopBands.band(line, 2)));
        double top = bands.get(1).upper();
        frequencies = sweep.length > 0
                ? sweep
                : IntStream.range(0, USUAL_POINTS)
                        .mapToDouble(i -> top * (i + 0.5) / USUAL_POINTS)
                        .toArray();
        lowest = Arrays.stream(frequencies).min().orElseThrow();
        highest = Arrays.stream(frequencies).max().orElseThrow();
    }

    Result build(SubMonitor progress) {
        while (bands.size() < MOST_BANDS && StopBands.edgesBelow(line, highest) > 2 * bands.size()) {
            progress.checkCanceled();
            bands.add(StopBands.band(line, bands.size() + 1));
        }
        List<Wave> waves = waves(frequencies, progress);
        List<Wave> plotted = new ArrayList<>(waves);
        plotted.addAll(waves(nearEdges(), progress));
        plotted.sort(Comparator.comparingDouble(Wave::frequency));
        Result.Builder result = Result.builder(resolved.error(rounding(waves)))
                .table(dispersion(waves))
                .table(stopBands())
                .table(sections())
                .omissions(input.omissions())
                .warnings(resolved.warnings(lowest, highest));
        LongWave longWave = LongWave.of(line);
        addFigures(result, longWave);
        result.warnings(warnings(waves, highest, bands.get(1)));
        new LinePlots(dispersion(plotted), bands, lowest, highest).all(longWave).forEach(result::plot);
        return result.build();
    }

    private void addFigures(Result.Builder result, LongWave wave) {
        String lossless = " at low frequency, without loss";
        String whole = "Delay of all " + input.conductors() + " conductors at low frequency";
        result.figure("low_frequency_retardation", "Retardation" + lossless, wave.retardation(), "");
        result.figure("low_frequency_impedance_ohm", "Impedance" + lossless, wave.impedance(), "ohm");
        result.figure("low_frequency_delay_s", "Delay of one conductor at low frequency", wave.delay(), "s");
        result.figure("low_frequency_total_delay_s", whole, input.conductors() * wave.delay(), "s");
        addEdges(result, "half_pi", "π/2", bands.get(0));
        addEdges(result, "pi", "π", bands.get(1));
    }

    private static void addEdges(Result.Builder result, String name, String phase, Band band) {
        result.figure(name + "_lower_hz", "Stop band at " + phase + ", lower edge", band.lower(), "Hz");
        result.figure(name + "_upper_hz", "Stop band at " + phase + ", upper edge", band.upper(), "Hz");
    }

    /** For waves up to a frequency in hertz. */
    static List<String> warnings(List<Wave> waves, double highest, Band atPi) {
        List<String> warnings = new ArrayList<>();
        double top = atPi.upper();
        if (highest > top) {
            warnings.add("Above " + Notation.format(top, "Hz", 4) + ", the top of the stop band at π, the results"
                    + " continue the model beyond the range for which it was published.");
        }
        warnOf(
                warnings,
                waves.stream().filter(Wave::isRivalled),
                "one wave does not describe the line: a second wave decays no faster, or the dispersion curve turns"
                        + " back, so that the bands do not end where the table of stop bands says. Phase and impedance are those of"
                        + " one wave alone, whose resistance may be negative. A block gives the whole response.");
        warnOf(
                warnings,
                waves.stream().filter(wave -> wave.impedanceError() > ON_EDGE),
                "so near to a band edge, where impedance and group delay are zero or infinite, rounding spoils those"
                        + " two. The error estimate does not cover them there.");
        return warnings;
    }

    private static void warnOf(List<String> warnings, Stream<Wave> waves, String trouble) {
        DoubleSummaryStatistics at = waves.mapToDouble(Wave::frequency).summaryStatistics();
        if (at.getCount() > 0) {
            String range = at.getCount() == 1
                    ? ""
                    : at.getCount() + " of the frequencies from " + Notation.format(at.getMin(), "Hz", 4) + " to ";
            warnings.add("At " + range + Notation.format(at.getMax(), "Hz", 4) + ", " + trouble);
        }
    }

    static double rounding(List<Wave> waves) {
        return waves.stream()
                .mapToDouble(
                        wave -> Math.max(wave.error(), wave.impedanceError() > ON_EDGE ? 0 : wave.impedanceError()))
                .max()
                .orElse(0);
    }

    private List<Wave> waves(double[] at, IProgressMonitor monitor) {
        return Arrays.stream(at)
                .parallel()
                .mapToObj(frequency -> ForwardWave.at(line, frequency, monitor))
                .toList();
    }

    private double[] nearEdges() {
        return bands.stream()
                .filter(Band::isOpen)
                .limit(MOST_DETAILED_BANDS)
                .flatMapToDouble(band -> Arrays.stream(AROUND_EDGES)
                        .map(share -> share * (band.upper() - band.lower()))
                        .flatMap(offset -> DoubleStream.of(band.lower() + offset, band.upper() - offset)))
                .filter(frequency -> frequency > lowest && frequency < highest)
                .toArray();
    }

    private Table dispersion(List<Wave> waves) {
        Table.Builder table = Table.builder(
                "dispersion",
                "Wave on the endless line",
                Column.number("frequency_hz", "Frequency", "Hz").asKey(),
                Column.number("phase_deg", "Phase per conductor", "deg"),
                Column.number("retardation", "Retardation", ""),
                Column.number("attenuation_db", "Attenuation per conductor", "dB"),
                Column.number("zin_re_ohm", "Input resistance", "ohm"),
                Column.number("zin_im_ohm", "Input reactance", "ohm"),
                Column.number("delay_s", "Delay per conductor", "s"),
                Column.number("total_delay_s", "Total delay", "s"),
                Column.number("total_group_delay_s", "Total group delay", "s"),
                Column.number("total_attenuation_db", "Total attenuation", "dB"));
        for (Wave wave : waves) {
            boolean passes = wave.passes();
            double decibels = wave.attenuation() * PhysicalConstants.DECIBELS_PER_NEPER;
            table.row(
                    wave.frequency(),
                    Math.toDegrees(wave.phase()),
                    wave.retardation(),
                    decibels,
                    wave.inputImpedance().getReal() + 0.0,
                    wave.inputImpedance().getImaginary() + 0.0,
                    onlyIf(passes, wave.phaseDelay()),
                    onlyIf(passes, input.conductors() * wave.phaseDelay()),
                    onlyIf(passes, input.conductors() * wave.groupDelay()),
                    input.conductors() * decibels);
        }
        return table.build();
    }

    private static OptionalDouble onlyIf(boolean exists, double value) {
        return exists ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private Table stopBands() {
        Table.Builder table = Table.builder(
                "stop_bands",
                "Stop bands, without loss",
                Column.number("phase_deg", "Phase per conductor", "deg").asKey(),
                Column.number("lower_hz", "Lower edge", "Hz"),
                Column.number("upper_hz", "Upper edge", "Hz"),
                Column.number("width_hz", "Width", "Hz"));
        bands.forEach(
                band -> table.numbers(90 * band.order(), band.lower(), band.upper(), band.upper() - band.lower()));
        return table.build();
    }

    private Table sections() {
        Table.Builder table = Table.builder(
                "sections",
                "Sections",
                Column.text("section", "Section").asKey(),
                Column.number("length_m", "Length", "m"),
                Column.number("z_0_ohm", "Z(0)", "ohm"),
                Column.number("z_pi_ohm", "Z(π)", "ohm"),
                Column.number("eps_eff_0", "Permittivity at 0", ""),
                Column.number("eps_eff_pi", "Permittivity at π", ""));
        for (int i = 0; i < line.sections().size(); i++) {
            LineSection section = line.sections().get(i);
            table.row(
                    input.parts().get(i).name(),
                    section.length(),
                    section.inPhase().impedance(),
                    section.antiphase().impedance(),
                    section.inPhase().permittivity(),
                    section.antiphase().permittivity());
        }
        return table.build();
    }
}
