package org.wavewright.solver.crosssection.internal.skin;

import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.solver.crosssection.internal.curved.GaussRule;
import org.wavewright.solver.crosssection.internal.curved.LaplaceKernel;
import org.wavewright.solver.crosssection.internal.curved.MediumBoundary;
import org.wavewright.solver.crosssection.internal.curved.PanelIntegrals;
import org.wavewright.solver.crosssection.internal.curved.Panels;
import org.wavewright.solver.crosssection.internal.curved.Stretch;

/**
 * The surface current h on one mesh. On each conductor, the voltage drop per metre is the field that h drives in the
 * metal, plus that across the finish, plus jω times the vector potential of all currents.
 */
final class SkinMesh {
    /**
     * @param internal the series impedance less that with perfect metal, in ohm/m
     * @param resistances its real part for each cause
     */
    record Sample(double frequency, ComplexMatrix internal, List<RealMatrix> resistances) {
        RealMatrix resistance() {
            return symmetric(internal, internal::real);
        }

        RealMatrix inductance() {
            return symmetric(internal, internal::imaginary).scalarMultiply(1 / (2 * Math.PI * frequency));
        }
    }

    private final MetalLayout layout;
    private final List<Stretch> panels;
    private final int order;
    private final int[] parities;
    private final MediumBoundary air;
    private final List<Body> bodies;
    private final List<String> causes;
    /** For each parity, the vector potential of each node's current, in H. */
    private final List<ComplexMatrix> potentials;

    private final ComplexMatrix external;
    private final Runnable checkpoint;

    SkinMesh(MetalLayout layout, int level, double highestFrequency, Runnable checkpoint) {
        this.layout = layout;
        this.checkpoint = checkpoint;
        panels = layout.panels(level, highestFrequency);
        GaussRule rule = Panels.nodes(level);
        order = rule.count();
        parities = layout.symmetry.parities();
        air = new MediumBoundary(
                panels.stream()
                        .filter(panel -> layout.isExposed(panel.edge()))
                        .map(panel -> new MediumBoundary.Side(
                                panel,
                                panel.edge().isSheet()
                                        ? 0
                                        : layout.partition.isMetal(panel.edge().left()) ? -1 : 1))
                        .toList(),
                rule,
                layout.symmetry.mirror());
        bodies = Arrays.stream(layout.bodies())
                .filter(part -> panels.stream()
                        .anyMatch(panel ->
                                panel.edge().left() == part || panel.edge().right() == part))
                .mapToObj(part -> new Body(layout, part, panels, rule, checkpoint))
                .toList();
        causes = Stream.concat(
                        Arrays.stream(layout.bodies()).mapToObj(layout::cause), Stream.of(ConductorImpedance.FINISH))
                .distinct()
                .toList();
        Rectangle frame = layout.partition.frame();
        var kernel = new LaplaceKernel(Complex.ONE, Complex.ONE, frame.width() + frame.height());
        potentials = new GreenMatrices(
                        air,
                        new PanelIntegrals(kernel, rule, PanelIntegrals.FINE),
                        parities,
                        row -> 1 - row.dipoleSum().getReal(),
                        checkpoint)
                .valuesPerFlux(checkpoint).stream()
                        .map(matrix -> matrix.times(MU_0, 0))
                        .toList();
        external = loops(currents(potentials.stream().map(ComplexMatrix::copy).toList())).impedance;
    }

    List<String> causes() {
        return causes;
    }

    /** With perfect metal, in H/m. */
    RealMatrix externalInductance() {
        return symmetric(external, external::real);
    }

