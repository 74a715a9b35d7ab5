package org.wavewright.solver.section.internal.line;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.Steps;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.BoundModes;
import org.wavewright.solver.section.internal.modes.Cutoffs;
import org.wavewright.solver.section.internal.modes.Loss;
import org.wavewright.solver.section.internal.modes.ModeField;
import org.wavewright.solver.section.internal.modes.OrderRefinement;

/**
 * A line with signal conductors, from DC to the top of a band. The field is solved with perfect metal. To its series
 * impedance is added what the metal has without displacement current, and what its surface has more as the current moves
 * with frequency. That last part vanishes towards DC, so there is no seam.
 */
public final class FullWaveLine {
    private static final double SQUARED_IMPEDANCE = PhysicalConstants.ETA_0 * PhysicalConstants.ETA_0;

    /** A loss tangent below this is noise, which may be negative. */
    private static final double ROUNDING = 1e-15;

    private final SectionShapes shapes;
    private final Runnable checkpoint;
    private final Domain domain;
    private final OrderRefinement<PerfectLine> refined;
    private final PerfectLine perfect;
    private final Optional<ConductorImpedance> metal;
    private final OptionalDouble leakage;
    private final Mirror mirror;
    private final ComplexMatrix none;
    private final double tolerance;

    /**
     * @param band in hertz, above zero; zero itself may be asked for as well
     * @param metal none if it is perfect
     */
    public FullWaveLine(
            SectionShapes shapes,
            Span band,
            Optional<ConductorImpedance> metal,
            double tolerance,
            IProgressMonitor monitor) {
        this.shapes = shapes;
        this.metal = metal;
        checkpoint = Steps.checkpoint(monitor);
        this.tolerance = tolerance;
        int signals = shapes.signals().size();
        domain = Domain.ofLine(shapes, band.high(), tolerance, checkpoint);
        Optional<DoubleFunction<Complex>> detuning = metal.flatMap(known -> PlateDetuning.of(shapes, domain, known));
        var solved = new ArrayDeque<PerfectLine>();
        refined = OrderRefinement.of(
                domain,
                0,
                tolerance,
                (model, aim) -> {
                    solved.add(PerfectLine.of(model, signals, band, aim, detuning, Optional.ofNullable(solved.poll())));
                    return solved.element();
                },
                PerfectLine::distanceTo,
                line -> line.fit.error(),
                monitor);
        perfect = refined.solution();
        leakage = perfect.leakage();
        mirror = Mirror.of(domain.partition(), signals, domain.core().width());
        none = new ComplexMatrix(signals, signals);
    }

    public Domain domain() {
        return domain;
    }

    public boolean isSymmetricPair() {
        return mirror.isPair();
    }

    /** Whether some metal is at the voltage of other metal that it does not touch. */
    public boolean hasLoosePieces() {
        return perfect.model.space().mesh().terminalCount() > none.rows();
    }

    /** Of the effective permittivities and impedances. */
    public ErrorEstimate error() {
        double ofMetal = metal.map(ConductorImpedance::errorEstimate).orElse(0.0);
        return ErrorEstimate.of(Math.max(refined.error(), ofMetal), refined.basis());
    }

    public List<String> warnings() {
        List<String> warnings = OrderRefinement.warnings(refined.error(), tolerance, perfect.branch.firstDoubt());
        metal.ifPresent(known -> warnings.addAll(known.warnings()));
        return warnings;
    }

    /** The frequency in hertz from which a mode leaks into the layers at the side, if that lies in the band or below. */
    public OptionalDouble leakage() {
        return leakage;
    }

    /** The frequency in hertz at which one more mode sets in. An open line may bind none as far as its mesh can tell. */
    public OptionalDouble nextMode() {
        double top = perfect.fit.band().high();
        if (!domain.isOpen()) {
            return OptionalDouble.of(Cutoffs.of(refined.model(), 1, top).get(0).frequency());
        }
        // Without a wall, all conductors together bind a wave at any frequency, as a coated wire does.
        int known = perfect.model.space().mesh().terminalCount() + (Domain.hasWall(shapes) ? 0 : 1);
        return new BoundModes(shapes, domain, top, checkpoint).onset(known + 1);
    }

    public PerMetre at(double frequency) {
        Parts parts = new Parts(frequency);
        double omega = 2 * Math.PI * frequency;
        ComplexMatrix l = parts.inductance.times(PhysicalConstants.MU_0, 0);
        ComplexMatrix c = parts.capacitance.times(PhysicalConstants.EPSILON_0, 0);
        if (frequency > 0) {
            l = l.plus(parts.series.times(0, -1 / omega));
            c = c.plus(parts.shunt.times(0, -1 / omega));
        }
        ComplexMatrix r = LineSample.imaginary(l).times(-omega, 0);
        if (metal.isPresent()) {
            r = r.plus(ComplexMatrix.of(metal.get().resistance(frequency)));
            l = l.plus(ComplexMatrix.of(metal.get().internalInductance(frequency)));
        }
        ComplexMatrix g = LineSample.imaginary(c).times(-omega, 0);
        return new PerMetre(
                frequency,
                mirror.restore(r),
                mirror.restore(LineSample.real(l)),
                g.norm() < ROUNDING * omega * c.norm() ? none : mirror.restore(g),
                mirror.restore(LineSample.real(c)));
    }

