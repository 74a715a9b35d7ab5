package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.Computation;
import org.wavewright.core.block.NetworkTables;
import org.wavewright.core.block.NetworkViews;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.network.Network;
import org.wavewright.network.ParameterType;
import org.wavewright.network.References;
import org.wavewright.solver.circuit.internal.nodal.BlockSweeps;
import org.wavewright.solver.circuit.internal.nodal.CircuitResponse;
import org.wavewright.solver.circuit.internal.nodal.CircuitSolver;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/**
 * One sweep of a circuit, ready to run.
 *
 * @param origin where to report bad input that shows only while solving
 */
record CircuitRun(
        Wiring wiring,
        References terminations,
        List<BlockLoad> loads,
        double[] frequencies,
        NetworkViews views,
        Caveats caveats,
        Problem origin)
        implements Computation {

    @Override
    public boolean isQuick() {
        return caveats.isQuick(sweeps());
    }

    @Override
    public Optional<String> costNotice() {
        return caveats.costNotice(sweeps(), frequencies.length);
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, caveats.structures().isEmpty() ? 10 : 50);
        BlockSweeps sweeps = sweeps();
        try {
            sweeps.solve(progress.split(caveats.structures().isEmpty() ? 0 : 40));
        } catch (IllegalArgumentException e) {
            throw atOrigin(e);
        }
        References references = references(sweeps);
        CircuitResponse response = solve(frequencies, references, sweeps, progress.split(9));
        for (BlockLoad load : loads) {
            response = load.addTo(response, sweeps, progress.split(0));
        }
        return result(response, references, points -> solve(points, references, sweeps, progress.split(0)));
    }

    private BlockSweeps sweeps() {
        var sweeps = new BlockSweeps();
        if (!caveats.structures().isEmpty()) {
            sweeps.add(wiring, frequencies);
            double[] positive = Arrays.stream(frequencies).filter(f -> f > 0).toArray();
            if (positive.length > 0) {
                loads.forEach(load -> sweeps.add(load.wiring(), positive));
            }
        }
        return sweeps;
    }

    private References references(BlockSweeps sweeps) {
        References references = terminations;
        for (BlockLoad load : loads) {
            references = load.within(references, sweeps);
        }
        return references;
    }

    private Result result(CircuitResponse response, References references, Function<double[], CircuitResponse> solver) {
        Network network = response.network();
        int output = Math.min(1, network.ports() - 1);
        double[] delays = new double[network.size()];
        Arrays.setAll(delays, point -> response.delay(point, output, 0));
        Result.Builder result = Result.builder(response.error())
                .warnings(caveats.warnings())
                .warnings(response.warnings())
                .warnings(response.interpolated())
                .omissions(caveats.omissions());
        views.addTo(result, network, delays, references)
                .table(NetworkTables.parameters(network, ParameterType.Y))
                .table(NetworkTables.parameters(network, ParameterType.Z));
        if (network.ports() > 2) {
            result.table(delayTable(response));
        }
        long undefined = IntStream.range(0, delays.length)
                .filter(point -> Double.isNaN(delays[point]))
                .filter(point -> network.frequency(point) > 0
                        || network.s(point, output, 0).abs() == 0)
                .count();
        if (undefined > 0) {
            result.warning("S" + (output + 1) + "1 is zero, to within rounding, at " + undefined + " of "
                    + delays.length + " frequencies; it has no delay there");
        }
        if (network.ports() == 2) {
            new BandFigures(solver).addTo(result, network);
        }
        return result.build();
    }

    private CircuitResponse solve(
            double[] points, References references, BlockSweeps sweeps, IProgressMonitor monitor) {
        try {
            return CircuitSolver.solve(wiring, references, points, sweeps, monitor);
        } catch (IllegalArgumentException e) {
            throw atOrigin(e);
        }
    }

    private DesignException atOrigin(IllegalArgumentException cause) {
        return DesignException.inFile(origin.file(), origin.line(), origin.message() + cause.getMessage());
    }

    private static Table delayTable(CircuitResponse response) {
        int ports = response.network().ports();
        var columns = new ArrayList<>(
                List.of(Column.number("frequency_hz", "Frequency", "Hz").asKey()));
        for (int i = 0; i < ports * ports; i++) {
            String indices = (i / ports + 1) + "_" + (i % ports + 1);
            columns.add(Column.number("delay" + indices + "_s", "Delay of S" + indices.replace('_', ','), "s"));
        }
        Table.Builder table = Table.builder("delays", "Group delays", columns);
        for (int point = 0; point < response.network().size(); point++) {
            @Nullable Object[] row = new @Nullable Object[columns.size()];
            row[0] = response.network().frequency(point);
            for (int i = 0; i < ports * ports; i++) {
                double delay = response.delay(point, i / ports, i % ports);
                row[i + 1] = Double.isNaN(delay) ? OptionalDouble.empty() : OptionalDouble.of(delay);
            }
            table.row(row);
        }
        return table.build();
    }
}
