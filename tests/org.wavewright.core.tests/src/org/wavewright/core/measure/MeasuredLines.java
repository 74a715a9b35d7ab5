package org.wavewright.core.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Design;
import org.wavewright.model.Measurement;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.materials.MaterialsFactory;
import org.wavewright.model.materials.MeasuredLine;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.testing.LaunchedLine;
import org.wavewright.testing.Solve;

/** Fits of the example lines to pairs of files, for tests and validation. */
final class MeasuredLines {
    /** A parameter to fit, and its bounds. */
    record Unknown(String name, String from, String to) {}

    /** A Touchstone file, and its line's length in metres. */
    record Line(Path file, double length) {}

    private MeasuredLines() {}

    /** Writes what would be measured on two lengths of a design's line, at the frequencies of its sweep. */
    static List<Line> madeFrom(Values truth, double shorter, double longer, double noise, Path folder)
            throws IOException {
        Table line = Solve.first(truth).tables().get(0);
        List<Double> frequencies = IntStream.range(0, line.rowCount())
                .mapToObj(row -> line.number(row, "frequency_hz"))
                .toList();
        DoubleFunction<Complex> propagation = frequency -> {
            int row = frequencies.indexOf(frequency);
            return new Complex(
                    line.number(row, "attenuation_db_per_m") * Math.log(10) / 20,
                    2
                            * Math.PI
                            * frequency
                            * Math.sqrt(line.number(row, "eps_eff"))
                            / PhysicalConstants.SPEED_OF_LIGHT);
        };
        var made = new LaunchedLine(
                propagation,
                frequencies.stream().mapToDouble(Double::doubleValue).toArray(),
                noise);
        var random = new Random(5);
        return List.of(
                new Line(made.write(folder.resolve("short.s2p"), shorter, random), shorter),
                new Line(made.write(folder.resolve("long.s2p"), longer, random), longer));
    }

    /** Puts the lines in place of the design's measurements, and fits them from its present values. */
    static Result fit(Values start, List<Line> lines, Unknown... unknowns) {
        Design design = start.design();
        List<Measurement> measurements = design.getAnalyses().get(0).getMeasurements();
        measurements.clear();
        for (Line line : lines) {
            MeasuredLine measured = MaterialsFactory.eINSTANCE.createMeasuredLine();
            measured.setName(String.valueOf(line.file.getFileName()));
            measured.setFile(line.file.toString());
            measured.setLength(line.length + " m");
            measurements.add(measured);
        }
        TuneStudy study = WaveFactory.eINSTANCE.createTuneStudy();
        study.setName("fit");
        study.setFit(true);
        study.setAnalysis(design.getAnalyses().get(0));
        for (Unknown unknown : unknowns) {
            Variation variation = WaveFactory.eINSTANCE.createVariation();
            variation.setParameter(
                    Labels.find(design.getParameters(), unknown.name).orElseThrow());
            variation.setFrom(unknown.from);
            variation.setTo(unknown.to);
            study.getVariations().add(variation);
        }
        design.getStudies().add(study);
        return Solve.named(start, "fit");
    }

    static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }
}
