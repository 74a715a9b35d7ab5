package org.wavewright.solver.section.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.numerics.sparse.FrontalLdl;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.solver.section.internal.element.Assembly;
import org.wavewright.solver.section.internal.element.Form;
import org.wavewright.solver.section.internal.element.Vectors;

/**
 * The modes at one frequency solve A x = λ B x, with A = ∫ e·εe − curl² u / k0² and B = ∫ u·u − k0² εz φ² (J.-F. Lee, D.-K.
 * Sun and Z. J. Cendes, IEEE Trans. MTT 39 (1991) 1262). The shifted inverse is taken as an operator on e alone, and so has
 * none of that pencil's solutions without a transverse field.
 */
public final class Equations {
    private static final int MOST_STEPS = 8;
    private static final int MOST_BLIND_STEPS = 60;

    /** How far a shift stays from an eigenvalue, relatively. */
    private static final double BESIDE = 1e-4;

    /** A mode has kept its identity if this much of its squared field lies among the fields that it was followed from. */
    private static final double SAME_MODE = 0.8;

    /**
     * Some modes.
     *
     * @param isSure whether they have converged, and are plainly those that were sought
     */
    public record Found(List<Wave> waves, boolean isSure) {}

    private final Model model;
    private final double wavenumber;
    private final List<Permittivity> materials;
    final Form electric;
    final Form curls;
    final Form transverse;
    final Form axial;

    Equations(Model model, double wavenumber, List<Permittivity> materials, Complex detuning) {
        this.model = model;
        this.wavenumber = wavenumber;
        this.materials = materials;
        electric = model.forms.scaledAtDistance(model.forms.transverse(materials::get), detuning);
        curls = model.forms.curls();
        transverse = model.forms.transverse();
        axial = model.forms.scaledAtDistance(model.forms.axial(materials::get), detuning);
    }

    public double wavenumber() {
        return wavenumber;
    }

    /** The highest real permittivity, which no eigenvalue exceeds. */
    public double densest() {
        return materials.stream()
                .flatMap(Equations::axes)
                .mapToDouble(Complex::getReal)
                .max()
                .orElseThrow();
    }

    public boolean isLossy(int material) {
        return axes(materials.get(material)).anyMatch(value -> value.getImaginary() != 0);
    }

    /** Whether all its forms are real. */
    public boolean isReal() {
        return !model.absorbs() && IntStream.range(0, materials.size()).noneMatch(this::isLossy);
    }

    /** The modes that some transverse fields are nearest to, whose eigenvalues lie near a shift. */
    public Found follow(List<ComplexVector> fields, Complex shift, double tolerance) {
        List<Subspace.Ritz> found =
                subspace(inverse(shift)).solve(fields, (value, share) -> share, tolerance, MOST_STEPS);
        if (found.size() < fields.size()) {
            throw new NoSolutionException("two modes of the cross-section cannot be told apart");
        }
        List<Wave> waves = waves(found, shift);
        boolean isSure = found.stream().allMatch(ritz -> ritz.share() >= SAME_MODE);
        for (int i = 0; i < waves.size(); i++) {
            if (found.get(i).residual() > tolerance) {
                // A mode among many others, as one that leaks is, needs a shift of its own.
                Complex own = waves.get(i)
                        .value()
                        .add(new Complex(0, BESIDE * (1 + waves.get(i).value().abs())));
                List<Subspace.Ritz> alone = subspace(inverse(own))
                        .solve(List.of(waves.get(i).e()), (value, share) -> share, tolerance, 2 * MOST_STEPS);
                isSure &= alone.get(0).residual() <= tolerance && alone.get(0).share() >= SAME_MODE;
                waves.set(i, waves(alone, own).get(0));
            }
        }
        return new Found(waves, isSure);
    }

    /** At a frequency so low that all others are far below cutoff, the modes of the terminals. */
    public List<Wave> quasiStatic() {
        var shift = new Complex(2 * densest());
        Subspace.Operator inverse = inverse(shift);
        var fields = new ArrayList<ComplexVector>();
        for (int terminal = 0; terminal < model.space().mesh().terminalCount(); terminal++) {
            var field = new ComplexVector(model.space().size());
            field.re()[model.space().terminal(terminal)] = 1;
            for (int pass = 0; pass < 2; pass++) {
                field = inverse.apply(field, model.assembly.apply(transverse, field))
                        .e();
            }
            fields.add(field);
        }
        return waves(subspace(inverse).solve(fields, (value, share) -> share, 1, 1), shift);
    }

