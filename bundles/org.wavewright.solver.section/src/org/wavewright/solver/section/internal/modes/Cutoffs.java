package org.wavewright.solver.section.internal.modes;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.numerics.sparse.FrontalLdl;
import org.wavewright.solver.section.internal.element.Assembly;
import org.wavewright.solver.section.internal.element.Form;
import org.wavewright.solver.section.internal.mesh.Domain;

/**
 * The lowest cutoffs of a closed cross-section. There the field is either transverse or axial, and each kind solves a
 * definite eigenproblem.
 */
public final class Cutoffs {
    /** The shift τ, over the inverse square of the size. It must lie below every k0² that is sought. */
    private static final double SHIFT = 1e-4;

    private static final double TOLERANCE = 1e-5;
    private static final int MOST_STEPS = 40;

    /**
     * A mode at its cutoff.
     *
     * @param frequency in hertz, without loss
     * @param field transverse, which for a TM mode is the direction in which it starts to grow
     */
    public record Cutoff(double frequency, boolean isTransverseElectric, ComplexVector field) {}

    private final Model model;
    private final Equations equations;
    private final double shift;
    private final FrontalLdl factors;

    private Cutoffs(Model model, double frequency) {
        this.model = model;
        equations = model.losslessAt(frequency);

        shift = SHIFT / (equations.densest() * Math.pow(Domain.sizeOf(model.domain.core()), 2));
        factors = model.assembly.factorise(
                equations.curls.plus(shift, equations.electric),
                equations.curls.times(Complex.ZERO),
                equations.transverse.plus(shift, equations.axial).times(new Complex(shift)));
    }

    /**
     * Returns so many, from the lowest up; of two that are equal, the TE mode first.
     *
     * @param frequency in hertz, near which they may be expected
     */
    public static List<Cutoff> of(Model model, int count, double frequency) {
        var problem = new Cutoffs(model, frequency);
        return Stream.concat(problem.solve(true, count), problem.solve(false, count))
                .sorted(Comparator.comparingDouble(
                        cutoff -> cutoff.frequency * (cutoff.isTransverseElectric ? 1 - TOLERANCE : 1)))
                .limit(count)
                .toList();
    }

    private Stream<Cutoff> solve(boolean transverse, int count) {
        Form mass = transverse ? equations.electric : equations.axial;
        UnaryOperator<ComplexVector> metric = field -> model.assembly.apply(mass, field);
        Subspace.Operator operator = (field, weighted) -> {
            ComplexVector image = transverse ? filtered(weighted, metric) : axialInverse(weighted);
            return new Assembly.Pair(image, image);
        };
        List<ComplexVector> start = IntStream.range(0, count)
                .mapToObj(model::noise)
                .map(noise -> operator.apply(noise, metric.apply(noise)).e())
                .toList();
        return new Subspace(operator, metric, model.checkpoint)
                .solve(start, (value, share) -> value.abs(), TOLERANCE, MOST_STEPS).stream()
                        .map(ritz -> cutoff(transverse, ritz.image().e()));
    }

    /** By Rayleigh's quotient, with the permittivities of the cutoff itself. */
    private Cutoff cutoff(boolean transverse, ComplexVector field) {
        double stiffness = energy(transverse ? equations.curls : equations.transverse, field);
        Equations own = equations;
        double frequency = 0;
        for (int pass = 0; pass < 3; pass++) {
            frequency =
                    Math.sqrt(stiffness / energy(transverse ? own.electric : own.axial, field)) / Model.wavenumber(1);
            own = model.losslessAt(frequency);
        }
        return new Cutoff(frequency, transverse, field);
    }

    private double energy(Form form, ComplexVector field) {
        return field.conjugateDot(model.assembly.apply(form, field)).getReal();
    }

    /** With T = 1 / (k0² + τ), this is T − τT², which takes the static fields to zero. */
    private ComplexVector filtered(ComplexVector load, UnaryOperator<ComplexVector> metric) {
        var none = new ComplexVector(load.length());
        ComplexVector once =
                model.assembly.solve(factors, new Assembly.Pair(load, none)).e();
        ComplexVector twice = model.assembly
                .solve(factors, new Assembly.Pair(metric.apply(once), none))
                .e();
        return once.add(new Complex(-shift), twice);
    }

    private ComplexVector axialInverse(ComplexVector load) {
        Assembly.Pair solved = model.assembly.solve(factors, new Assembly.Pair(load.times(new Complex(-1)), load));
        return solved.u().add(new Complex(-1), solved.e());
    }
}
