package org.wavewright.solver.layout.internal;

import org.wavewright.core.translation.StructureShapes;
import org.wavewright.diagram.Drawing;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.testing.Solve;

/** Layouts for tests, on the layers a and b, each 1 m thick. Lengths are in metres, to keep the numbers plain. */
final class Layouts {
    static final String LINE = rectangle("line", 0, -1, 10, 2);

    private Layouts() {}

    static Values of(String attributes, String parts) {
        return Values.of(Solve.parse("<structure xsi:type='wave:PlanarLayout' name='l' " + attributes + ">"
                + "<layer name='a' thickness='1 m'/><layer name='b' thickness='1 m'/>" + parts + "</structure>"));
    }

    static PlanarLayout layout(Values values) {
        return (PlanarLayout) values.design().getStructures().get(0);
    }

    static PlanarShapes shapes(Values values) {
        return (PlanarShapes) StructureShapes.of(layout(values), values);
    }

    static Drawing plan(Values values) {
        return new LayoutPresenter().draw(layout(values), values).get(0);
    }

    static String pattern(String layer, String figures) {
        return "<pattern name='on_" + layer + "' on='" + layer + "'>" + figures + "</pattern>";
    }

    static String rectangle(String name, double x, double y, double width, double height) {
        return "<figure xsi:type='wave:Rectangle' name='" + name + "' x='" + x + " m' y='" + y + " m' width='" + width
                + " m' height='" + height + " m'/>";
    }

    static String port(String name, double x, double y, String more) {
        return "<port xsi:type='wave:LayoutPort' name='" + name + "' x='" + x + " m' y='" + y + " m' " + more + "/>";
    }

    static String via(String layers, double x, double y) {
        return "<via name='v' " + layers + "><figure xsi:type='wave:Circle' name='c' x='" + x + " m' y='" + y
                + " m' diameter='1 m'/></via>";
    }
}
