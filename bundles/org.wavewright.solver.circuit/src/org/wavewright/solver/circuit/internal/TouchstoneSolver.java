package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.block.NetworkTables;
import org.wavewright.core.block.NetworkViews;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.block.Terminations;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.ParameterType;
import org.wavewright.network.References;
import org.wavewright.network.touchstone.Dataset;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.SampledSource;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Shows a Touchstone file: as it is, or against the terminations and at the frequencies that the design asks for. */
public final class TouchstoneSolver implements Solver {
    @Override
    public EClass structureType() {
        return Literals.TOUCHSTONE_NETWORK;
    }

    @Override
    public String method() {
        return "file";
    }

    @Override
    public String title() {
        return "Network data from a file";
    }

    @Override
    public String source() {
        return "IBIS Open Forum, Touchstone File Format Specification";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        Structure structure = analysis.getStructure();
        Dataset dataset = NetworkFiles.open(structure, Literals.TOUCHSTONE_NETWORK__FILE, values);
        Network data = dataset.network();
        NetworkViews views = NetworkViews.of(analysis, data.ports(), values);
        boolean terminated = !structure.getPorts().isEmpty();
        References references = terminated
                ? Terminations.references(structure, data.ports(), values)
                : (frequency, port) -> ownReference(data, frequency, port);
        if (analysis.getSweep() == null) {
            List<Dataset> all = NetworkFiles.datasets(values.file(structure, Literals.TOUCHSTONE_NETWORK__FILE));
            return monitor -> {
                Result.Builder result = show(terminated ? data.renormalized(references) : data, views, references);
                return (all.size() > 1 ? result.table(listing(all)) : result)
                        .warnings(dataset.notes())
                        .build();
            };
        }
        double[] frequencies = Sweeps.frequencies(analysis.getSweep(), values);
        new SampledSource(data).requireCover("its file", frequencies);
        Wiring wiring = TouchstoneBlocks.wiring(Labels.nameOf(structure), new Device.Block(data));
        var reader = new CircuitReader(analysis, values);
        List<BlockLoad> loads = BlockLoad.allOf(structure, reader);
        reader.requireCover(frequencies);
        var warnings = new ArrayList<>(dataset.notes());
        warnings.addAll(reader.warnings());
        if (!data.noise().isEmpty()) {
            warnings.add(
                    "the noise data are dropped, since they are not interpolated; leave out the sweep to keep them");
        }
        var caveats = new Caveats(warnings, List.of(), 0, Optional.empty(), Caveats.structuresOf(reader));
        return new CircuitRun(wiring, references, loads, frequencies, views, caveats, Problem.at(structure, null, ""));
    }

    private static Result.Builder show(Network network, NetworkViews views, References references) {
        Result.Builder result = Result.builder(ErrorEstimate.unknown("the data are as the file gives them"));
        views.addSampledTo(result, network, references);
        if (!network.hasFixedRealReferences()) {
            // S alone says little against references that the table does not show.
            result.table(NetworkTables.parameters(network, ParameterType.Z));
        }
        if (!network.noise().isEmpty()) {
            result.table(NetworkTables.noise(network));
        }
        return result;
    }

    private static Table listing(List<Dataset> datasets) {
        Table.Builder table = Table.builder(
                "datasets",
                "Networks in the file",
                Column.integer("number", "Dataset").asKey(),
                Column.text("label", "State"),
                Column.integer("ports", "Ports"),
                Column.integer("frequencies", "Frequencies"));
        for (int i = 0; i < datasets.size(); i++) {
            Network network = datasets.get(i).network();
            table.row(i + 1, datasets.get(i).label(), network.ports(), network.size());
        }
        return table.build();
    }

    /** Between two samples the reference is taken as linear. */
    private static Complex ownReference(Network data, double frequency, int port) {
        int below = 0;
        int above = data.size() - 1;
        while (above - below > 1) {
            int middle = (below + above) / 2;
            if (data.frequency(middle) <= frequency) {
                below = middle;
            } else {
                above = middle;
            }
        }
        double width = data.frequency(above) - data.frequency(below);
        Complex rise = data.reference(above, port).subtract(data.reference(below, port));
        return data.reference(below, port)
                .add(rise.multiply(width > 0 ? (frequency - data.frequency(below)) / width : 0));
    }
}
