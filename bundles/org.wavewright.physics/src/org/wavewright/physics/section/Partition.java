package org.wavewright.physics.section;

import java.util.List;
import java.util.stream.Stream;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;

/**
 * A cross-section as edges with a part on either side. Edges meet only at vertices, none lies within one part, and none
 * is needlessly split. Coordinates closer than 1e-4 of the smallest dimension of any shape have been made one.
 *
 * <p>Where shapes overlap a later region holds, regions displace layers, and coatings take only the place of air.
 */
public final class Partition {
    /** The part beyond a side of the frame that is no metal wall. */
    public static final int OUTSIDE = -1;

    private final Filling filling;
    private final List<Vertex> vertices;
    private final List<Edge> edges;

    private Partition(Filling filling) {
        this.filling = filling;
        var arrangement = new Arrangement(filling.curves(), filling.resolution());
        var graph = new EdgeGraph(arrangement, filling);
        vertices = graph.vertices();
        edges = graph.edges();
    }

    /**
     * @param frame at which layers are cut off; it is itself cut back to the walls
     * @throws ShortedConductorsException naming them
     */
    public static Partition of(SectionShapes shapes, Rectangle frame) {
        return new Partition(new Filling(shapes, frame));
    }

    /** In a frame that leaves so many metres about the {@link #extent} on its open sides. */
    public static Partition of(SectionShapes shapes, double margin) {
        Rectangle box = extent(shapes);
        return of(
                shapes,
                new Rectangle(
                        box.left() - margin,
                        box.bottom() - margin,
                        box.width() + 2 * margin,
                        box.height() + 2 * margin));
    }

    /** The box about all regions, coatings, walls and the heights of the layers. */
    public static Rectangle extent(SectionShapes shapes) {
        List<Profile> profiles = Stream.concat(
                        shapes.regions().stream().map(SectionShapes.Region::profile),
                        shapes.coatings().stream().flatMap(coating -> coating.profiles().stream()))
                .toList();
        Stream<Span> heights = Stream.concat(
                shapes.stack().stream().map(stack -> new Span(0, stack.height())),
                shapes.coatings().stream().flatMap(coating -> coating.film().stream()));
        return Rectangle.of(
                around(profiles.stream().map(Profile::u), shapes.x()),
                around(Stream.concat(profiles.stream().map(Profile::v), heights), shapes.y()));
    }

    public Rectangle frame() {
        return filling.frame();
    }

    /** Some may have been displaced altogether. */
    public List<Part> parts() {
        return filling.parts();
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** The index of the part at a point that is on no edge, or {@link #OUTSIDE}. */
    public int partAt(double x, double y) {
        return filling.partAt(x, y);
    }

    /** Whether there is a part of this index and it is metal. */
    public boolean isMetal(int part) {
        return filling.isMetal(part);
    }

    /** The index of the metal on or beside an edge, the left one if there are two; {@link #OUTSIDE} if there is none. */
    public int metalOf(Edge edge) {
        if (edge.isSheet()) {
            return edge.sheet();
        }
        return isMetal(edge.left()) ? edge.left() : isMetal(edge.right()) ? edge.right() : OUTSIDE;
    }

    /** The face of {@link #metalOf} an edge, which must have one, at the edge's middle; of a sheet, its underside. */
    public Surface surface(Edge edge) {
        int part = metalOf(edge);
        double outwards = part == edge.left() ? 1 : -1;
        Curve curve = edge.curve();
        Face face = edge.isSheet()
                ? Face.UNDERSIDE
                : Face.withNormal(outwards * curve.tangentY(0.5), -outwards * curve.tangentX(0.5));
        return ((Metal) parts().get(part).substance()).surface(face);
    }

    private static Span around(Stream<Span> spans, Bounds bounds) {
        Span all = spans.reduce((a, b) -> new Span(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
                .orElse(Span.at(0));
        double low = bounds.low() == Boundary.OPEN ? all.low() : bounds.span().low();
        double high =
                bounds.high() == Boundary.OPEN ? all.high() : bounds.span().high();
        return new Span(low, Math.max(low, high));
    }
}