    /** At a frequency in hertz above zero. */
    Sample at(double frequency) {
        double omega = 2 * Math.PI * frequency;
        List<List<ComplexMatrix>> inside = bodies.stream()
                .map(body -> body.impedances(frequency, checkpoint))
                .toList();
        var known = new HashMap<Surface, Complex>();
        List<Complex> finishes = air.sides().stream()
                .map(side -> side.outwards() == 0
                        ? Complex.ZERO
                        : known.computeIfAbsent(
                                layout.partition.surface(
                                        side.panel().edge().along(side.panel().curve())),
                                surface -> surface.excessImpedance(frequency)))
                .toList();
        var systems = new ArrayList<ComplexMatrix>();
        for (int p = 0; p < parities.length; p++) {
            var system = new ComplexMatrix(panels.size() * order, panels.size() * order);
            system.set(0, 0, potentials.get(p).times(0, omega));
            for (int node = 0; node < air.size(); node++) {
                system.add(
                        node,
                        node,
                        finishes.get(node / order).getReal(),
                        finishes.get(node / order).getImaginary());
            }
            for (int b = 0; b < bodies.size(); b++) {
                add(system, bodies.get(b), inside.get(b).get(p));
            }
            systems.add(system);
        }
        Loops loops = loops(currents(systems));
        var losses = new Losses(layout, causes);
        for (int b = 0; b < bodies.size(); b++) {
            Body body = bodies.get(b);
            losses.addBody(body, inside.get(b), loops.currents);
            for (int part : IntStream.of(body.part, layout.symmetry.partner(body.part))
                    .distinct()
                    .toArray()) {
                int signal = layout.partition.parts().get(part).conductor();
                if (signal >= 0) {
                    loops.impedance.add(signal, signal, body.withheld(frequency), 0);
                    losses.addInSeries(part, body.withheld(frequency));
                }
            }
        }
        losses.addFinishes(air, finishes, loops.currents);
        return new Sample(frequency, loops.impedance.minus(external.times(0, omega)), losses.matrices());
    }

    /** @param currents for each parity, at each node with 1 A in each signal conductor and back through the ground */
    private record Loops(ComplexMatrix impedance, List<ComplexMatrix> currents) {}

    /** For each parity, those with 1 V/m on the ground and then on each signal conductor. */
    private List<ComplexMatrix> currents(List<ComplexMatrix> systems) {
        var currents = new ArrayList<ComplexMatrix>();
        for (int p = 0; p < parities.length; p++) {
            var drives = new ComplexMatrix(systems.get(p).rows(), layout.signals + 1);
            for (int node = 0; node < air.size(); node++) {
                for (int net = 0; net <= layout.signals; net++) {
                    drives.set(node, net, layout.symmetry.drive(metalAt(node), net - 1, parities[p]), 0);
                }
            }
            currents.add(systems.get(p).luInPlace(checkpoint).solve(drives, checkpoint));
        }
        return currents;
    }

    private Loops loops(List<ComplexMatrix> currents) {
        int nets = layout.signals + 1;
        var admittance = new ComplexMatrix(nets, nets);
        for (int p = 0; p < parities.length; p++) {
            for (int node = 0; node < air.size(); node++) {
                for (int net = 0; net < nets; net++) {
                    double weight = layout.symmetry.weight(metalAt(node), net - 1, parities[p]) * air.weight(node);
                    for (int driven = 0; driven < nets && weight != 0; driven++) {
                        admittance.add(
                                net,
                                driven,
                                weight * currents.get(p).real(node, driven),
                                weight * currents.get(p).imaginary(node, driven));
                    }
                }
            }
        }
        var loops = new ComplexMatrix(nets, layout.signals);
        for (int signal = 0; signal < layout.signals; signal++) {
            loops.set(0, signal, -1, 0);
            loops.set(signal + 1, signal, 1, 0);
        }
        ComplexMatrix drops = admittance.lu().solve(loops);
        return new Loops(
                loops.transposed().times(drops),
                currents.stream().map(each -> each.times(drops)).toList());
    }

    private int metalAt(int node) {
        return layout.partition.metalOf(panels.get(node / order).edge());
    }

    private static void add(ComplexMatrix system, Body body, ComplexMatrix impedance) {
        for (int j = 0; j < body.nodes.length; j++) {
            for (int i = 0; i < body.nodes.length; i++) {
                int sign = body.signs[i] * body.signs[j];
                system.add(body.nodes[i], body.nodes[j], sign * impedance.real(i, j), sign * impedance.imaginary(i, j));
            }
        }
    }

    /** The mean of one part of a square matrix and of its transpose. */
    static RealMatrix symmetric(ComplexMatrix matrix, ToDoubleBiFunction<Integer, Integer> part) {
        double[][] entries = new double[matrix.rows()][matrix.rows()];
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] = (part.applyAsDouble(i, j) + part.applyAsDouble(j, i)) / 2;
            }
        }
        return MatrixUtils.createRealMatrix(entries);
    }
}
