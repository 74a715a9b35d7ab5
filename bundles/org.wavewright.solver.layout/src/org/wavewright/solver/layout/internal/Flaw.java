package org.wavewright.solver.layout.internal;

import org.wavewright.diagram.Point;
import org.wavewright.model.Element;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;

/**
 * An error that has a place on the plan, where it is marked.
 *
 * @param note a few words for the drawing
 */
record Flaw(Problem problem, Point at, String note) {
    /** @param note what is said of the element on the drawing, such as "joins nothing" */
    static Flaw of(Element element, Point at, String note, String message) {
        return new Flaw(Problem.at(element, null, message), at, Labels.nameOf(element) + " " + note);
    }

    static String describe(Point point) {
        return "x = " + Notation.format(point.x(), "m", 6) + ", y = " + Notation.format(point.y(), "m", 6);
    }
}
