package org.wavewright.solver.crosssection.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the layers and conductors of a cross-section that has been checked, and lays them out. */
public final class LayoutBuilder {
    private static final double ROUNDING = 1e-12;
    /** Conductors that are thinner than this share of all about them differ from ideal strips by less than 1e-6. */
    private static final double THINNEST = 1e-7;

    private static final double ASYMMETRY = 1e-10;

    private final List<Double> interfaces = new ArrayList<>();
    private final List<Medium> media = new ArrayList<>();
    private final List<Box> given = new ArrayList<>();
    private final List<Integer> signals = new ArrayList<>();
    private double height;

    /** Adds a layer on top of the others. */
    public void layer(double thickness, double permittivity, double lossTangent) {
        add(new Medium(permittivity, permittivity * lossTangent));
        height += thickness;
    }

    public void conductor(double left, double bottom, double right, double top, boolean grounded) {
        if (!grounded) {
            signals.add(given.size());
        }
        given.add(new Box(left, bottom, right, top));
    }

    /** @param conductivity of the metal, infinite if it has no loss */
    public Layout build(boolean covered, double conductivity) {
        if (!covered) {
            add(Medium.VACUUM);
        }
        var stack = new Stack(List.copyOf(interfaces), List.copyOf(media), covered ? height : Double.POSITIVE_INFINITY);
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
                List.copyOf(signals),
                centre,
                partners.contains(-1) ? List.of() : partners,
                Double.isFinite(conductivity) && boxes.stream().allMatch(box -> box.height() > 0));
    }

    private void add(Medium medium) {
        if (media.isEmpty()) {
            media.add(medium);
        } else if (!media.get(media.size() - 1).equals(medium)) {
            interfaces.add(height);
            media.add(medium);
        }
    }

    private static Box place(Box box, double clearance, double centre, Stack stack) {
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
