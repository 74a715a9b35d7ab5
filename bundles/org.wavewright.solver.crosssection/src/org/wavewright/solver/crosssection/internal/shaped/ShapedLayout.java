package org.wavewright.solver.crosssection.internal.shaped;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.crosssection.internal.curved.Foci;
import org.wavewright.solver.crosssection.internal.curved.Focus;
import org.wavewright.solver.crosssection.internal.curved.Panels;
import org.wavewright.solver.crosssection.internal.curved.Stretch;
import org.wavewright.solver.crosssection.internal.curved.Symmetry;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** The edges of a cross-section that its field reaches, within a frame so large that it changes nothing. */
public final class ShapedLayout {
    /** In sizes of the cross-section. The energy beyond goes as the inverse square of this. */
    private static final double OPEN_MARGIN = 700;
    /** In heights between two planes, where the field falls by exp(-π) in each. */
    private static final double SCREENED_MARGIN = 3;
    /** In thicknesses times contrasts of a dense layer, which carries the field sideways. */
    private static final double GUIDED_MARGIN = 100;

    /** What is left unresolved at a corner on the coarsest mesh, and by how much that falls with each level. */
    private static final double FIRST_ERROR = 1e-2;

    private static final double GAIN = 0.2;

    private final Partition partition;
    private final Symmetry symmetry;
    private final List<Edge> edges;
    private final List<Focus> foci;
    private final BitSet media = new BitSet();
    private final int signals;
    private final Optional<String> sharp;
    private final double conductivity;

    /** @param geometry whose dielectrics do not change with frequency */
    public ShapedLayout(SectionGeometry geometry) {
        signals = geometry.signals().size();
        partition = Partition.of(geometry.shapes(), margin(geometry));
        symmetry = new Symmetry(partition);
        edges = reached();
        List<Edge> lossy = edges.stream()
                .filter(edge -> partition.metalOf(edge) >= 0 && metalOf(edge).isLossy())
                .toList();
        sharp = lossy.stream()
                .filter(Edge::isSheet)
                .map(edge -> partition.parts().get(edge.sheet()).name())
                .findFirst();
        conductivity = lossy.stream()
                .mapToDouble(edge -> metalOf(edge).conductivity())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        foci = new Foci(partition, edges, hasMetalLoss()).all();
    }

    public Partition partition() {
        return partition;
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    /** The name of a lossy conductor that has no thickness. */
    public Optional<String> sharp() {
        return sharp;
    }

    /** The lowest of any metal that the field reaches, in S/m. */
    public double conductivity() {
        return conductivity;
    }

    public boolean hasMetalLoss() {
        return Double.isFinite(conductivity) && sharp.isEmpty();
    }

    /** Those of the dielectrics that the field reaches. */
    public List<Permittivity> permittivities() {
        return media.stream().mapToObj(this::permittivityOf).toList();
    }

    /** The permittivity of the one isotropic dielectric that holds all the field, if there is such a one. */
    public Optional<Complex> uniformPermittivity() {
        Permittivity first = permittivities().get(0);
        return media.cardinality() == 1 && first.x().equals(first.y()) ? Optional.of(first.x()) : Optional.empty();
    }

    public List<Stretch> panels(int level) {
        double error = FIRST_ERROR * Math.pow(GAIN, level);
        return Panels.of(partition, edges, symmetry, foci, focus -> focus.lengthForEnergy(error));
    }

    /** The order of the largest system of equations at a level. */
    public int unknowns(int level) {
        int sides = panels(level).stream()
                .mapToInt(panel ->
                        isField(panel.edge().left()) && isField(panel.edge().right()) ? 2 : 1)
                .sum();
        return sides * Panels.nodes(level).count();
    }

    int signals() {
        return signals;
    }

    List<Edge> edges() {
        return edges;
    }

    List<Focus> foci() {
        return foci;
    }

    /** Whether a part is a dielectric that the field reaches. */
    boolean isField(int part) {
        return part >= 0 && media.get(part);
    }

    Permittivity permittivityOf(int part) {
        return ((MaterialModel) partition.parts().get(part).substance()).permittivityAt(0);
    }

    Metal metalOf(Edge edge) {
        return (Metal) partition.parts().get(partition.metalOf(edge)).substance();
    }

    /** A closed shield hides the dielectrics outside it. */
    private List<Edge> reached() {
        int known = -1;
        while (media.cardinality() > known) {
            known = media.cardinality();
            for (Edge edge : partition.edges()) {
                int metal = partition.metalOf(edge);
                if (metal >= 0
                        ? partition.parts().get(metal).conductor() >= 0
                        : isField(edge.left()) || isField(edge.right())) {
                    IntStream.of(edge.left(), edge.right())
                            .filter(part -> part >= 0 && !partition.isMetal(part))
                            .forEach(media::set);
                }
            }
        }
        return partition.edges().stream()
                .filter(edge -> isField(edge.left()) || isField(edge.right()))
                .toList();
    }

    private static double margin(SectionGeometry geometry) {
        Rectangle extent = Partition.extent(geometry.shapes());
        double size = Math.max(extent.width(), extent.height());
        double densest = geometry.media().stream()
                .map(medium -> medium.permittivityAt(0))
                .mapToDouble(each -> Math.max(each.x().abs(), each.y().abs()))
                .reduce(1, Math::max);
        Bounds heights = geometry.shapes().y();
        return heights.low() == Boundary.ELECTRIC && heights.high() == Boundary.ELECTRIC
                ? SCREENED_MARGIN * extent.height() * Math.sqrt(densest)
                : OPEN_MARGIN * size
                        + GUIDED_MARGIN * densest * geometry.stack().height();
    }
}
