package org.wavewright.core.block;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.measure.MissingMeasurements;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.Measurement;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.ParameterType;
import org.wavewright.network.References;
import org.wavewright.network.SampledDelay;

/** Adds the standard tables and plots of a network to a result, with the analysis's Touchstone measurements over them. */
public final class NetworkViews {
    private final String name;
    private final List<MeasuredNetwork> measurements;
    private final List<String> notes;

    private NetworkViews(String name, List<MeasuredNetwork> measurements, List<String> notes) {
        this.notes = notes;
        this.name = name;
        this.measurements = measurements;
    }

    /**
     * Reads the measurements; call it while preparing. The result holds no reference to the model.
     *
     * @param ports how many ports the computed network will have
     * @throws DesignException if a file cannot be read or has another number of ports
     */
    public static NetworkViews of(Analysis analysis, int ports, Values values) {
        var measurements = new ArrayList<MeasuredNetwork>();
        var notes = new ArrayList<String>();
        for (Measurement measurement : analysis.getMeasurements()) {
            if (MeasuredCurve.isNetwork(measurement) && !MissingMeasurements.lacksFile(measurement)) {
                measurements.add(MeasuredNetwork.read(measurement, ports, values));
                notes.addAll(NetworkFiles.open(measurement, Literals.MEASUREMENT__FILE, values)
                        .notes());
            }
        }
        return new NetworkViews(Labels.nameOf(analysis.getStructure()), measurements, notes);
    }

    /**
     * Adds the tables "response" and "s_parameters" of {@link NetworkTables}, the plots "magnitude", "phase", "delay" and
     * "smith", and the network itself.
     *
     * @param delays of S21, or of a one-port's S11, in seconds; NaN where there is none
     * @param references those of the network, to which measurements are renormalised
     */
    public Result.Builder addTo(Result.Builder result, Network network, double[] delays, References references) {
        Table response = NetworkTables.response(network, delays);
        result.table(response).table(NetworkTables.parameters(network, ParameterType.S));
        return addPlots(result, network, response, references);
    }

    /**
     * The same for a network known only by its samples, whose table therefore comes first. It warns if they are too sparse
     * to give the delay.
     */
    public Result.Builder addSampledTo(Result.Builder result, Network network, References references) {
        Table response = NetworkTables.response(network, sampledDelays(network, "", result));
        result.table(NetworkTables.parameters(network, ParameterType.S)).table(response);
        return addPlots(result, network, response, references);
    }

    private Result.Builder addPlots(Result.Builder result, Network network, Table response, References references) {
        result.network(name, network).warnings(notes);
        var plots = new NetworkPlots(network);
        plots.add(network, response, "", network.size() > 1 ? Trace.Style.LINE : Trace.Style.MARKERS);
        for (MeasuredNetwork measurement : measurements) {
            measurement.compare(network, references, response, plots, result);
        }
        plots.addTo(result);
        return result;
    }

    static double[] sampledDelays(Network network, String where, Result.Builder result) {
        if (network.size() < 2) {
            return new double[] {Double.NaN};
        }
        NetworkEntry main = NetworkEntry.main(network);
        var delay = new SampledDelay(network, main.row(), main.column());
        delay.warning().ifPresent(warning -> result.warning(main.label() + where + ": " + warning));
        return delay.seconds();
    }
}
