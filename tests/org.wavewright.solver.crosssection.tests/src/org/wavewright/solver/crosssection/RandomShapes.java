package org.wavewright.solver.crosssection;

import static org.wavewright.solver.crosssection.Sections.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.UniaxialBoard;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Offsets;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.skin.SkinSolver;

/** Seeded cross-sections of wires, bars and trapezoids, with or without planes, walls, rods and coatings. */
final class RandomShapes {
    private RandomShapes() {}

    static SectionShapes of(long seed) {
        var random = new Random(1_000_003 * seed + 16);
        Metal metal = new Metal(between(random, 1e6, 6e7));
        double height = between(random, 0.1, 3);
        boolean floor = random.nextInt(4) > 0;
        var regions = new ArrayList<Region>();
        if (random.nextInt(3) == 0) {
            Disc rod = ShapedSections.disc(random.nextDouble(), height + 0.1, between(random, 0.2, 1.5));
            regions.add(new Region("rod", rod, medium(random), false));
        }
        int count = floor ? 1 + random.nextInt(2) : 2;
        double left = -1;
        var grown = new ArrayList<Profile>();
        double coat = between(random, 0.002, 0.1);
        for (int i = 0; i < count; i++) {
            double width = between(random, 0.1, 1.5);
            double thickness = width * between(random, 0.01, 0.5);
            double bottom = height + (random.nextInt(4) == 0 ? between(random, 0.001, 0.3) : 0);
            Profile profile = List.of(
                            ShapedSections.disc(left + width / 2, bottom + width / 2, width / 2),
                            new Rectangle(left * MM, bottom * MM, width * MM, thickness * MM),
                            ShapedSections.trapezoid(
                                    left + width / 2,
                                    bottom,
                                    width,
                                    width - 1.9 * thickness * random.nextDouble(),
                                    thickness))
                    .get(random.nextInt(3));
            regions.add(new Region("conductor " + i, profile, metal, i == 1 && (!floor || random.nextBoolean())));
            grown.addAll(Offsets.grown(profile, coat * MM));
            left += width + between(random, 0.01, 0.5);
        }
        var layers = new ArrayList<>(List.of(new Layer("board", height * MM, medium(random))));
        boolean covered = random.nextInt(3) == 0;
        if (covered) {
            layers.add(Sections.layer(2, 1));
        }
        return new SectionShapes(
                random.nextInt(4) == 0 ? Bounds.walls(-3 * MM, 3 * MM) : Bounds.NONE,
                Optional.of(new LayerStack(layers, covered ? Boundary.ELECTRIC : Boundary.OPEN, metal)),
                regions,
                random.nextBoolean()
                        ? List.of(new Coating(
                                "mask",
                                medium(random),
                                grown,
                                Optional.of(new Span(height * MM, (height + coat) * MM))))
                        : List.of(),
                new SectionShapes.Walls(floor, random.nextBoolean() ? 35e-6 : Double.POSITIVE_INFINITY));
    }

    /** The distance from a much tighter run over the estimate, for the static impedances, permittivities and R. */
    static double staticErrorOverEstimate(SectionShapes shapes, double tolerance, double tight) {
        LineParameters line = ShapedSections.solve(shapes, tolerance);
        LineParameters better = ShapedSections.solve(shapes, tight);
        double error = Math.max(
                relative(line.capacitance(), better.capacitance()), relative(line.inductance(), better.inductance()));
        error = Math.max(
                error,
                relative(line.resistance(1).orElseThrow(), better.resistance(1).orElseThrow()) / 10);
        return error / line.errorEstimate();
    }

    /** Likewise for R and L from direct current up, between the samples too. */
    static double skinErrorOverEstimate(SectionShapes shapes, double highest, double tolerance, double tight) {
        ConductorImpedance metal = SkinSolver.solve(shapes, highest, tolerance, new NullProgressMonitor());
        ConductorImpedance better = SkinSolver.solve(shapes, highest, tight, new NullProgressMonitor());
        double error = 0;
        for (double f = highest; f > 1e-4; f /= 1.7) {
            RealMatrix external = better.externalInductance();
            error = Math.max(error, relative(metal.resistance(f), better.resistance(f)) / 10);
            RealMatrix whole = better.internalInductance(f).add(external);
            boolean trace = 2 * Math.PI * f * whole.getNorm()
                    < ConductorImpedance.TRACE * better.resistance(f).getNorm();
            error = Math.max(error, relative(metal.internalInductance(f).add(external), whole) / (trace ? 10 : 1));
        }
        return error / metal.errorEstimate();
    }

    private static double relative(RealMatrix found, RealMatrix expected) {
        return found.subtract(expected).getNorm() / expected.getNorm();
    }

    private static MaterialModel medium(Random random) {
        var normal = new IsotropicDielectric(
                between(random, 1.5, 40), random.nextBoolean() ? between(random, 1e-4, 0.1) : 0);
        return random.nextInt(4) > 0
                ? normal
                : new UniaxialBoard(
                        new IsotropicDielectric(normal.permittivity() * between(random, 0.7, 2), 0.01), normal);
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
