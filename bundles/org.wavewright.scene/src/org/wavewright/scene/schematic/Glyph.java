package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.model.Capacitor;
import org.wavewright.model.Element;
import org.wavewright.model.IdealTransformer;
import org.wavewright.model.Inductor;
import org.wavewright.model.OpenStub;
import org.wavewright.model.Port;
import org.wavewright.model.Resistor;
import org.wavewright.model.ShortedStub;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.TouchstoneBlock;
import org.wavewright.model.TransmissionLine;
import org.wavewright.model.support.Nodes;

/**
 * The look of a symbol before it is turned and moved.
 *
 * @param strokes open lines, each x0, y0, x1, y1 and so on
 * @param pins each leaves to the left or to the right, whichever side it is on
 * @param numbers where the number of each pin, or of the port, is written; none for most parts
 */
public record Glyph(List<double[]> strokes, List<Spot> pins, List<Spot> numbers) {
    private static final int REACH = 2 * Spot.GRID;
    private static final List<Spot> ENDS = List.of(new Spot(-REACH, 0), new Spot(REACH, 0));
    private static final int ARC_STEPS = 8;

    static Glyph of(Element element) {
        int terminals = terminals(element);
        if (element instanceof Port) {
            double[] flag = {8, 0, -2, -10, -20, -10, -20, 10, -2, 10, 8, 0, 20, 0};
            return new Glyph(List.of(flag), List.of(new Spot(20, 0)), List.of(new Spot(-8, 0)));
        } else if (element instanceof Resistor) {
            return twoTerminal(
                    new double[] {-40, 0, -21, 0, -17.5, -7, -10.5, 7, -3.5, -7, 3.5, 7, 10.5, -7, 17.5, 7, 21, 0, 40, 0
                    });
        } else if (element instanceof Inductor) {
            return twoTerminal(new double[] {-40, 0, -24, 0}, coil(-24, 0, 1, 0, 12), new double[] {24, 0, 40, 0});
        } else if (element instanceof Capacitor) {
            return twoTerminal(bothSides(new double[] {40, 0, 4, 0}, new double[] {4, -12, 4, 12}));
        } else if (element instanceof ShortedStub) {
            return twoTerminal(
                    bothSides(new double[] {40, 0, 8, 0, 8, -6}, bar(8), new double[] {8, -24, 8, -32, 0, -32}));
        } else if (element instanceof OpenStub) {
            return twoTerminal(bothSides(
                    new double[] {40, 0, 8, 0, 8, -6}, bar(8), new double[] {8, -24, 8, -28}, ring(8, -31, 3)));
        } else if (element instanceof TransmissionLine) {
            return line(terminals > 2);
        }
        return element instanceof IdealTransformer ? transformer(terminals > 2) : block(terminals);
    }

    /** How many pins an element shows. A block is taken at its word, since only a solver knows its ports. */
    public static int terminals(Element element) {
        int listed = Nodes.listedBy(element).size();
        if (element instanceof Port) {
            return 1;
        } else if (element instanceof TransmissionLine || element instanceof IdealTransformer) {
            return listed > 2 ? 4 : 2;
        } else if (element instanceof Subcircuit copy && copy.getCircuit() != null) {
            return copy.getCircuit().getPorts().size();
        }
        boolean block = element instanceof Subcircuit
                || element instanceof TouchstoneBlock
                || element instanceof StructureBlock;
        return block && listed > 0 ? listed : 2;
    }

    /** The sign of ground, whose lead starts at a point and runs down (1) or up (-1). */
    static List<double[]> ground(double x, double y, int down) {
        var strokes = new ArrayList<double[]>();
        strokes.add(new double[] {x, y, x, y + 7 * down});
        for (int i = 0; i < 3; i++) {
            double level = y + (7 + 4 * i) * down;
            strokes.add(new double[] {x - 9 + 3.25 * i, level, x + 9 - 3.25 * i, level});
        }
        return strokes;
    }

