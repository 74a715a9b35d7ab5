package org.wavewright.solver.crosssection.internal.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** Lays out a cross-section for meshing. */
public final class LayoutBuilder {
    private static final double ROUNDING = 1e-12;
    /** Conductors that are thinner than this share of all about them differ from ideal strips by less than 1e-6. */
    private static final double THINNEST = 1e-7;

    private static final double ASYMMETRY = 1e-10;

    private LayoutBuilder() {}

    public static Layout of(SectionGeometry geometry) {
        if (!geometry.isRectangular()) {
            throw new IllegalArgumentException("this method needs rectangles in layers");
        }
        var stack = PermittivityProfile.of(geometry.stack());
        List<Box> given = geometry.conductors().stream()
                .map(each -> new Box(each.left(), each.bottom(), each.right(), each.top()))
                .toList();
        List<Integer> signals = IntStream.range(0, given.size())
                .filter(i -> !geometry.isGrounded(i))
                .boxed()
                .toList();
        double left = given.stream().mapToDouble(Box::left).min().orElseThrow();
        double right = given.stream().mapToDouble(Box::right).max().orElseThrow();
        double centre = (left + right) / 2;
        var unplaced = new Layout(stack, given, signals, 0, List.of(), false);
        List<Box> boxes = IntStream.range(0, given.size())
                .mapToObj(i -> place(given.get(i), unplaced.clearance(given.get(i), i), centre, stack))
                .toList();
        List<Integer> partners = boxes.stream().map(box -> partner(box, boxes)).toList();
        return new Layout(
                stack,
                boxes,
                signals,
                centre,
                partners.contains(-1) ? List.of() : partners,
                geometry.stack().metal().isLossy() && boxes.stream().allMatch(box -> box.height() > 0));
    }

    private static Box place(Box box, double clearance, double centre, PermittivityProfile stack) {
        double slack = ROUNDING * box.top();
        boolean thin = box.height() < THINNEST * Math.min(box.width(), clearance) / stack.contrast();
        // A strip must keep touching an interface that the bar touched.
        double bottom = stack.snap(box.bottom(), thin ? slack + box.height() : slack);
        double top = thin ? bottom : stack.snap(box.top(), slack);
        return new Box(box.left() - centre, bottom, box.right() - centre, top);
    }

    private static int partner(Box box, List<Box> boxes) {
        double across = ASYMMETRY * (box.width() + Math.abs(box.left()) / 1000);
        double up = ROUNDING * box.top();
        return IntStream.range(0, boxes.size())
                .filter(i -> Math.abs(boxes.get(i).left() + box.right()) <= across
                        && Math.abs(boxes.get(i).right() + box.left()) <= across
                        && Math.abs(boxes.get(i).bottom() - box.bottom()) <= up
                        && Math.abs(boxes.get(i).top() - box.top()) <= up)
                .findFirst()
                .orElse(-1);
    }
}
