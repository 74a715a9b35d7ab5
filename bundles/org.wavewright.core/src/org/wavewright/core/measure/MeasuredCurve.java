package org.wavewright.core.measure;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.model.Analysis;
import org.wavewright.model.MeasuredPoint;
import org.wavewright.model.Measurement;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.ExpressionException;
import org.wavewright.model.materials.MeasuredLine;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * The points of a measurement, read from the design or its CSV file.
 *
 * @param x the result column that was set
 * @param y the result column that was measured
 * @param origin the place to name if the result turns out to have no such curve
 * @param notes on rows of the file that were skipped
 */
public record MeasuredCurve(
        String name, String x, String y, RowFilter where, List<Point> points, Problem origin, List<String> notes) {
    /** One measured point. */
    public record Point(Quantity x, Quantity y) {}

    /** The measurements of an analysis, but for Touchstone files: those are networks, which the solver compares. */
    public static List<MeasuredCurve> allOf(Analysis analysis, Values values) {
        var curves = new ArrayList<MeasuredCurve>();
        for (Measurement measurement : analysis.getMeasurements()) {
            if (!isNetwork(measurement)
                    && !(measurement instanceof MeasuredLine)
                    && !(MissingMeasurements.lacksFile(measurement)
                            && measurement.getPoints().isEmpty())) {
                curves.add(read(measurement, values));
            }
        }
        curves.addAll(LinePair.curvesOf(analysis, values));
        return curves;
    }

    /** Whether a measurement is a file of network data, to compare as it is. */
    public static boolean isNetwork(Measurement measurement) {
        return !(measurement instanceof MeasuredLine)
                && FileReference.of(measurement)
                        .filter(reference -> NetworkFiles.holdsNetwork(reference.file()))
                        .isPresent();
    }

    /** A fault of the measurement that shows only beside the result. */
    DesignException fault(String message) {
        return DesignException.inFile(origin.file(), origin.line(), origin.message() + message);
    }

    private static MeasuredCurve read(Measurement measurement, Values values) {
        for (EAttribute column : List.of(Literals.MEASUREMENT__X, Literals.MEASUREMENT__Y)) {
            if (!values.has(measurement, column)) {
                throw DesignException.at(
                        measurement,
                        column,
                        column.getName() + " is missing; name a result column, such as frequency_hz");
            }
        }
        String x = values.expression(measurement, Literals.MEASUREMENT__X);
        String y = values.expression(measurement, Literals.MEASUREMENT__Y);
        var points = new ArrayList<Point>();
        var notes = new ArrayList<String>();
        for (MeasuredPoint point : measurement.getPoints()) {
            points.add(new Point(
                    values.quantity(point, Literals.MEASURED_POINT__X),
                    values.quantity(point, Literals.MEASURED_POINT__Y)));
        }
        if (values.has(measurement, Literals.MEASUREMENT__FILE) && !MissingMeasurements.lacksFile(measurement)) {
            PointsFile file = PointsFile.read(values.file(measurement, Literals.MEASUREMENT__FILE), x, y);
            points.addAll(file.points());
            notes.addAll(file.notes());
        }
        if (points.isEmpty()) {
            throw DesignException.at(measurement, null, "it needs points or a file");
        }
        RowFilter where = filterOf(measurement, values);
        return new MeasuredCurve(
                Labels.nameOf(measurement), x, y, where, points, Problem.at(measurement, null, ""), notes);
    }

    static RowFilter filterOf(Measurement measurement, Values values) {
        try {
            return RowFilter.parse(values.expression(measurement, Literals.MEASUREMENT__WHERE));
        } catch (ExpressionException e) {
            throw DesignException.at(measurement, Literals.MEASUREMENT__WHERE, "where: " + e.getMessage());
        }
    }
}
