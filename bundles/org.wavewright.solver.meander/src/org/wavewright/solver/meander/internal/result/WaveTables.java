package org.wavewright.solver.meander.internal.result;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.solver.meander.internal.wave.DispersionRelation;
import org.wavewright.solver.meander.internal.wave.Wave;

/** The two tables that have a row for each branch and phase. */
final class WaveTables {
    static final Column BRANCH = Column.integer("branch", "Branch").asKey();
    static final Column PHASE =
            Column.number("phase_deg", "Phase per strip", "deg").asKey();
    static final Column FREQUENCY = Column.number("frequency_hz", "Frequency", "Hz");
    static final Column PHASE_VELOCITY = Column.number("vp_over_c", "Phase velocity / c", "");
    static final Column GROUP_VELOCITY = Column.number("vg_over_c", "Group velocity / c", "");
    static final Column IMAGE_IMPEDANCE = Column.number("image_impedance_ohm", "Image impedance", "ohm");
    static final Column PIERCE = Column.number("pierce_impedance_ohm", "Pierce impedance", "ohm");
    static final Column UNIFORM_PIERCE =
            Column.number("pierce_uniform_gap_ohm", "Pierce impedance, uniform gap field", "ohm");

    private final DispersionRelation dispersion;
    private final Table.Builder waves = Table.builder(
            "dispersion", "Dispersion", BRANCH, PHASE, FREQUENCY, PHASE_VELOCITY, GROUP_VELOCITY, IMAGE_IMPEDANCE);
    private final Table.Builder interaction = Table.builder(
            "interaction",
            "Power and beam interaction",
            BRANCH,
            PHASE,
            FREQUENCY,
            Column.number("power_w", "Power at 1 V", "W"),
            Column.number("gap_field_v_per_m", "Field at the open end of a gap", "V/m"),
            PIERCE,
            UNIFORM_PIERCE);

    /** @param fundamental the fundamental space harmonic against phase, if the method knows the charge on a strip */
    WaveTables(
            Request request,
            List<Double> degrees,
            DispersionRelation dispersion,
            Optional<DoubleUnaryOperator> fundamental,
            IProgressMonitor monitor) {
        this.dispersion = dispersion;
        SubMonitor progress = SubMonitor.convert(monitor, request.branches() * degrees.size());
        for (int branch = 1; branch <= request.branches(); branch++) {
            for (double phase : degrees) {
                progress.split(1);
                if (DispersionRelation.isEdge(Math.toRadians(phase))) {
                    addEdge(branch, phase);
                } else {
                    addWave(branch, phase, request.beamHeight(), fundamental);
                }
            }
        }
    }

    Table dispersion() {
        return waves.build();
    }

    Table interaction() {
        return interaction.build();
    }

    private void addWave(int branch, double degrees, double height, Optional<DoubleUnaryOperator> fundamental) {
        Wave wave = dispersion.wave(branch, Math.toRadians(degrees));
        waves.numbers(
                branch,
                degrees,
                wave.frequency(),
                wave.phaseVelocity() / SPEED_OF_LIGHT,
                wave.groupVelocity() / SPEED_OF_LIGHT,
                wave.imageImpedance());
        interaction.row(
                branch,
                degrees,
                wave.frequency(),
                wave.power(),
                wave.gapField(-wave.meander().effectiveLength() / 2),
                fundamental.isPresent()
                        ? wave.pierceImpedance(height, fundamental.get().applyAsDouble(wave.phase()))
                        : null,
                wave.uniformGapPierceImpedance(height));
    }

    /** At 0 and 180 degrees the wave stands, so most quantities are zero or infinite; those cells stay empty. */
    private void addEdge(int branch, double degrees) {
        boolean atZero = degrees < 90;
        double frequency = dispersion.frequency(branch, Math.toRadians(degrees));
        double velocity = dispersion.edgeGroupVelocity(branch, Math.toRadians(degrees)) / SPEED_OF_LIGHT;
        if (atZero && branch == 1) {
            Wave inside = dispersion.besideEdge(branch, 0);
            waves.numbers(branch, degrees, frequency, velocity, velocity, inside.imageImpedance());
        } else {
            double phaseVelocity = 2 * frequency * dispersion.meander().array().pitch();
            waves.row(branch, degrees, frequency, atZero ? null : phaseVelocity / SPEED_OF_LIGHT, velocity, null);
        }
        interaction.row(branch, degrees, frequency, null, null, null, null);
    }
}
