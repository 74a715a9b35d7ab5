package org.wavewright.diagram.figures;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.Point;
import org.wavewright.model.Design;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Element;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.figures.Circle;
import org.wavewright.model.figures.FiguresFactory;
import org.wavewright.model.figures.Rectangle;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;

/** Makes what a drawing tool or an action adds to a structure. */
public final class NewFigures {
    /** The size of a part that is only clicked, in reaches of the pointer. */
    private static final double CLICKED = 6;

    private NewFigures() {}

    /** A rectangle with no name, between corners that were drawn by hand; see {@link DrawingTool.Placement}. */
    public static Rectangle rectangle(Point low, Point high, double reach) {
        Rectangle rectangle = FiguresFactory.eINSTANCE.createRectangle();
        double left = rounded(low.x(), reach);
        double bottom = rounded(low.y(), reach);
        rectangle.setX(length(left));
        rectangle.setY(length(bottom));
        rectangle.setWidth(length(size(high.x() - left, reach)));
        rectangle.setHeight(length(size(high.y() - bottom, reach)));
        return rectangle;
    }

    /** As {@link #rectangle}, for the circle within it. */
    public static Circle circle(Point low, Point high, double reach) {
        Circle circle = FiguresFactory.eINSTANCE.createCircle();
        circle.setX(length(rounded((low.x() + high.x()) / 2, reach)));
        circle.setY(length(rounded((low.y() + high.y()) / 2, reach)));
        circle.setDiameter(length(size(Math.max(high.x() - low.x(), high.y() - low.y()), reach)));
        return circle;
    }

    /** Adds a dielectric to a design. */
    public static Dielectric dielectric(Design design) {
        Dielectric dielectric = WaveFactory.eINSTANCE.createDielectric();
        dielectric.setName(freeName("dielectric", design));
        dielectric.setPermittivity("2.2");
        design.getDielectrics().add(dielectric);
        return dielectric;
    }

    /** A stem with the lowest number that no child of a container has. */
    public static String freeName(String stem, EObject container) {
        Set<String> taken = container.eContents().stream()
                .flatMap(child -> child instanceof Element element ? Stream.of(Labels.nameOf(element)) : Stream.empty())
                .collect(Collectors.toSet());
        int number = 1;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }

    /** The expression of a length. */
    public static String length(double metres) {
        return Notation.number(metres * 1e3, 9) + " mm";
    }

    /** A length as exact as a hand can mean it. */
    public static double rounded(double metres, double reach) {
        double step = Math.pow(10, Math.floor(Math.log10(reach / 2)));
        return step * Math.round(metres / step);
    }

    private static double size(double drawn, double reach) {
        return rounded(drawn > reach ? drawn : CLICKED * reach, reach);
    }
}