    static double[] ring(double x, double y, double radius) {
        double[] points = new double[4 * ARC_STEPS + 2];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = x + radius * Math.cos(Math.PI * i / 2 / ARC_STEPS);
            points[i + 1] = y + radius * Math.sin(Math.PI * i / 2 / ARC_STEPS);
        }
        return points;
    }

    private static Glyph twoTerminal(double[]... strokes) {
        return new Glyph(List.of(strokes), ENDS, List.of());
    }

    /** The thickened conductor of a stub. */
    private static double[] bar(double x) {
        return new double[] {x - 3, -6, x + 3, -6, x + 3, -24, x - 3, -24, x - 3, -6};
    }

    private static Glyph line(boolean returns) {
        double[] half = {0, -8, 26, -8, 26, 8, 0, 8};
        double[] lead = {26, 0, 40, 0};
        return returns
                ? withReturns(bothSides(half, lead, new double[] {20, 8, 20, 20, 40, 20}), Spot.GRID)
                : twoTerminal(bothSides(half, lead));
    }

    private static Glyph transformer(boolean returns) {
        var side = new ArrayList<>(List.of(
                new double[] {40, 0, 14, 0, 14, 4},
                coil(14, 4, 0, -1, -8),
                new double[] {2, 4, 2, 36},
                ring(21, 7, 1)));
        side.addAll(returns ? List.of(new double[] {14, 36, 14, 40, 40, 40}) : ground(14, 36, 1));
        double[][] strokes = bothSides(side.toArray(double[][]::new));
        return returns ? withReturns(strokes, REACH) : twoTerminal(strokes);
    }

    private static Glyph withReturns(double[][] strokes, int below) {
        var pins = new ArrayList<>(ENDS);
        ENDS.forEach(end -> pins.add(new Spot(end.x(), below)));
        return new Glyph(List.of(strokes), pins, List.of());
    }

    private static Glyph block(int terminals) {
        int rows = Math.max(1, (terminals + 1) / 2);
        double bottom = (rows - 1) * REACH + 14;
        var strokes = new ArrayList<double[]>();
        var pins = new ArrayList<Spot>();
        var numbers = new ArrayList<Spot>();
        strokes.add(new double[] {0, -14, 28, -14, 28, bottom, -28, bottom, -28, -14, 0, -14});
        for (int i = 0; i < terminals; i++) {
            int side = i < rows ? -1 : 1;
            int y = i % rows * REACH;
            strokes.add(new double[] {28 * side, y, REACH * side, y});
            pins.add(new Spot(REACH * side, y));
            numbers.add(new Spot(17 * side, y));
        }
        return new Glyph(strokes, pins, numbers);
    }

    /** Four half turns from a point, each advancing by {@code pitch} along (dx, dy). */
    private static double[] coil(double x, double y, int dx, int dy, double pitch) {
        double[] points = new double[2 * (4 * ARC_STEPS + 1)];
        for (int i = 0; 2 * i < points.length; i++) {
            double angle = Math.PI * (i % ARC_STEPS) / ARC_STEPS;
            double along = pitch * (Math.floorDiv(i, ARC_STEPS) + (1 - Math.cos(angle)) / 2);
            double across = 0.7 * Math.abs(pitch) * Math.sin(angle);
            points[2 * i] = x + along * dx + across * dy;
            points[2 * i + 1] = y + along * dy - across * dx;
        }
        return points;
    }

    /** Some strokes and their mirror images. */
    private static double[][] bothSides(double[]... right) {
        double[][] all = Arrays.copyOf(right, 2 * right.length);
        for (int i = 0; i < right.length; i++) {
            double[] stroke = right[i];
            all[right.length + i] = IntStream.range(0, stroke.length)
                    .mapToDouble(k -> k % 2 == 0 ? -stroke[k] : stroke[k])
                    .toArray();
        }
        return all;
    }
}
