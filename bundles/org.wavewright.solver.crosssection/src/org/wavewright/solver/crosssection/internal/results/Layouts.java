package org.wavewright.solver.crosssection.internal.results;

import org.wavewright.solver.crosssection.SectionGeometry;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.LayoutBuilder;

/** Lays out a cross-section for what the public solver does not offer: its cost, and pictures of its field. */
public final class Layouts {
    private Layouts() {}

    public static Layout of(SectionGeometry geometry) {
        var layout = new LayoutBuilder();
        geometry.layers().forEach(each -> layout.layer(each.thickness(), each.permittivity(), each.lossTangent()));
        geometry.conductors()
                .forEach(each ->
                        layout.conductor(each.left(), each.bottom(), each.right(), each.top(), each.grounded()));
        return layout.build(geometry.covered(), geometry.conductivity());
    }
}
