package org.wavewright.solver.meander.internal.result;

import java.util.Collection;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.wave.DispersionRelation;
import org.wavewright.solver.meander.internal.wave.Wave;

/** The tables of what happens on one strip. */
final class StripTables {
    static final Column PERMITTIVITY = Column.number("eps_eff", "Effective permittivity", "");
    static final Column EVEN_IMPEDANCE = Column.number("even_impedance_ohm", "Ze", "ohm");
    static final Column ODD_IMPEDANCE = Column.number("odd_impedance_ohm", "Zo", "ohm");
    static final Column UNCOUPLED = Column.number("uncoupled_frequency_hz", "Uncoupled estimate", "Hz");
    static final Column POSITION =
            Column.number("x_m", "Position along the strip", "m").asKey();
    static final Column FIELD = Column.number("gap_field_v_per_m", "Field in the gap", "V/m");

    /** The phases that Carter plots, in degrees. */
    private static final double[] FIELD_PHASES = {45, 90, 135};

    private static final int FIELD_INTERVALS = 20;

    private StripTables() {}

    static Table capacitance(DispersionRelation dispersion, Collection<Double> degrees) {
        Table.Builder table = Table.builder(
                "capacitance",
                "Capacitance and impedance of a strip",
                WaveTables.PHASE,
                Column.number("air_capacitance_over_eps0", "Ca / ε0", ""),
                Column.number("capacitance_over_eps0", "Cd / ε0", ""),
                PERMITTIVITY,
                EVEN_IMPEDANCE,
                ODD_IMPEDANCE,
                UNCOUPLED);
        for (double each : degrees) {
            double phase = Math.toRadians(each);
            Capacitance even = dispersion.capacitance().at(phase);
            table.numbers(
                    each,
                    even.air(),
                    even.dielectric(),
                    even.effectivePermittivity(),
                    even.impedance(),
                    dispersion.capacitance().at(Math.PI - phase).impedance(),
                    dispersion.meander().uncoupledFrequency(phase));
        }
        return table.build();
    }

    static Table gapField(DispersionRelation dispersion) {
        Table.Builder table =
                Table.builder("gap_field", "Field along a gap, branch 1 at 1 V", WaveTables.PHASE, POSITION, FIELD);
        for (double degrees : FIELD_PHASES) {
            Wave wave = dispersion.wave(1, Math.toRadians(degrees));
            for (int i = 0; i <= FIELD_INTERVALS; i++) {
                double x = dispersion.meander().effectiveLength() * ((double) i / FIELD_INTERVALS - 0.5);
                // The link shorts the far end; the formula would leave rounding noise there.
                table.numbers(degrees, x, i == FIELD_INTERVALS ? 0 : wave.gapField(x));
            }
        }
        return table.build();
    }
}