    /**
     * The modes at each of some rising frequencies above zero. They are in order of falling impedance at the highest, and
     * keep their identity from there down.
     */
    public List<List<LineWave>> modes(List<PerMetre> points) {
        var all = new ArrayDeque<List<LineWave>>();
        for (int i = points.size() - 1; i >= 0; i--) {
            checkpoint.run();
            List<LineWave> waves = LineWave.of(points.get(i), checkpoint);
            if (mirror.isPair()) {
                waves.sort(Comparator.comparingDouble(wave -> wave.voltages()
                        .get(0, 0)
                        .subtract(wave.voltages().get(1, 0))
                        .abs()));
            } else if (!all.isEmpty()) {
                waves = LineWave.inOrderOf(all.getFirst(), waves);
            }
            all.addFirst(waves);
        }
        return List.copyOf(all);
    }

    /** For each of the modes at a frequency in hertz, its attenuation in Np/m by cause. */
    public List<Map<String, Double>> losses(double frequency, List<LineWave> waves) {
        Parts parts = new Parts(frequency);
        var resistances = new LinkedHashMap<String, ComplexMatrix>();
        metal.ifPresent(known -> known.causes().forEach(cause -> {
            boolean named = cause.equals(ConductorImpedance.PLANES) || cause.equals(ConductorImpedance.FINISH);
            resistances.merge(
                    named ? cause : Loss.CONDUCTORS,
                    ComplexMatrix.of(known.resistance(cause, frequency)),
                    ComplexMatrix::plus);
        }));
        return waves.stream().map(wave -> parts.losses(wave, resistances)).toList();
    }

    /** The field of one of the modes at a frequency in hertz. */
    public ModeField field(double frequency, LineWave wave) {
        return new ModeField(perfect.model, frequency, perfect.wave(frequency, wave.voltages()));
    }

    /** What the field gives at one frequency. */
    private final class Parts {
        private final double frequency;
        private final LineSample sample;
        private final boolean leaks;
        private ComplexMatrix inductance;
        private ComplexMatrix capacitance;
        private ComplexMatrix series = none;
        private ComplexMatrix shunt = none;

        Parts(double frequency) {
            this.frequency = frequency;
            sample = perfect.at(frequency);
            inductance = sample.inductance();
            capacitance = sample.capacitance();
            ComplexMatrix bound = LineSample.real(capacitance);
            for (int material = 0; material < sample.materials(); material++) {
                bound = bound.plus(sample.dissipation(material).times(0, -1));
            }
            ComplexMatrix gain = inductance
                    .times(capacitance)
                    .minus(LineSample.real(inductance).times(bound));
            leaks = frequency >= leakage.orElse(Double.POSITIVE_INFINITY)
                    && IntStream.range(0, none.rows())
                                    .mapToDouble(i -> gain.imaginary(i, i))
                                    .sum()
                            < 0;
            if (perfect.model.absorbs()) {
                // A leaky wave's power is complex, which would give a negative R. Its γ is kept, and all its loss put
                // in G.
                inductance = LineSample.real(inductance);
                capacitance =
                        leaks ? bound.plus(LineSample.symmetric(inductance.lu().solve(gain))) : bound;
            }
            for (int surface = 0; surface < domain.surfaces().size(); surface++) {
                Complex impedance = domain.surfaces().get(surface).impedance(frequency);
                ComplexMatrix moved = sample.seriesShape(surface).minus(perfect.direct.seriesShape(surface));
                series = series.plus(moved.times(impedance.getReal(), impedance.getImaginary()));
                Complex admittance = impedance.divide(SQUARED_IMPEDANCE);
                shunt = shunt.plus(sample.shuntShape(surface).times(admittance.getReal(), admittance.getImaginary()));
            }
        }

        Map<String, Double> losses(LineWave wave, Map<String, ComplexMatrix> resistances) {
            var metals = new LinkedHashMap<String, Double>();
            resistances.forEach((cause, resistance) -> metals.put(cause, wave.attenuation(resistance, none)));
            double inMetal =
                    metals.values().stream().mapToDouble(Double::doubleValue).sum()
                            + wave.attenuation(LineSample.real(series), LineSample.real(shunt));
            var dielectrics = new LinkedHashMap<String, Double>();
            for (int material = 0; material < sample.materials(); material++) {
                if (sample.dissipation(material).norm() > 0) {
                    double own = wave.attenuation(none, sample.dissipation(material));
                    dielectrics.merge(
                            Loss.DIELECTRIC + domain.nameOf(material),
                            own * 2 * Math.PI * frequency * PhysicalConstants.EPSILON_0,
                            Double::sum);
                }
            }
            double rest = wave.gamma().getReal() - inMetal;
            double inDielectrics = leaks
                    ? Math.min(
                            rest,
                            dielectrics.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .sum())
                    : rest;
            var causes = new LinkedHashMap<String, Double>();
            Loss.share(causes, inMetal, metals);
            Loss.share(causes, inDielectrics, dielectrics);
            if (leakage.isPresent()) {
                causes.put(Loss.LEAKAGE, leaks ? rest - (dielectrics.isEmpty() ? 0 : inDielectrics) : 0);
            }
            return causes;
        }
    }
}
