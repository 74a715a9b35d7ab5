package org.wavewright.solver.crosssection.internal.mesh;

import java.util.List;
import org.wavewright.solver.crosssection.internal.green.Segment;

/** The panels of a layout; of a mirrored layout, those at x > 0. */
public record Mesh(Layout layout, List<Panel> panels) {
    /**
     * Returns the mesh after every metal surface has receded by a small depth. Capacitance does not
     * depend on scale, so the whole is shrunk to put the planes back where they were.
     */
    public Mesh receded(double depth) {
        double scale = 1 / (1 + 2 * depth / layout.stack().ceiling());
        return new Mesh(
                layout,
                panels.stream().map(panel -> recede(panel, depth, scale)).toList());
    }

    /** Returns where the panels lie. */
    public List<Box> boxes() {
        return panels.stream().map(Panel::segment).map(Box::of).toList();
    }

    public double shortestPanel() {
        return panels.stream()
                .mapToDouble(panel -> panel.segment().size())
                .min()
                .orElseThrow();
    }

    private Panel recede(Panel panel, double depth, double scale) {
        Box box = layout.conductors().get(panel.conductor());
        Segment old = panel.segment();
        Segment moved = old.movedTo(
                scale * inwards(old.left(), box.left(), box.right(), depth),
                scale * (inwards(old.bottom(), box.bottom(), box.top(), depth) + depth),
                scale * inwards(old.right(), box.left(), box.right(), depth),
                scale * (inwards(old.top(), box.bottom(), box.top(), depth) + depth));
        return new Panel(moved, panel.conductor());
    }

    private static double inwards(double position, double low, double high, double depth) {
        return position + depth * (low + high - 2 * position) / (high - low);
    }
}
