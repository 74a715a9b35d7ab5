package org.wavewright.solver.circuit.internal;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.block.NetworkViews;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.block.Terminations;
import org.wavewright.model.Analysis;
import org.wavewright.model.Circuit;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.values.Values;
import org.wavewright.network.References;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Solves circuits. */
public final class NodalSolver implements Solver {
    /** The most entries of S, ports² × frequencies, whose tables fit in a usual heap. */
    private static final int MOST_ENTRIES = 5_000_000;

    @Override
    public EClass structureType() {
        return Literals.CIRCUIT;
    }

    @Override
    public String method() {
        return "nodal";
    }

    @Override
    public String title() {
        return "Sparse nodal analysis with power waves";
    }

    @Override
    public String source() {
        return "Ho, Ruehli and Brennan (1975); Kurokawa (1965)";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        var circuit = (Circuit) analysis.getStructure();
        var reader = new CircuitReader(analysis, values);
        Wiring wiring = reader.readConnected(circuit);
        int ports = wiring.ports().size();
        References terminations = Terminations.references(circuit, ports, values);
        List<BlockLoad> loads = BlockLoad.allOf(circuit, reader);
        double[] frequencies = frequencies(analysis, reader, values);
        if ((double) ports * ports * frequencies.length > MOST_ENTRIES) {
            throw DesignException.at(
                    analysis,
                    null,
                    ports + " ports at " + frequencies.length + " frequencies exceed the limit of " + MOST_ENTRIES
                            + " S-parameters; use fewer frequencies");
        }
        return new CircuitRun(
                wiring,
                terminations,
                loads,
                frequencies,
                NetworkViews.of(analysis, ports, values),
                Caveats.of(wiring, reader, frequencies.length),
                Problem.at(circuit, null, ""));
    }

    private static double[] frequencies(Analysis analysis, CircuitReader reader, Values values) {
        double[] frequencies = analysis.getSweep() == null
                ? DefaultSweep.of((Circuit) analysis.getStructure(), reader.samples(), values)
                : Sweeps.frequencies(analysis.getSweep(), values);
        reader.requireCover(frequencies);
        return frequencies;
    }
}
