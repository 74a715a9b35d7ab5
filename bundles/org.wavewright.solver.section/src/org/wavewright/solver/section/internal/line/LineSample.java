package org.wavewright.solver.section.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.solver.section.internal.element.Vectors;
import org.wavewright.solver.section.internal.modes.Equations;
import org.wavewright.solver.section.internal.modes.Model;
import org.wavewright.solver.section.internal.modes.Wave;

/**
 * The matrices of a line with perfect metal at one frequency, with a row for each signal conductor. A current is that in the
 * conductor, and the voltages are those that give the power with them (J. R. Brews, IEEE Trans. MTT 34 (1986) 1356, without
 * the conjugate, so that the matrices are symmetric). A grounded conductor has no such voltage.
 *
 * @param parts all that the methods return, as one list that can be interpolated
 */
record LineSample(List<ComplexMatrix> parts, int materials) {
    /**
     * The waves with a voltage of −1 V on one signal conductor and none on the others.
     *
     * @param inverseInductance times μ0
     */
    record Driven(List<Wave> waves, ComplexMatrix inverseInductance) {
        static Driven of(Model model, Equations equations, List<Wave> modes, int signals) {
            List<ComplexVector> fluxes = modes.stream().map(equations::flux).toList();
            List<ComplexVector> axial = modes.stream().map(equations::axialFlux).toList();
            ComplexMatrix b = Vectors.products(modes.stream().map(Wave::u).toList(), fluxes)
                    .minus(Vectors.products(modes.stream().map(Wave::phi).toList(), axial));
            var currents = new ComplexMatrix(modes.size(), signals);
            List<Integer> owners = model.space().mesh().owners();
            for (int terminal = 0; terminal < owners.size(); terminal++) {
                int unknown = model.space().terminal(terminal);
                for (int mode = 0; mode < modes.size() && owners.get(terminal) >= 0; mode++) {
                    Complex current = fluxes.get(mode)
                            .get(unknown)
                            .subtract(axial.get(mode).get(unknown));
                    currents.add(mode, owners.get(terminal), current.getReal(), current.getImaginary());
                }
            }
            ComplexMatrix weights = b.lu().solve(currents);
            return new Driven(
                    IntStream.range(0, signals)
                            .mapToObj(signal -> Wave.combined(modes, weights, signal))
                            .toList(),
                    currents.transposed().times(weights));
        }
    }

    static LineSample of(Model model, double frequency, List<Wave> modes, int signals) {
        Equations equations = model.at(frequency);
        Driven driven = Driven.of(model, equations, modes, signals);
        ComplexMatrix inductance = driven.inverseInductance.lu().solve(ComplexMatrix.identity(signals));
        ComplexMatrix near = inductance;
        if (model.absorbs() && model.domain().hasPlates()) {
            // The power in the wave between the planes depends on how wide the board is, and is no part of the
            // impedance.
            near = inductance.minus(
                    inductance.times(equations.distantB(driven.waves)).times(inductance));
        }
        ComplexMatrix keepsGamma = near.lu().solve(inductance);
        ComplexMatrix capacitance = symmetric(keepsGamma.times(equations.a(driven.waves)));
        var parts = new ArrayList<ComplexMatrix>();
        parts.add(equations.isReal() ? real(near) : near);
        parts.add(equations.isReal() ? real(capacitance) : capacitance);
        int materials = model.domain().materials().size();
        for (int material = 0; material < materials; material++) {
            parts.add(real(symmetric(keepsGamma.times(equations.dissipation(material, driven.waves)))));
        }
        List<ComplexVector> fields = driven.waves.stream().map(Wave::u).toList();
        for (int surface = 0; surface < model.domain().surfaces().size(); surface++) {
            parts.add(
                    real(inductance.times(model.walls().alongZ(surface, fields)).times(inductance)));
            parts.add(real(model.walls().around(surface, fields).times(Math.pow(equations.wavenumber(), -2), 0)));
        }
        return new LineSample(parts, materials);
    }

    /** Over μ0. */
    ComplexMatrix inductance() {
        return parts.get(0);
    }

    /** Over ε0. */
    ComplexMatrix capacitance() {
        return parts.get(1);
    }

    /** G / ωε0 of one material, to the first order in its loss. */
    ComplexMatrix dissipation(int material) {
        return parts.get(2 + material);
    }

    /** The series impedance over the impedance of a surface, in 1/m. */
    ComplexMatrix seriesShape(int surface) {
        return parts.get(2 + materials + 2 * surface);
    }

    /** The shunt admittance, which currents across the line cause, over that impedance and times η0². */
    ComplexMatrix shuntShape(int surface) {
        return parts.get(3 + materials + 2 * surface);
    }

    /** The larger of the relative changes of the modes' permittivities and impedances. */
    double distanceTo(LineSample other) {
        ComplexMatrix ofL = inductance().lu().solve(other.inductance().minus(inductance()));
        ComplexMatrix ofC = capacitance()
                .lu()
                .solve(other.capacitance().minus(capacitance()))
                .transposed();
        return Math.max(ofL.plus(ofC).norm(), ofL.minus(ofC).norm() / 2);
    }

    static ComplexMatrix symmetric(ComplexMatrix matrix) {
        return matrix.plus(matrix.transposed()).times(0.5, 0);
    }

    static ComplexMatrix real(ComplexMatrix matrix) {
        return matrix.plus(matrix.adjoint().transposed()).times(0.5, 0);
    }

    static ComplexMatrix imaginary(ComplexMatrix matrix) {
        return real(matrix.times(0, -1));
    }
}
