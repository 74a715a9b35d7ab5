package org.wavewright.solver.section.internal.adapter;

import org.wavewright.core.product.GuideModes;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;

/** The tables, plots and key figures of a guide without signal conductors. */
final class GuideTables {
    private static final Column IMPEDANCE = Column.number("impedance_ohm", "Power-voltage impedance", "ohm");

    private GuideTables() {}

    static void addTo(Result.Builder result, GuideModes found, double[] sweep, double keyFrequency) {
        Table.Builder line = Table.builder(
                "line",
                "Modes of the guide",
                ModeTables.MODE,
                ModeTables.FREQUENCY,
                ModeTables.PERMITTIVITY,
                ModeTables.ATTENUATION,
                IMPEDANCE);
        Table.Builder cutoffs = Table.builder(
                "cutoffs",
                "Cutoffs",
                ModeTables.MODE,
                Column.number("cutoff_hz", "Cutoff", "Hz"),
                Column.text("family", "Family"));
        int count = found.modes().size();
        for (int number = 1; number <= count; number++) {
            GuideModes.Mode mode = found.modes().get(number - 1);
            cutoffs.row(Integer.toString(number), mode.cutoff(), mode.family());
            for (GuideModes.Point point : ModeTables.within(mode, sweep)) {
                line.row(
                        Integer.toString(number),
                        point.frequency(),
                        ModeTables.permittivity(point.gamma(), point.frequency()),
                        ModeTables.attenuation(point.gamma()),
                        point.impedance());
            }
        }
        Table table = line.build();
        result.table(table).table(cutoffs.build());
        ModeTables.plot(result, table, "eps_eff", ModeTables.PERMITTIVITY, count);
        ModeTables.plot(result, table, "attenuation", ModeTables.ATTENUATION, count);
        ModeTables.plot(result, table, "impedance", IMPEDANCE, count);
        GuideModes.Mode first = found.modes().get(0);
        result.figure("cutoff_hz", "Cutoff of the first mode", first.cutoff(), "Hz");
        String at = " at " + Notation.format(keyFrequency, "Hz", 4);
        for (GuideModes.Point point : ModeTables.within(first, new double[] {keyFrequency})) {
            if (keyFrequency > first.cutoff()) {
                double permittivity = ModeTables.permittivity(point.gamma(), keyFrequency);
                result.figure("centre_eps_eff", "Effective permittivity" + at, permittivity, "");
                point.impedance()
                        .ifPresent(ohms -> result.figure("centre_impedance_ohm", "Impedance" + at, ohms, "ohm"));
            }
        }
    }
}
