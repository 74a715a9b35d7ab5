package org.wavewright.solver.meander.internal;

import org.wavewright.core.run.RunTime;
import org.wavewright.solver.meander.internal.capacitance.CarterMesh;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.result.Request;

/** Guesses how long a run takes on one core. */
final class MeanderCost {
    /** Besides those listed, for the plots and the stop band. */
    private static final int FURTHER_PHASES = 120;
    /** Each wave needs φ and π - φ, and their neighbours for the group velocity. */
    private static final int CAPACITANCES_PER_PHASE = 4;
    /** Fitted: Gauss-Seidel iteration needs some side² sweeps. */
    private static final double SECONDS_PER_CELL_AND_SQUARED_SIDE = 4e-8;

    private MeanderCost() {}

    static RunTime ofSpectral(Request request) {
        return ofSpectral(
                request.meander().array(),
                CAPACITANCES_PER_PHASE * (request.degrees().size() + FURTHER_PHASES));
    }

    static RunTime ofSpectral(StripArray array, int phases) {
        return new RunTime(
                phases * SpectralCapacitance.secondsPerPhase(array),
                "a thin layer or a narrow gap needs a long series at each of some " + phases + " phases");
    }

    static RunTime ofRelaxation(CarterMesh mesh) {
        double side = Math.max(mesh.top(), mesh.pitch());
        return new RunTime(
                SECONDS_PER_CELL_AND_SQUARED_SIDE * mesh.top() * mesh.pitch() * side * side,
                "Carter's iteration is slow on a mesh of " + mesh.pitch() + " by " + mesh.top() + " cells");
    }
}
