package org.wavewright.solver.section.internal.mesh;

import java.util.List;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;

/**
 * How large a triangle may be.
 *
 * @param core the box round the structure
 * @param largest side within the core, in metres
 * @param limit of any side, in metres
 * @param least the length below which nothing is split, in metres
 * @param interfaces the heights of those between endless layers
 * @param resolved the stretch of x over which surface waves are resolved on them; beyond it the cells only double
 */
record Sizing(
        List<Source> sources,
        Rectangle core,
        double largest,
        double limit,
        double least,
        double[] interfaces,
        Span resolved) {
    /** The longest side over the distance from the core or from a source. */
    static final double GROWTH = 3;

    /**
     * A place at which the field varies quickly.
     *
     * @param radius within which it varies no quicker; zero at a corner
     */
    record Source(double x, double y, double radius, double growth) {}

    /** The longest side along an interface, over the largest within the core. */
    private static final double ALONG_INTERFACE = 1.5;

    boolean isTooLarge(Triangulation mesh, Triangle triangle, double longest) {
        double fromCore = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            int vertex = triangle.vertex(i);
            fromCore = Math.min(fromCore, core.distanceTo(new Rectangle(mesh.x(vertex), mesh.y(vertex), 0, 0)));
        }
        if (longest > Math.min(limit, largest + GROWTH * fromCore)) {
            return true;
        }
        for (int i = 0; i < 3; i++) {
            int from = triangle.vertex(i);
            int to = triangle.vertex(i + 1);
            double beyond = Math.min(beyond(mesh.x(from)), beyond(mesh.x(to)));
            if (mesh.length(from, to) > ALONG_INTERFACE * largest + beyond
                    && isOnInterface(mesh, from)
                    && mesh.y(to) == mesh.y(from)) {
                return true;
            }
        }
        for (Source source : sources) {
            double reach = longest / source.growth;
            for (int i = 0; i < 3 && source.radius < reach; i++) {
                if (isWithin(mesh, triangle.vertex(i), triangle.vertex(i + 1), source, reach)) {
                    return true;
                }
            }
        }
        return false;
    }

    private double beyond(double x) {
        return Math.max(0, Math.max(resolved.low() - x, x - resolved.high()));
    }

    private boolean isOnInterface(Triangulation mesh, int vertex) {
        for (double height : interfaces) {
            if (height == mesh.y(vertex)) {
                return true;
            }
        }
        return false;
    }

    /** A side that ends at a corner does not count: layers of elements are laid round that later. */
    private static boolean isWithin(Triangulation mesh, int from, int to, Source source, double reach) {
        double x = source.x - mesh.x(from);
        double y = source.y - mesh.y(from);
        if (source.radius == 0 && (x == 0 && y == 0 || source.x == mesh.x(to) && source.y == mesh.y(to))) {
            return false;
        }
        double dx = mesh.x(to) - mesh.x(from);
        double dy = mesh.y(to) - mesh.y(from);
        double share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
        return (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy) < reach * reach;
    }
}
