package org.wavewright.solver.crosssection.internal.skin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Part;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.curved.Foci;
import org.wavewright.solver.crosssection.internal.curved.Focus;
import org.wavewright.solver.crosssection.internal.curved.Panels;
import org.wavewright.solver.crosssection.internal.curved.Stretch;
import org.wavewright.solver.crosssection.internal.curved.Symmetry;

/** The metal of a cross-section alone, with its ground planes and walls as wide slabs of grounded metal. */
final class MetalLayout {
    /** How far planes reach to each side, in sizes of the cross-section, and how thick a very thick one is. */
    private static final double PLANE_REACH = 500;

    private static final double VERY_THICK = 50;

    /** What is left unresolved at a corner on the coarsest mesh, and by how much that falls with each level. */
    private static final double FIRST_ERROR = 2e-2;

    private static final double GAIN = 0.25;
    /** Likewise in skin depths. */
    private static final double FIRST_DEPTHS = 4;

    private static final double DEPTH_GAIN = 0.5;

    final Partition partition;
    final Symmetry symmetry;
    final int signals;

    private final List<Region> slabs;
    private final List<Edge> edges;
    private final List<Focus> foci;

    MetalLayout(SectionShapes shapes) {
        signals = shapes.signals().size();
        var regions = new ArrayList<Region>();
        for (Region region : shapes.regions()) {
            if (region.substance() instanceof Metal) {
                regions.add(region);
            } else if (!regions.isEmpty()) {
                regions.add(new Region(region.name(), region.profile(), IsotropicDielectric.VACUUM, false));
            }
        }
        slabs = slabs(shapes);
        regions.addAll(slabs);
        var bare = new SectionShapes(Bounds.NONE, Optional.empty(), regions);
        partition = Partition.of(bare, Partition.extent(bare).width());
        symmetry = new Symmetry(partition);
        edges = partition.edges().stream()
                .filter(edge -> isExposed(edge) || isLossy(edge.left()) || isLossy(edge.right()))
                .sorted(Comparator.comparing(edge -> !isExposed(edge)))
                .toList();
        foci = new Foci(partition, edges, true).all();
    }

    /** Those that face the air come first. */
    List<Stretch> panels(int level, double highestFrequency) {
        double error = FIRST_ERROR * Math.pow(GAIN, level);
        double depths = FIRST_DEPTHS * Math.pow(DEPTH_GAIN, level);
        return Panels.of(
                        partition,
                        edges,
                        symmetry,
                        foci,
                        focus -> Math.min(
                                focus.lengthForEnergy(error), focus.lengthForLoss(error, highestFrequency, depths)))
                .stream()
                .sorted(Comparator.comparing(panel -> !isExposed(panel.edge())))
                .toList();
    }

    /** Whether it lies between metal and air, and not between two grounds. */
    boolean isExposed(Edge edge) {
        return partition.metalOf(edge) >= 0 && !(partition.isMetal(edge.left()) && partition.isMetal(edge.right()));
    }

    /** The parts that have an inside and a resistance. */
    int[] bodies() {
        return IntStream.range(0, partition.parts().size())
                .filter(part -> isLossy(part) && area(part) > 0)
                .toArray();
    }

    /** The names of lossy conductors that have no thickness, and so count as perfect. */
    List<String> sharp() {
        return edges.stream()
                .filter(edge -> isLossy(edge.sheet()))
                .map(edge -> partition.parts().get(edge.sheet()).name())
                .distinct()
                .toList();
    }

    double conductivity(int part) {
        return ((Metal) partition.parts().get(part).substance()).conductivity();
    }

    double area(int part) {
        double level =
                around(part).mapToDouble(edge -> edge.curve().y0()).findFirst().orElse(0);
        return around(part)
                .mapToDouble(
                        edge -> (edge.left() == part ? 1 : -1) * edge.curve().areaOver(level))
                .sum();
    }

    /** The diagonal of the box about a body. */
    double size(int part) {
        var xs = around(part)
                .flatMapToDouble(
                        edge -> DoubleStream.of(edge.curve().x0(), edge.curve().x1()))
                .summaryStatistics();
        var ys = around(part)
                .flatMapToDouble(
                        edge -> DoubleStream.of(edge.curve().y0(), edge.curve().y1()))
                .summaryStatistics();
        return Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    /** What a body's loss is listed under. */
    String cause(int part) {
        Part metal = partition.parts().get(part);
        boolean slab =
                slabs.stream().anyMatch(each -> metal.equals(new Part(each.name(), each.substance(), Part.GROUND)));
        return slab ? ConductorImpedance.PLANES : metal.name();
    }

    private Stream<Edge> around(int part) {
        return partition.edges().stream().filter(edge -> edge.left() == part || edge.right() == part);
    }

    private boolean isLossy(int part) {
        return partition.isMetal(part) && Double.isFinite(conductivity(part));
    }

    private static List<Region> slabs(SectionShapes shapes) {
        Rectangle extent = Partition.extent(shapes);
        double size = Math.max(extent.width(), extent.height());
        double thickness = Math.min(shapes.walls().thickness(), VERY_THICK * size);
        Span across = outer(extent.u(), shapes.x(), thickness, PLANE_REACH * size);
        Span up = outer(extent.v(), shapes.y(), 0, PLANE_REACH * size);
        Metal metal = shapes.stack().map(LayerStack::metal).orElse(Metal.PERFECT);
        Surface side = metal.surface(Face.SIDES);
        var slabs = new ArrayList<Region>();
        // Slabs that touch and are alike become one body by having one name.
        boolean joined = !shapes.x().equals(Bounds.NONE)
                && shapes.y().low() == Boundary.ELECTRIC
                && side.equals(shapes.stack().orElseThrow().floor());
        if (shapes.x().low() == Boundary.ELECTRIC) {
            slabs.add(slab(joined ? "box" : "left wall", new Span(across.low(), extent.left()), up, side));
        }
        if (shapes.x().high() == Boundary.ELECTRIC) {
            slabs.add(slab(joined ? "box" : "right wall", new Span(extent.right(), across.high()), up, side));
        }
        if (shapes.y().low() == Boundary.ELECTRIC) {
            Surface floor = shapes.stack().orElseThrow().floor();
            slabs.add(slab(joined ? "box" : "lower plane", across, new Span(up.low() - thickness, up.low()), floor));
        }
        if (shapes.y().high() == Boundary.ELECTRIC) {
            Surface cover = shapes.stack().orElseThrow().cover();
            slabs.add(slab(joined ? "box" : "upper plane", across, new Span(up.high(), up.high() + thickness), cover));
        }
        return slabs;
    }

    private static Span outer(Span inner, Bounds bounds, double beyondWall, double ifOpen) {
        return new Span(
                inner.low() - (bounds.low() == Boundary.OPEN ? ifOpen : beyondWall),
                inner.high() + (bounds.high() == Boundary.OPEN ? ifOpen : beyondWall));
    }

    private static Region slab(String name, Span across, Span up, Surface face) {
        return new Region("the " + name, Rectangle.of(across, up), new Metal(face.conductivity(), face.finish()), true);
    }
}
