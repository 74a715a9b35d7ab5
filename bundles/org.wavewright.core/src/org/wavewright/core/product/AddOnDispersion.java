package org.wavewright.core.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.periodic.PeriodicCircuit;
import org.wavewright.core.periodic.PeriodicProvider;
import org.wavewright.core.periodic.PeriodicWave;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.Structure;
import org.wavewright.model.values.Values;

/** Makes a dispersion of an add-on's single waves, and names the add-on if they are faulty. */
record AddOnDispersion(PeriodicProvider provider) implements DispersionProvider {
    private static final int MOST_BRANCHES = 100;

    @Override
    public EClass structureType() {
        return provider.structureType();
    }

    @Override
    public String method() {
        return provider.method();
    }

    @Override
    public ProductSource<Dispersion.Request, Dispersion> prepare(Structure structure, Values values) {
        return new Source(provider.read(structure, values), provider.getClass().getName());
    }

    private record Source(PeriodicCircuit circuit, String name)
            implements ProductSource<Dispersion.Request, Dispersion> {
        @Override
        public boolean isQuick(Dispersion.Request request, double tolerance) {
            return circuit.isQuick();
        }

        @Override
        public Dispersion solve(Dispersion.Request request, double tolerance, IProgressMonitor monitor) {
            try {
                return collect(request, tolerance, SubMonitor.convert(monitor));
            } catch (NoSolutionException | IllegalArgumentException | OperationCanceledException promised) {
                throw promised;
            } catch (RuntimeException | LinkageError failure) {
                throw new NoSolutionException(name + " failed: " + failure, failure);
            }
        }

        private Dispersion collect(Dispersion.Request request, double tolerance, SubMonitor progress) {
            var branches = new ArrayList<Dispersion.Branch>();
            var waves = new ArrayList<PeriodicWave>();
            double[] phases = Arrays.stream(request.phases())
                    .filter(phase -> phase > 0 && phase < Math.PI)
                    .toArray();
            boolean more = true;
            for (int branch = 1; more && branch <= Math.min(MOST_BRANCHES, request.branches()); branch++) {
                var points = new ArrayList<Dispersion.Point>();
                more = false;
                for (double phase : phases) {
                    for (PeriodicWave wave : circuit.wave(branch, phase, tolerance, progress.split(0)).stream()
                            .toList()) {
                        Dispersion.Point point = point(phase, wave, request);
                        more |= point.frequency() <= request.highest();
                        if (request.covers(point.frequency())) {
                            points.add(point);
                            waves.add(wave);
                        }
                    }
                }
                branches.add(new Dispersion.Branch(branch, points));
            }
            double error = waves.stream()
                    .mapToDouble(wave -> checked("an error", wave.error()))
                    .max()
                    .orElse(0);
            return new Dispersion(
                    circuit.pitch(),
                    circuit.period(),
                    branches,
                    ErrorEstimate.of(error, "as " + name + " states it"),
                    OptionalDouble.of(error),
                    waves.stream()
                            .flatMap(wave -> wave.warnings().stream())
                            .distinct()
                            .toList(),
                    circuit.omissions());
        }

        private Dispersion.Point point(double phase, PeriodicWave wave, Dispersion.Request request) {
            var harmonics = new ArrayList<Dispersion.Harmonic>();
            request.beam().ifPresent(beam -> {
                for (int order : request.harmonics()) {
                    if (wave.impedance(order, beam.x(), beam.y()).isPresent()) {
                        double mean = beam.mean((x, y) -> checked(
                                "an impedance", wave.impedance(order, x, y).orElse(Double.NaN)));
                        harmonics.add(new Dispersion.Harmonic(order, mean));
                    }
                }
            });
            double velocity = wave.groupVelocity();
            checked("a group velocity", Math.abs(velocity));
            return new Dispersion.Point(
                    phase,
                    checked("a frequency", wave.frequency()),
                    velocity,
                    OptionalDouble.of(checked("an attenuation", wave.attenuation())),
                    harmonics);
        }

        private double checked(String quantity, double value) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new NoSolutionException(name + " gave " + quantity + " of " + value);
            }
            return value;
        }
    }
}
