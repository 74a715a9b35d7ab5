package org.wavewright.solver.crosssection.internal.shaped;

import java.util.Arrays;
import java.util.List;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.section.Vertex;
import org.wavewright.solver.crosssection.internal.curved.Focus;
import org.wavewright.solver.crosssection.internal.curved.Stretch;

/**
 * The edges of a layout after each metal has receded in proportion to its skin depth, for Wheeler's rule. Moving the
 * whole mesh keeps the difference accurate at corners, where the square of the current converges very slowly.
 */
public final class Recession {
    /** Of the smallest thickness or gap. The difference is biased by about twice as much. */
    public static final double STEP = 5e-5;

    private static final double OF_SHORTEST_EDGE = 0.01;
    private static final double PARALLEL = 1e-6;

    private final ShapedLayout layout;
    private final double depth;

    /** @param layout one that has metal loss */
    public Recession(ShapedLayout layout) {
        this.layout = layout;
        double smallest = layout.foci().stream()
                .filter(focus -> focus.skinDepth() > 0)
                .mapToDouble(Focus::scale)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        List<Edge> metal = layout.edges().stream()
                .filter(edge -> layout.partition().metalOf(edge) >= 0)
                .toList();
        for (Edge edge : metal) {
            smallest = Math.min(smallest, OF_SHORTEST_EDGE / STEP * edge.curve().length());
            for (Edge other : metal) {
                if (conductor(edge) != conductor(other)) {
                    smallest = Math.min(
                            smallest,
                            other.curve()
                                    .distanceTo(edge.curve().x0(), edge.curve().y0()));
                }
            }
        }
        depth = STEP * smallest;
    }

    /** By which the metal of {@link ShapedLayout#conductivity} recedes, in metres. */
    public double depth() {
        return depth;
    }

    public List<Stretch> of(List<Stretch> panels) {
        Partition partition = layout.partition();
        // For each vertex, the normal equations of: its move along each edge's left normal is that edge's.
        double[][] sums = new double[partition.vertices().size()][5];
        for (Edge edge : layout.edges()) {
            if (partition.metalOf(edge) >= 0 || !layout.isField(edge.left()) || !layout.isField(edge.right())) {
                for (int end = 0; end <= 1; end++) {
                    double x = -edge.curve().tangentY(end);
                    double y = edge.curve().tangentX(end);
                    double[] terms = {x * x, x * y, y * y, x * leftwards(edge), y * leftwards(edge)};
                    double[] sum = sums[end == 0 ? edge.from() : edge.to()];
                    Arrays.setAll(sum, i -> sum[i] + terms[i]);
                }
            }
        }
        List<Edge> moved =
                partition.edges().stream().map(edge -> move(edge, sums)).toList();
        return panels.stream().map(panel -> panel.on(moved)).toList();
    }

    private Edge move(Edge edge, double[][] sums) {
        Curve curve = edge.curve();
        Vertex from = shift(sums[edge.from()]);
        Vertex to = shift(sums[edge.to()]);
        var chord =
                new Curve(curve.x0() + from.x(), curve.y0() + from.y(), curve.x1() + to.x(), curve.y1() + to.y(), 0);
        if (curve.isStraight() || layout.partition().metalOf(edge) < 0) {
            return edge.along(chord);
        }
        double turn = 2 * Math.asin(chord.chord() / (2 * (curve.radius() - leftwards(edge))));
        return edge.along(new Curve(chord.x0(), chord.y0(), chord.x1(), chord.y1(), turn));
    }

    private static Vertex shift(double[] sum) {
        double trace = sum[0] + sum[2];
        double determinant = sum[0] * sum[2] - sum[1] * sum[1];
        if (determinant <= PARALLEL * trace * trace) {
            return trace == 0 ? new Vertex(0, 0) : new Vertex(sum[3] / trace, sum[4] / trace);
        }
        return new Vertex(
                (sum[2] * sum[3] - sum[1] * sum[4]) / determinant, (sum[0] * sum[4] - sum[1] * sum[3]) / determinant);
    }

    private double leftwards(Edge edge) {
        int metal = layout.partition().metalOf(edge);
        return metal < 0
                ? 0
                : (metal == edge.left() ? depth : -depth)
                        * Math.sqrt(layout.conductivity() / layout.metalOf(edge).conductivity());
    }

    private int conductor(Edge edge) {
        return layout.partition().parts().get(layout.partition().metalOf(edge)).conductor();
    }
}
