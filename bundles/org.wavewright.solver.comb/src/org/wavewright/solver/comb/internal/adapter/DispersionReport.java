package org.wavewright.solver.comb.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.comb.internal.fingers.FingerLine;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Tips;
import org.wavewright.solver.comb.internal.waves.EndlessComb;

/** The tables, plots and key figures of the endless comb. */
record DispersionReport(SolvedComb comb) {
    private static final Column PHASE =
            Column.number("phase_deg", "Phase per finger", "deg").asKey();
    private static final Column FREQUENCY = Column.number("frequency_hz", "Frequency", "Hz");
    private static final Column DELAY = Column.number("group_delay_per_finger_s", "Delay per finger", "s");
    private static final Column PERMITTIVITY = Column.number("eps_eff", "Effective permittivity", "");
    private static final Column IMPEDANCE = Column.number("finger_impedance_ohm", "Finger impedance", "ohm");
    private static final Column DIRECTION = Column.integer("direction", "Direction");
    private static final Column LOSS = Column.number("loss_per_finger_db", "Loss per finger", "dB");
    private static final int PLOT_STEPS = 90;

    private static final double ROUGH_LOSS = 0.05;

    /** Delay and loss rise steeply at the ends of the band; their plots end at this many times their least value. */
    private static final double PLOT_RANGE = 6;

    static double[] usualPhases() {
        return phases(18);
    }

    void addTo(Result.Builder result, double[] phases, SubMonitor progress) {
        addFigures(result);
        result.table(dispersion(phases, progress)).table(permittivities());
        result.warnings(lossWarnings(phases, progress));
        Table fine = dispersion(phases(PLOT_STEPS), progress);
        result.plot(LinePlot.of(
                        "dispersion", "Dispersion of the endless comb", Trace.of(fine, PHASE.name(), FREQUENCY.name()))
                .withX(Axis.of(PHASE).from(0).to(180)));
        addBounded(result, fine, "finger_delay", DELAY);
        addBounded(result, fine, "finger_loss", LOSS);
    }

    List<String> lossWarnings(double[] phases, SubMonitor progress) {
        double worst = 0;
        double worstPhase = 0;
        for (double phase : phases) {
            progress.checkCanceled();
            double error = comb.endless().attenuation(phase).error();
            worstPhase = error > worst ? phase : worstPhase;
            worst = Math.max(worst, error);
        }
        if (worst > ROUGH_LOSS) {
            return List.of(
                    "The loss is heavy for so narrow a band. The endless comb's loss per finger may be off by "
                            + Notation.number(100 * worst, 2) + " % at "
                            + Notation.number(Math.toDegrees(worstPhase), 3)
                            + "°, and its frequencies and delays are those without loss. A finite comb's response includes it.");
        }
        return List.of();
    }

    private static double[] phases(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Math.PI * i / steps)
                .toArray();
    }

    private Table dispersion(double[] phases, SubMonitor progress) {
        EndlessComb endless = comb.endless();
        Table.Builder table = Table.builder(
                "dispersion",
                "Dispersion of the endless comb",
                PHASE,
                FREQUENCY,
                DELAY,
                PERMITTIVITY,
                IMPEDANCE,
                DIRECTION,
                LOSS);
        for (double phase : phases) {
            progress.checkCanceled();
            double frequency = endless.frequency(phase);
            double delay = endless.signedDelay(phase);
            FingerLine line = endless.matrices().at(phase);
            table.numbers(
                    Math.rint(1e9 * Math.toDegrees(phase)) / 1e9,
                    frequency,
                    Math.abs(delay),
                    line.effectivePermittivity(),
                    1 / line.admittance(),
                    Double.isFinite(delay) ? Math.signum(delay) : 0,
                    DECIBELS_PER_NEPER * endless.attenuation(phase).nepers());
        }
        return table.build();
    }

    /** Shell's three patterns of voltage, with his value from the nearest neighbours beside the converged one. */
    private Table permittivities() {
        FingerMatrices matrices = comb.endless().matrices();
        Table.Builder table = Table.builder(
                "permittivity",
                "Effective permittivity at the cutoffs and midband",
                PHASE,
                FREQUENCY,
                PERMITTIVITY,
                Column.number("nearest_neighbour_eps_eff", "From nearest neighbours", ""));
        for (int degrees = 0; degrees <= 180; degrees += 90) {
            double phase = Math.toRadians(degrees);
            table.numbers(
                    degrees,
                    comb.endless().frequency(phase),
                    matrices.at(phase).effectivePermittivity(),
                    nearest(matrices.capacitance(), phase) / nearest(matrices.vacuum(), phase));
        }
        return table.build();
    }

    private static double nearest(RealMatrix matrix, double phase) {
        return FingerMatrices.coupling(matrix, 0) + 2 * Math.cos(phase) * FingerMatrices.coupling(matrix, 1);
    }

    private void addFigures(Result.Builder result) {
        EndlessComb endless = comb.endless();
        DoubleSummaryStatistics band = comb.band();
        double quarter = Math.PI / 2;
        result.figure("lower_cutoff_hz", "Lower cutoff of the endless comb", band.getMin(), "Hz")
                .figure("midband_hz", "Frequency at 90° per finger", endless.frequency(quarter), "Hz")
                .figure("upper_cutoff_hz", "Upper cutoff of the endless comb", band.getMax(), "Hz")
                .figure("delay_per_finger_s", "Delay per finger at 90°", Math.abs(endless.signedDelay(quarter)), "s");
        if (Double.isFinite(endless.qualityFactor(quarter))) {
            result.figure("unloaded_q", "Unloaded Q at 90°", endless.qualityFactor(quarter), "");
        }
        Tips tips = endless.fingers().tips();
        result.figure(
                        "tip_capacitance_f",
                        "Tip to ground, " + origin(comb.input().toGround()),
                        tips.toGround(),
                        "F")
                .figure(
                        "mutual_tip_capacitance_f",
                        "Tip to tip, " + origin(comb.input().toNeighbour()),
                        tips.toNeighbour(),
                        "F");
        result.warnings(directionWarnings(band));
    }

    List<String> directionWarnings(DoubleSummaryStatistics band) {
        EndlessComb endless = comb.endless();
        double atZero = endless.frequency(0);
        double atHalfTurn = endless.frequency(Math.PI);
        double width = band.getMax() - band.getMin();
        if (width > 1e-9 * atZero && Math.abs(atHalfTurn - atZero) < (1 - 1e-6) * width) {
            return List.of("The dispersion curve turns inside the band, so a forward and a backward wave share some"
                    + " frequencies, and the delay is infinite at the turn.");
        } else if (width > 1e-9 * atZero && atHalfTurn < atZero) {
            return List.of("The wave is a backward one: the frequency falls as the phase per finger rises.");
        }
        return List.of();
    }

    private static String origin(OptionalDouble given) {
        return given.isPresent() ? "given" : "estimated";
    }

    private static void addBounded(Result.Builder result, Table table, String name, Column column) {
        double least = IntStream.range(0, table.rowCount())
                .mapToDouble(row -> table.number(row, column.name()))
                .min()
                .orElseThrow();
        if (least > 0 && Double.isFinite(least)) {
            result.plot(LinePlot.of(
                            name,
                            column.title() + " of the endless comb",
                            Trace.of(table, FREQUENCY.name(), column.name()))
                    .withY(Axis.of(column).from(0).to(PLOT_RANGE * least)));
        }
    }
}