    /** The modes of the highest eigenvalues, from the highest down. */
    public List<Wave> slowest(int count, double tolerance) {
        var shift = new Complex(1.001 * densest());
        Subspace.Operator inverse = inverse(shift);
        List<ComplexVector> start = IntStream.range(0, count)
                .mapToObj(model::noise)
                .map(noise -> inverse.apply(noise, noise).e())
                .toList();
        return waves(subspace(inverse).solve(start, (value, share) -> value.abs(), tolerance, MOST_BLIND_STEPS), shift);
    }

    /** If there is no loss, how many eigenvalues exceed a positive one: by Sylvester's law of inertia, with none missed. */
    int countAbove(double value) {
        return model.space().size() - factorise(new Complex(value)).negativePivots();
    }

    /** The form A of each two of some waves. */
    public ComplexMatrix a(List<Wave> waves) {
        return products(electric.plus(-1 / (wavenumber * wavenumber), curls), waves, Wave::e);
    }

    /** B times a wave. With u it gives the form B; at a terminal it is the current, times η0 / √λ. */
    public ComplexVector flux(Wave wave) {
        return model.assembly.apply(transverse, wave.u());
    }

    /** k0² ∫ εz φ, with each function. */
    public ComplexVector axialFlux(Wave wave) {
        return model.assembly.apply(axial, wave.phi()).times(new Complex(wavenumber * wavenumber));
    }

    /** The form B of a wave with itself, which is its ∫ E × H times η0 / √λ. */
    public Complex b(Wave wave) {
        return flux(wave).dot(wave.u()).subtract(axialFlux(wave).dot(wave.phi()));
    }

    /** The part of the form B that lies far to the sides, for each two of some waves. */
    public ComplexMatrix distantB(List<Wave> waves) {
        UnaryOperator<Form> distant = form -> form.plus(-1, model.forms.scaledAtDistance(form, Complex.ZERO));
        return products(distant.apply(transverse), waves, Wave::u)
                .minus(products(distant.apply(axial), waves, Wave::phi).times(wavenumber * wavenumber, 0));
    }

    /** ∫ ε″ E·E over one material, for each two of some waves of about the same speed. */
    public ComplexMatrix dissipation(int material, List<Wave> waves) {
        if (!isLossy(material)) {
            return new ComplexMatrix(waves.size(), waves.size());
        }
        Permittivity own = partOf(materials.get(material), value -> -value.getImaginary());
        IntFunction<Permittivity> alone = each -> each == material ? own : Permittivity.isotropic(Complex.ZERO);
        Complex betaSquared = waves.get(0).value().multiply(wavenumber * wavenumber);
        return products(model.forms.transverse(alone), waves, Wave::e)
                .plus(products(model.forms.axial(alone).times(betaSquared), waves, Wave::phi));
    }

    static Permittivity partOf(Permittivity whole, ToDoubleFunction<Complex> part) {
        return new Permittivity(
                new Complex(part.applyAsDouble(whole.x())),
                new Complex(part.applyAsDouble(whole.y())),
                new Complex(part.applyAsDouble(whole.z())));
    }

    private static Stream<Complex> axes(Permittivity permittivity) {
        return Stream.of(permittivity.x(), permittivity.y(), permittivity.z());
    }

    private ComplexMatrix products(Form form, List<Wave> waves, Function<Wave, ComplexVector> part) {
        List<ComplexVector> fields = waves.stream().map(part).toList();
        return Vectors.products(
                fields,
                fields.stream().map(field -> model.assembly.apply(form, field)).toList());
    }

    private FrontalLdl factorise(Complex shift) {
        double squared = wavenumber * wavenumber;
        return model.assembly.factorise(
                electric.plus(-1 / squared, curls),
                transverse.times(shift.negate()),
                axial.times(shift.multiply(squared)));
    }

    private Subspace.Operator inverse(Complex shift) {
        FrontalLdl factors = factorise(shift);
        var none = new ComplexVector(model.space().size());
        return (field, weighted) -> model.assembly.solve(
                factors, new Assembly.Pair(none, model.absorbs() ? model.assembly.apply(transverse, field) : weighted));
    }

    private Subspace subspace(Subspace.Operator operator) {
        return new Subspace(operator, model::weigh, model.checkpoint);
    }

    /** The φ that was solved with e belongs to the shift; by Gauss's law it goes as 1/λ. */
    private static List<Wave> waves(List<Subspace.Ritz> found, Complex shift) {
        var waves = new ArrayList<Wave>();
        for (Subspace.Ritz ritz : found) {
            Complex value = shift.add(ritz.value().reciprocal());
            ComplexVector e = ritz.image().e();
            ComplexVector phi = new Wave(value, e, ritz.image().u()).phi();
            waves.add(new Wave(value, e, phi.times(shift.divide(value)).add(Complex.ONE, e))
                    .times(ritz.value().reciprocal()));
        }
        return waves;
    }
}
