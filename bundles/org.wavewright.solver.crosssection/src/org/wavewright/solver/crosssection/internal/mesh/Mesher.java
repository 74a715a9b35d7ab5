package org.wavewright.solver.crosssection.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wavewright.solver.crosssection.internal.green.Segment;

/** Makes the meshes of one layout. The mesh of level n has n times the panels of level 1 on every face. */
public final class Mesher {
    private final Layout layout;
    private final List<Grading> gradings;

    public Mesher(Layout layout) {
        this.layout = layout;
        PanelDensity density = PanelDensity.of(layout);
        gradings = Outline.of(layout).stream()
                .map(face -> new Grading(face, density))
                .toList();
    }

    public int count(int level) {
        return gradings.stream().mapToInt(grading -> grading.count(level)).sum();
    }

    /** Returns the panels from left to right, which makes the matrix of a wide structure between planes banded. */
    public Mesh mesh(int level) {
        List<Panel> panels = new ArrayList<>();
        for (Grading grading : gradings) {
            for (Box line : grading.cut(level)) {
                if (line.width() + line.height() > 0) {
                    panels.add(new Panel(
                            Segment.of(line.left(), line.bottom(), line.right(), line.top()),
                            grading.face().conductor()));
                }
            }
        }
        panels.sort(Comparator.comparingDouble(panel -> panel.segment().x()));
        return new Mesh(layout, panels);
    }
}
