package org.wavewright.solver.circuit.internal;

import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSource;
import org.wavewright.solver.circuit.internal.nodal.CircuitResponse;
import org.wavewright.solver.circuit.internal.nodal.CircuitSolver;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** A circuit as the network of another structure's termination. */
record CircuitSource(Wiring wiring) implements BlockSource {
    private static final Complex REFERENCE = new Complex(50);

    @Override
    public int ports() {
        return wiring.ports().size();
    }

    @Override
    public boolean boundsScattering() {
        return true;
    }

    @Override
    public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
        CircuitResponse response = CircuitSolver.solve(wiring, (frequency, port) -> REFERENCE, frequencies, monitor);
        return new BlockResponse(response.network(), response.error(), response.warnings());
    }
}
