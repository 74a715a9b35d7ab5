package org.wavewright.solver.cavity.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.resonance.Wanted;

/** What the results of all cavity methods have in common. */
public final class ModeTables {
    public static final Column MODE = Column.integer("mode", "Mode").asKey();
    public static final Column FREQUENCY = Column.number("frequency_hz", "Frequency", "Hz");
    public static final Column QUALITY = Column.number("q_dielectric", "Dielectric Q", "");

    public static final Column QUALITY_ERROR = Column.number("q_dielectric_error", "Estimated error of Q", "");
    public static final String CONDUCTOR_LOSS = "conductor loss";
    public static final String FIN_THICKNESS = "thickness of the sheets and fins";

    private ModeTables() {}

    /** Lists what the model of a cavity leaves out. */
    public static List<String> omissions(Cavity cavity) {
        var omissions = new ArrayList<>(List.of(CONDUCTOR_LOSS, "coupling to probes and ports"));
        if (cavity.hasSheets()) {
            omissions.add(FIN_THICKNESS);
        }
        if (cavity.fillings().stream().anyMatch(filling -> !filling.medium().equals(IsotropicDielectric.VACUUM))) {
            omissions.add("change of the dielectrics with frequency");
        }
        if (cavity.fillings().stream().anyMatch(filling -> filling.medium().lossTangent() > 0)) {
            omissions.add("dielectric loss beyond the first order");
        }
        return omissions;
    }

    /** Returns the error of a Q that may be absent, given its relative error. */
    public static OptionalDouble errorOf(OptionalDouble quality, double relativeError) {
        return quality.stream().map(q -> q * relativeError).findAny();
    }

    /** Starts the main table, with some columns after the mode and its frequency. */
    public static Table.Builder start(Column... more) {
        return Table.builder(
                "resonances",
                "Resonances",
                Stream.concat(Stream.of(MODE, FREQUENCY), Stream.of(more)).toList());
    }

    /** Starts a result with the main table, the key figures and the plot that lets methods be compared. */
    public static Result.Builder result(Table modes, Wanted wanted, ErrorEstimate error, String method) {
        Result.Builder result = Result.builder(error).table(modes);
        if (modes.rowCount() == 0) {
            return result.warning(
                    "the cavity has no resonance up to " + Notation.format(wanted.highestFrequency(), "Hz"));
        }
        double lowest = modes.number(0, FREQUENCY.name());
        result.figure("lowest_resonance_hz", "Lowest resonance", lowest, "Hz");
        if (modes.rowCount() > 1) {
            result.figure("mode_spacing_hz", "Gap to the next", modes.number(1, FREQUENCY.name()) - lowest, "Hz");
        }
        Trace trace =
                Trace.of(modes, MODE.name(), FREQUENCY.name()).labelled(method).styled(Trace.Style.MARKERS);
        return result.plot(LinePlot.of("resonances", "Resonances", trace));
    }

    /** Returns an estimate that allows for the shift by a lossy medium, which every method leaves out. */
    public static ErrorEstimate withoutLoss(double error, IsotropicDielectric medium, String basis) {
        double shift = medium.lossTangent() * medium.lossTangent() / 2;
        return ErrorEstimate.of(
                error + shift, shift > error ? "in frequency, from leaving out the shift by loss" : basis);
    }

    /** Refuses a list that was cut short, because the highest frequency lets in too many modes. */
    public static void requireFew(int found, Wanted wanted) {
        if (wanted.count() == 0 && found > Wanted.MOST_MODES) {
            throw wanted.tooMany();
        }
    }
}
