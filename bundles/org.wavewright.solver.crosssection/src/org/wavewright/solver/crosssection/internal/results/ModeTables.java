package org.wavewright.solver.crosssection.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.numerics.PhysicalConstants;

/** The tables of modes and matrices. */
final class ModeTables {
    /** R goes as the root of frequency and G in proportion to it, so one frequency tells all. */
    static final double GIGAHERTZ = 1e9;

    static final Column MODE = Column.text("mode", "Mode").asKey();

    private ModeTables() {}

    static void addTo(Result.Builder result, LineParameters line, List<LossyMode> modes) {
        result.table(modes(line, modes)).table(matrices(line, modes));
        if (line.modes().size() > 1 && !line.isSymmetricPair()) {
            result.table(patterns(line));
        }
    }

    static String nameOf(LineParameters line, int mode) {
        return line.isSymmetricPair() ? List.of("even", "odd").get(mode) : Integer.toString(mode + 1);
    }

    private static Table modes(LineParameters line, List<LossyMode> modes) {
        Table.Builder table = Table.builder(
                "modes",
                "Modes",
                MODE,
                Column.number("impedance_ohm", "Impedance", "ohm"),
                Column.number("eps_eff", "Effective permittivity", ""),
                Column.number("delay_s_per_m", "Delay", "s/m"));
        for (int i = 0; i < line.modes().size(); i++) {
            LossyMode mode = modes.get(i);
            double permittivity = mode.effectivePermittivity();
            table.row(
                    nameOf(line, i),
                    mode.impedance().getReal(),
                    permittivity,
                    Math.sqrt(permittivity) / PhysicalConstants.SPEED_OF_LIGHT);
        }
        return table.build();
    }

    private static Table matrices(LineParameters line, List<LossyMode> modes) {
        Table.Builder table = Table.builder(
                "matrices",
                "Matrices per metre",
                Column.integer("row", "Row").asKey(),
                Column.integer("column", "Column").asKey(),
                Column.number("capacitance_f_per_m", "C", "F/m"),
                Column.number("vacuum_capacitance_f_per_m", "C0", "F/m"),
                Column.number("inductance_h_per_m", "L", "H/m"),
                Column.number("impedance_ohm", "Zc", "ohm"),
                Column.number("resistance_1ghz_ohm_per_m", "R at 1 GHz", "ohm/m"),
                Column.number("conductance_1ghz_s_per_m", "G at 1 GHz", "S/m"));
        RealMatrix capacitance = line.capacitance();
        RealMatrix vacuum = line.vacuumCapacitance();
        RealMatrix inductance = line.inductance();
        RealMatrix impedance = LossyMode.characteristicImpedance(modes);
        Optional<RealMatrix> resistance = line.resistance(GIGAHERTZ);
        RealMatrix conductance = line.conductance(GIGAHERTZ);
        for (int i = 0; i < line.modes().size(); i++) {
            for (int j = 0; j < line.modes().size(); j++) {
                table.row(
                        i + 1,
                        j + 1,
                        capacitance.getEntry(i, j),
                        vacuum.getEntry(i, j),
                        inductance.getEntry(i, j),
                        impedance.getEntry(i, j),
                        resistance.isPresent()
                                ? OptionalDouble.of(resistance.get().getEntry(i, j))
                                : OptionalDouble.empty(),
                        conductance.getEntry(i, j));
            }
        }
        return table.build();
    }

    private static Table patterns(LineParameters line) {
        Table.Builder table = Table.builder(
                "patterns",
                "Voltages and currents of the modes",
                MODE,
                Column.integer("conductor", "Conductor").asKey(),
                Column.text("name", "Name"),
                Column.number("voltage_v", "Voltage", "V"),
                Column.number("current_a", "Current", "A"));
        List<String> signals = line.signals();
        for (int mode = 0; mode < signals.size(); mode++) {
            RealVector voltages = line.modes().get(mode).voltages();
            RealVector currents = line.modes().get(mode).currents();
            for (int i = 0; i < signals.size(); i++) {
                table.row(nameOf(line, mode), i + 1, signals.get(i), voltages.getEntry(i), currents.getEntry(i));
            }
        }
        return table.build();
    }
}
