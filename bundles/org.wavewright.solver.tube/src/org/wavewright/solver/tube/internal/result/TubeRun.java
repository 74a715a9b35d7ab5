package org.wavewright.solver.tube.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Result;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.tube.internal.band.BandSampler;
import org.wavewright.solver.tube.internal.band.CircuitWave;
import org.wavewright.solver.tube.internal.pierce.ElectronBeam;
import org.wavewright.solver.tube.internal.pierce.Interaction;
import org.wavewright.solver.tube.internal.pierce.Oscillation;
import org.wavewright.solver.tube.internal.pierce.Stretch;
import org.wavewright.solver.tube.internal.pierce.Tube;

/**
 * Solves a tube over frequency.
 *
 * @param designFrequency in hertz
 * @param frequencies in hertz, ascending; none for the part of the band around the design frequency
 * @param inputPower in watts
 * @param notes warnings that the input alone gives
 */
public record TubeRun(
        Tube tube,
        BandSampler sampler,
        double designFrequency,
        double[] frequencies,
        OptionalDouble inputPower,
        List<String> notes)
        implements Computation {
    private static final List<String> OMISSIONS = List.of(
            "saturation",
            "the beam's spread of velocities and its sideways motion",
            "reflections at ends and severs",
            "oscillation at band edges and on other branches");

    private static final double USUAL_HALF_SPAN = 0.25;
    private static final int USUAL_POINTS = 51;
    private static final int MOST_QUICK_POINTS = 2000;

    /** The error estimate covers the gain down to so many dB below its peak, since it has nulls. */
    private static final double USEFUL_RANGE = 10;

    /** The best voltage is sought this many times C or 1/N around that of synchronism. */
    private static final double VOLTAGE_SEARCH = 4;

    @Override
    public boolean isQuick() {
        return frequencies.length <= MOST_QUICK_POINTS && sampler.isQuick();
    }

    @Override
    public Optional<String> costNotice() {
        return sampler.costNotice();
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the tube", 10);
        double[] wanted = frequencies.length > 0
                ? frequencies
                : Passband.grid(
                        (1 - USUAL_HALF_SPAN) * designFrequency, (1 + USUAL_HALF_SPAN) * designFrequency, USUAL_POINTS);
        Passband passband = Passband.of(sampler, designFrequency, wanted, progress.split(8));
        if (passband.centre().isBackward() && tube.stretches().stream().anyMatch(Stretch::severed)) {
            throw new NoSolutionException(
                    "harmonic " + sampler.order() + " is a backward wave, which cannot pass a sever");
        }
        double[] listed = frequencies.length > 0
                ? frequencies
                : Arrays.stream(wanted)
                        .filter(frequency -> passband.at(frequency).isPresent())
                        .toArray();
        var tables = new TubeTables(tube, passband, listed, progress.split(1));
        Optional<Oscillation> oscillation =
                Oscillation.first(tube, passband.band(), sampler.orders(), progress::checkCanceled);

        Interaction centre = tube.with(passband.centre());
        Result.Builder result = Result.builder(
                        passband.estimate(tables.errorWithin(USEFUL_RANGE), " within 10 dB of the peak"))
                .table(tables.gain())
                .table(tables.waves())
                .table(TubeTables.along(centre))
                .figure("design_gain_db", "Gain at " + Notation.format(designFrequency, "Hz"), centre.gain(), "dB");
        double[] fine = passband.fine(listed);
        if (fine.length > 1) {
            Peak.of(frequency -> tube.with(passband.at(frequency).orElseThrow()).gain(), fine)
                    .addTo(result);
        }
        addVoltages(result, centre);
        addPowers(result, centre);
        oscillation.ifPresent(start -> result.figure(
                        "start_current_a", "Start current of backward-wave oscillation", start.current(), "A")
                .figure(
                        "oscillation_frequency_hz",
                        "Frequency of that oscillation",
                        start.wave().frequency(),
                        "Hz"));
        new TubePlots(tube, passband, sampler.orders()).all(fine).forEach(result::plot);
        return result.warnings(notes)
                .warnings(new TubeWarnings(passband.band(), centre, tables.interactions()).all(oscillation, inputPower))
                .warnings(passband.warnings(sampler.name(), listed))
                .omissions(OMISSIONS)
                .omissions(passband.band().dispersion().omissions())
                .build();
    }

    private void addVoltages(Result.Builder result, Interaction centre) {
        CircuitWave wave = centre.wave();
        result.figure(
                "synchronism", "Beam velocity / phase velocity", tube.beam().speed() / wave.phaseVelocity(), "");
        ElectronBeam.voltageFor(wave.phaseVelocity()).ifPresent(voltage -> {
            result.figure("synchronous_voltage_v", "Synchronous voltage", voltage, "V");
            Interaction inStep = tube.withVoltage(voltage).with(wave);
            double reach = VOLTAGE_SEARCH * Math.max(inStep.c(), 1 / inStep.wavelengths());
            double[] voltages = Arrays.stream(
                            Passband.grid(Math.max(0.5, 1 - reach), 1 + reach + inStep.plasmaRatio(), 81))
                    .flatMap(ratio -> ElectronBeam.voltageFor(ratio * wave.phaseVelocity()).stream())
                    .toArray();
            Peak best = Peak.of(tried -> tube.withVoltage(tried).with(wave).gain(), voltages);
            boolean found = best.position() > voltages[0] && best.position() < voltages[voltages.length - 1];
            if (found && !wave.isBackward()) {
                result.figure("best_voltage_v", "Voltage for the highest gain", best.position(), "V");
            }
        });
    }

    private void addPowers(Result.Builder result, Interaction centre) {
        ElectronBeam beam = tube.beam();
        result.figure("beam_power_w", "Beam power", beam.power(), "W")
                .figure(
                        "current_density_a_per_cm2",
                        "Current density",
                        1e-4 * beam.current() / beam.section().area(),
                        "A/cm^2")
                .figure(
                        "efficiency_estimate_percent",
                        "Efficiency at saturation, rough estimate",
                        100 * centre.efficiencyEstimate(),
                        "%")
                .figure(
                        "saturated_power_estimate_w",
                        "Saturated power, rough estimate",
                        centre.efficiencyEstimate() * beam.power(),
                        "W");
        inputPower.ifPresent(watts -> result.figure(
                "output_power_w", "Small-signal output power", watts * Math.pow(10, centre.gain() / 10), "W"));
    }
}
