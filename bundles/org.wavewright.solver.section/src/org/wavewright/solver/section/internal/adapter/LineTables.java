package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.section.internal.line.LineWave;
import org.wavewright.solver.section.internal.line.PerMetre;

/** The tables, plots and key figures of a line. */
final class LineTables {
    private static final Column IMPEDANCE = Column.number("impedance_ohm", "Power-current impedance", "ohm");
    private static final Column REACTANCE = Column.number("impedance_imaginary_ohm", "Its imaginary part", "ohm");

    private static final List<Column> PER_METRE = List.of(
            Column.number("resistance_ohm_per_m", "Resistance", "ohm/m"),
            Column.number("inductance_h_per_m", "Inductance", "H/m"),
            Column.number("conductance_s_per_m", "Conductance", "S/m"),
            Column.number("capacitance_f_per_m", "Capacitance", "F/m"));

    private LineTables() {}

    static void addTo(Result.Builder result, SolvedLine line, double[] sweep, double keyFrequency) {
        int count = line.modes().modes().size();
        Table table = line(line, sweep);
        result.table(table);
        ModeTables.plot(result, table, "eps_eff", ModeTables.PERMITTIVITY, count);
        ModeTables.plot(result, table, "attenuation", ModeTables.ATTENUATION, count);
        ModeTables.plot(result, table, "impedance", IMPEDANCE, count);
        if (count > 1) {
            result.table(matrices(line, sweep, count));
        } else if (line.matrices(keyFrequency).r().norm() > 0) {
            ModeTables.plot(result, table, "resistance", PER_METRE.get(0), 1);
            ModeTables.plot(result, table, "inductance", PER_METRE.get(1), 1);
        }
        addFigures(result, line, keyFrequency, count);
    }

    private static Table line(SolvedLine line, double[] sweep) {
        int count = line.modes().modes().size();
        var columns = new ArrayList<>(List.of(
                ModeTables.MODE, ModeTables.FREQUENCY, ModeTables.PERMITTIVITY, ModeTables.ATTENUATION, IMPEDANCE));
        columns.addAll(count == 1 ? PER_METRE : List.of());
        columns.add(REACTANCE);
        Table.Builder table = Table.builder("line", "Modes of the line", columns);
        List<LineWave> direct = sweep[0] == 0 ? atDirectCurrent(line, sweep) : List.of();
        for (int mode = 0; mode < count; mode++) {
            for (double frequency : sweep) {
                Optional<LineWave> wave = frequency > 0
                        ? Optional.of(line.wave(mode, frequency))
                        : direct.stream().skip(mode).findFirst();
                var row = new ArrayList<Object>(List.of(line.nameOf(mode), frequency));
                row.add(cell(wave, own -> ModeTables.permittivity(own.gamma(), frequency > 0 ? frequency : 1)));
                row.add(frequency > 0 ? cell(wave, own -> ModeTables.attenuation(own.gamma())) : OptionalDouble.of(0));
                row.add(cell(wave, own -> own.impedance().getReal()));
                row.addAll(count == 1 ? entries(line.matrices(frequency), 0, 0) : List.of());
                row.add(cell(wave, own -> own.impedance().getImaginary() + 0.0));
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    /** The limits of the modes, taken at 1 Hz. With resistance there are none, since speed and impedance have no limit. */
    private static List<LineWave> atDirectCurrent(SolvedLine line, double[] sweep) {
        PerMetre direct = line.matrices(0);
        if (direct.r().norm() > 0) {
            return List.of();
        }
        var points = new ArrayList<>(List.of(new PerMetre(1, direct.r(), direct.l(), direct.g(), direct.c())));
        Arrays.stream(sweep).skip(1).mapToObj(line::matrices).forEach(points::add);
        return line.line().modes(points).get(0);
    }

    private static OptionalDouble cell(Optional<LineWave> wave, ToDoubleFunction<LineWave> quantity) {
        return wave.stream().mapToDouble(quantity).findAny();
    }

    private static List<Double> entries(PerMetre line, int row, int column) {
        return Stream.of(line.r(), line.l(), line.g(), line.c())
                .map(matrix -> matrix.real(row, column) + 0.0)
                .toList();
    }

    private static Table matrices(SolvedLine line, double[] sweep, int count) {
        var columns = new ArrayList<>(List.of(
                Column.integer("row", "Row").asKey(),
                Column.integer("column", "Column").asKey(),
                ModeTables.FREQUENCY));
        columns.addAll(PER_METRE);
        Table.Builder table = Table.builder("matrices", "Matrices per metre", columns);
        List<PerMetre> points = Arrays.stream(sweep).mapToObj(line::matrices).toList();
        for (int entry = 0; entry < count * count; entry++) {
            for (PerMetre point : points) {
                var row = new ArrayList<Object>(List.of(entry / count + 1, entry % count + 1, point.frequency()));
                row.addAll(entries(point, entry / count, entry % count));
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    private static void addFigures(Result.Builder result, SolvedLine line, double frequency, int count) {
        String at = " at " + Notation.format(frequency, "Hz", 4);
        LineWave first = line.wave(0, frequency);
        double highest = first.impedance().getReal();
        double lowest = line.wave(count - 1, frequency).impedance().getReal();
        if (count == 1) {
            result.figure("impedance_ohm", "Impedance" + at, highest, "ohm")
                    .figure(
                            "eps_eff",
                            "Effective permittivity" + at,
                            ModeTables.permittivity(first.gamma(), frequency),
                            "")
                    .figure("attenuation_db_per_m", "Attenuation" + at, ModeTables.attenuation(first.gamma()), "dB/m");
        } else if (line.line().isSymmetricPair()) {
            result.figure("even_impedance_ohm", "Even-mode impedance" + at, highest, "ohm")
                    .figure("odd_impedance_ohm", "Odd-mode impedance" + at, lowest, "ohm");
        } else {
            result.figure("highest_impedance_ohm", "Highest impedance of a mode" + at, highest, "ohm")
                    .figure("lowest_impedance_ohm", "Lowest impedance of a mode" + at, lowest, "ohm");
        }
        if (count == 2) {
            ComplexMatrix z = LineWave.characteristicImpedance(List.of(first, line.wave(1, frequency)));
            double differential = z.real(0, 0) + z.real(1, 1) - 2 * z.real(0, 1);
            double common = (z.real(0, 0) * z.real(1, 1) - z.real(0, 1) * z.real(0, 1)) / differential;
            result.figure("differential_impedance_ohm", "Differential impedance" + at, differential, "ohm")
                    .figure("common_impedance_ohm", "Common-mode impedance" + at, common, "ohm");
        }
    }
}
