package org.wavewright.solver.meander.internal;

import java.util.Optional;
import org.wavewright.solver.meander.internal.capacitance.CarterMesh;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.result.Request;

/**
 * A guess at how long a run takes on one core.
 *
 * @param cause of the largest part, to follow "since"
 */
record Cost(double seconds, String cause) {
    private static final double LONG = 10;
    /** Besides those listed, for the plots and the stop band. */
    private static final int FURTHER_PHASES = 120;
    /** Each wave needs φ and π - φ, and their neighbours for the group velocity. */
    private static final int CAPACITANCES_PER_PHASE = 4;
    /** Fitted: Gauss-Seidel iteration needs some side² sweeps. */
    private static final double SECONDS_PER_CELL_AND_SQUARED_SIDE = 4e-8;

    static Cost ofSpectral(Request request) {
        return ofSpectral(
                request.meander().array(),
                CAPACITANCES_PER_PHASE * (request.degrees().size() + FURTHER_PHASES));
    }

    static Cost ofSpectral(StripArray array, int phases) {
        return new Cost(
                phases * SpectralCapacitance.secondsPerPhase(array),
                "a thin layer or a narrow gap needs a long series at each of some " + phases + " phases");
    }

    static Cost ofRelaxation(CarterMesh mesh) {
        double side = Math.max(mesh.top(), mesh.pitch());
        return new Cost(
                SECONDS_PER_CELL_AND_SQUARED_SIDE * mesh.top() * mesh.pitch() * side * side,
                "Carter's iteration is slow on a mesh of " + mesh.pitch() + " by " + mesh.top() + " cells");
    }

    Cost plus(Cost other) {
        return new Cost(seconds + other.seconds, seconds >= other.seconds ? cause : other.cause);
    }

    Optional<String> notice() {
        if (seconds < LONG) {
            return Optional.empty();
        }
        String time =
                seconds < 100 ? Math.round(seconds / 10) * 10 + " seconds" : Math.round(seconds / 60) + " minutes";
        return Optional.of("about " + time + ", since " + cause);
    }
}
