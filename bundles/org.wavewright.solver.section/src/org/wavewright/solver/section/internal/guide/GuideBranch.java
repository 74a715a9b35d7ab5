package org.wavewright.solver.section.internal.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.core.product.GuideModes;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.element.Probe;
import org.wavewright.solver.section.internal.modes.BandFit;
import org.wavewright.solver.section.internal.modes.Branch;
import org.wavewright.solver.section.internal.modes.Equations;
import org.wavewright.solver.section.internal.modes.Loss;
import org.wavewright.solver.section.internal.modes.ModeField;
import org.wavewright.solver.section.internal.modes.Model;
import org.wavewright.solver.section.internal.modes.OrderRefinement;
import org.wavewright.solver.section.internal.modes.Wave;

/**
 * One mode of a guide over a band. What is fitted passes smoothly through the cutoff: β² with perfect metal, the squared
 * voltage, and what each dielectric and each surface adds to γ².
 */
public final class GuideBranch {
    /** Near a cutoff the error of β² counts against this share of k0². */
    private static final double LEAST_PERMITTIVITY = 0.2;

    /** A mode whose V²/B is less has no voltage on its path. */
    private static final double NO_VOLTAGE = 1e-4;

    /** Losses may have ten times the error of the rest. */
    private static final double WEIGHT_OF_LOSS = 0.1;

    /** An open guide's mode is followed down in steps that leave this share of the way, until this near the bottom. */
    private static final double APPROACH = 0.6;

    private static final double NEAREST = 0.02;

    private static final int FIRST_MATERIAL = 2;

    /**
     * Where a mode is known.
     *
     * @param family in words
     * @param cutoff in hertz
     * @param frequency in hertz, of the wave
     */
    record Seed(String family, double cutoff, double frequency, Wave wave) {}

    private final Model model;
    private final Seed seed;
    private final Branch branch;
    private final int materials;
    private final Optional<BandFit> fit;

    /** @param band none if the mode is wanted at no frequency */
    GuideBranch(SectionShapes shapes, Model model, Seed seed, Optional<Span> band, double tolerance) {
        this.model = model;
        this.seed = seed;
        materials = model.domain().materials().size();
        branch = new Branch(model, seed.frequency, List.of(seed.wave), 0.01 * tolerance, true);
        fit = band.map(span -> {
            Function<ComplexVector, Complex> voltage = field -> Complex.ZERO;
            if (!model.domain().isOpen()) {
                VoltagePath path = VoltagePath.of(shapes, model, seed.wave.e());
                voltage = new Probe(model.space()).line(path.upright(), path.position());
            } else {
                // The field spreads ever faster on the way down to its onset.
                for (double left = span.length() * APPROACH; left > NEAREST * span.low(); left *= APPROACH) {
                    branch.at(span.low() + left);
                }
            }
            Function<ComplexVector, Complex> along = voltage;
            return new BandFit(
                    span,
                    model.domain().materials().stream().anyMatch(MaterialModel::isDispersive),
                    frequency -> sample(frequency, along),
                    this::distance,
                    OrderRefinement.SHARE_OF_FIT * tolerance);
        });
    }

    public String family() {
        return seed.family;
    }

    /** In hertz, without loss. */
    public double cutoff() {
        return seed.cutoff;
    }

    /** Whether it was solved at a frequency in hertz. */
    public boolean covers(double frequency) {
        return fit.isPresent() && fit.get().band().contains(frequency);
    }

    /** At a frequency that it {@link #covers}. */
    public GuideModes.Point at(double frequency) {
        ComplexMatrix row = fit.orElseThrow().at(frequency).get(0);
        Complex squared = row.get(0, 0).negate();
        var dielectrics = new LinkedHashMap<String, Double>();
        for (int material = 0; material < materials; material++) {
            if (row.real(0, FIRST_MATERIAL + material) != 0) {
                String name = Loss.DIELECTRIC + model.domain().nameOf(material);
                dielectrics.merge(name, row.real(0, FIRST_MATERIAL + material), Double::sum);
            }
        }
        var weights = new LinkedHashMap<String, Double>();
        List<Surface> surfaces = model.domain().surfaces();
        double inDielectrics = squared.getImaginary();
        for (int number = 0; number < surfaces.size(); number++) {
            Surface surface = surfaces.get(number);
            Complex shape = wallShape(row, number, frequency);
            Complex change = shape.multiply(surface.impedance(frequency));
            double ofFinish = shape.multiply(surface.excessImpedance(frequency)).getImaginary();
            squared = squared.add(change);
            weights.merge(Loss.WALLS, change.getImaginary() - ofFinish, Double::sum);
            if (!surface.finish().isSmooth()) {
                weights.merge(ConductorImpedance.FINISH, ofFinish, Double::sum);
            }
        }
        Loss.share(weights, inDielectrics, dielectrics);
        Complex gamma = new Complex(squared.getReal(), Math.abs(squared.getImaginary())).sqrt();
        if (frequency <= seed.cutoff || row.real(0, 0) <= 0) {
            return new GuideModes.Point(frequency, gamma, OptionalDouble.empty(), Map.of());
        }
        var losses = new LinkedHashMap<String, Double>();
        Loss.share(losses, gamma.getReal(), weights);
        OptionalDouble impedance = row.get(0, 1).abs() < NO_VOLTAGE
                ? OptionalDouble.empty()
                : OptionalDouble.of(series(frequency, row).divide(gamma).getReal());
        return new GuideModes.Point(frequency, gamma, impedance, losses);
    }

    /** The impedance and admittance per metre of the line that has the mode's γ and its V²/2P, at a frequency in hertz. */
    public List<ComplexMatrix> seriesAndShunt(double frequency) {
        ComplexMatrix row = fit.orElseThrow().at(frequency).get(0);
        if (row.get(0, 1).abs() < NO_VOLTAGE) {
            throw new NoSolutionException("the guide's first mode has no voltage from wall to wall, and so no ports");
        }
        Complex series = series(frequency, row);
        Complex gamma = at(frequency).gamma();
        return List.of(
                ComplexMatrix.diagonal(series),
                ComplexMatrix.diagonal(gamma.multiply(gamma).divide(series)));
    }

    /** The field at a frequency in hertz above the cutoff. */
    public ModeField field(double frequency) {
        return new ModeField(model, frequency, branch.at(frequency).get(0));
    }

    /** That of the fit, and that of an open guide's frame, which reflects what reaches it at the bottom of the band. */
    double ownError() {
        if (fit.isEmpty() || !model.domain().isOpen()) {
            return fit.map(BandFit::error).orElse(0.0);
        }
        double lowest = fit.get().band().low();
        double squared = fit.get().at(lowest).get(0).real(0, 0);
        double beside = Math.max(1, model.surfaceWave(lowest));
        double decay = Math.sqrt(Math.max(0, squared - beside * Math.pow(Model.wavenumber(lowest), 2)));
        double margin = model.domain().margin();
        return fit.get().error() + 4 * Math.pow(decay + 1 / margin, 2) / squared * Math.exp(-2 * decay * margin);
    }

    OptionalDouble firstDoubt() {
        return branch.firstDoubt();
    }

    double distanceTo(GuideBranch other) {
        double largest = Math.abs(cutoff() / other.cutoff() - 1);
        for (int i = 0; i <= 8 && fit.isPresent(); i++) {
            Span band = fit.get().band();
            double frequency = band.high() - band.length() * i / 8;
            if (other.covers(frequency)) {
                largest = Math.max(
                        largest,
                        distance(
                                frequency,
                                fit.get().at(frequency),
                                other.fit.orElseThrow().at(frequency)));
            }
        }
        return largest;
    }

    private static Complex series(double frequency, ComplexMatrix row) {
        return new Complex(0, 2 * Math.PI * frequency * PhysicalConstants.MU_0 * row.real(0, 1));
    }

    private Complex wallShape(ComplexMatrix row, int surface, double frequency) {
        double shape = row.real(0, FIRST_MATERIAL + materials + surface);
        return new Complex(0, shape / (Model.wavenumber(frequency) * PhysicalConstants.ETA_0));
    }

    /** The walls add jk0 (Zs/η0) ∮ (λ un² + curl² u / k0²) / B to γ² (R. E. Collin, <i>Field Theory of Guided Waves</i>, 5.3). */
    private List<ComplexMatrix> sample(double frequency, Function<ComplexVector, Complex> voltage) {
        Equations equations = model.at(frequency);
        List<Wave> waves = branch.at(frequency);
        Wave wave = waves.get(0);
        int surfaces = model.domain().surfaces().size();
        double squared = Math.pow(equations.wavenumber(), 2);
        Complex betaSquared = wave.value().multiply(squared);
        Complex b = equations.b(wave);
        var row = new ComplexMatrix(1, FIRST_MATERIAL + materials + surfaces);
        row.set(0, 0, betaSquared.getReal(), equations.isReal() ? 0 : betaSquared.getImaginary());
        Complex volts = voltage.apply(wave.e());
        row.set(0, 1, volts.multiply(volts).divide(b));
        for (int material = 0; material < materials; material++) {
            Complex own = equations.dissipation(material, waves).get(0, 0);
            row.set(0, FIRST_MATERIAL + material, own.multiply(squared).divide(b));
        }
        for (int surface = 0; surface < surfaces; surface++) {
            Complex along = model.walls().alongZ(surface, List.of(wave.u())).get(0, 0);
            Complex around = model.walls().around(surface, List.of(wave.u())).get(0, 0);
            row.set(
                    0,
                    FIRST_MATERIAL + materials + surface,
                    along.multiply(betaSquared).add(around).divide(b));
        }
        return List.of(row);
    }

    private double distance(double frequency, List<ComplexMatrix> first, List<ComplexMatrix> second) {
        ComplexMatrix one = first.get(0);
        ComplexMatrix change = one.minus(second.get(0));
        double scale = Math.max(one.get(0, 0).abs(), LEAST_PERMITTIVITY * Math.pow(Model.wavenumber(frequency), 2));
        double ofPhase = change.get(0, 0).abs() / scale;
        double ofVoltage = change.get(0, 1).abs() / Math.max(one.get(0, 1).abs(), 100 * NO_VOLTAGE);
        double walls = 0;
        double ofWalls = 0;
        for (int column = FIRST_MATERIAL + materials; column < one.columns(); column++) {
            walls += one.get(0, column).abs();
            ofWalls += change.get(0, column).abs();
        }
        return Math.max(Math.max(ofPhase, ofVoltage + ofPhase / 2), walls == 0 ? 0 : WEIGHT_OF_LOSS * ofWalls / walls);
    }
}
