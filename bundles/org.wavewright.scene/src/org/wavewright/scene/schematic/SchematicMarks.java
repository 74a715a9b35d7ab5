package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Scene;
import org.wavewright.scene.Theme;
import org.wavewright.scene.Transform;

/** Turns a schematic into marks to paint, in diagram units. */
public record SchematicMarks(Theme theme) {
    private static final double SYMBOL_WIDTH = 1.6;
    private static final double WIRE_WIDTH = 1.2;
    private static final double DOT_RADIUS = 3;
    private static final int MARGIN = 12;

    /** All of a schematic. */
    public List<Mark> of(Schematic schematic) {
        var marks = new ArrayList<Mark>();
        schematic.wires().forEach(wire -> marks.add(line(wire.points(), theme.ink(), WIRE_WIDTH)));
        schematic
                .junctions()
                .forEach(at -> marks.add(new Mark.Area(Glyph.ring(at.x(), at.y(), DOT_RADIUS), theme.ink())));
        schematic.symbols().forEach(symbol -> marks.addAll(of(symbol)));
        schematic.pins().filter(schematic::isLoose).forEach(pin -> {
            double[] ring = Glyph.ring(pin.at().x(), pin.at().y(), DOT_RADIUS);
            Collections.addAll(marks, new Mark.Area(ring, theme.paper()), line(ring, theme.ink(), WIRE_WIDTH));
        });
        for (Pin pin : schematic.tagged()) {
            Rect box = tagBox(pin);
            double[] outline = {
                box.left(),
                box.top(),
                box.right(),
                box.top(),
                box.right(),
                box.bottom(),
                box.left(),
                box.bottom(),
                box.left(),
                box.top()
            };
            marks.add(line(new double[] {pin.at().x(), pin.at().y(), box.centreX(), box.centreY()}, theme.accent(), 1));
            Collections.addAll(marks, new Mark.Area(outline, theme.paper()), line(outline, theme.accent(), 1));
            marks.add(new Mark.Text(box, pin.node(), theme.accent()));
        }
        return marks;
    }

    /** One symbol with its grounds and captions. */
    public List<Mark> of(Symbol symbol) {
        var marks = new ArrayList<Mark>();
        symbol.strokes().forEach(stroke -> marks.add(line(stroke, theme.ink(), SYMBOL_WIDTH)));
        symbol.grounds().forEach(stroke -> marks.add(line(stroke, theme.ink(), SYMBOL_WIDTH)));
        symbol.numbers()
                .forEach((at, number) -> marks.add(new Mark.Text(
                        Rect.around(at.x(), at.y(), Captions.width(number), Schematic.TEXT.height()),
                        number,
                        theme.ink())));
        for (Caption caption : symbol.captions()) {
            boolean name = caption.feature() == Literals.ELEMENT__NAME;
            marks.add(new Mark.Text(caption.box(), caption.text(), name ? theme.ink() : theme.accent()));
        }
        return marks;
    }

    /** A schematic at its natural size, on a canvas that just holds it. */
    public Scene scene(Schematic schematic) {
        Rect bounds = schematic.bounds().grown(MARGIN);
        double dx = -Math.floor(bounds.left());
        double dy = -Math.floor(bounds.top());
        List<Mark> marks =
                of(schematic).stream().map(mark -> moved(mark, dx, dy)).toList();
        return new Scene(
                (int) bounds.width(), (int) bounds.height(), theme.paper(), new Transform(1, dx, dy), marks, List.of());
    }

    /** A rectangle that holds a mark. */
    public static Rect boundsOf(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return text.box();
        }
        return Symbol.boundsOf(mark instanceof Mark.Area area ? area.points() : ((Mark.Path) mark).points())
                .grown(SYMBOL_WIDTH);
    }

    /** Diagonally off the pin, where neither its symbol nor a wire lies. */
    static Rect tagBox(Pin pin) {
        double width = Captions.width(pin.node()) + 4;
        int side = pin.outward().x() > 0 ? 1 : -1;
        int rise = pin.outward().y() > 0 ? 14 : -14;
        return Rect.around(pin.at().x() + side * (width / 2 + 5), pin.at().y() + rise, width, Schematic.TEXT.height());
    }

    private static Mark line(double[] points, int colour, double width) {
        return new Mark.Path(points, colour, width, Mark.Dash.SOLID);
    }

    private static Mark moved(Mark mark, double dx, double dy) {
        if (mark instanceof Mark.Area area) {
            return new Mark.Area(moved(area.points(), dx, dy), area.colour());
        } else if (mark instanceof Mark.Path path) {
            return line(moved(path.points(), dx, dy), path.colour(), path.width());
        }
        var text = (Mark.Text) mark;
        Rect box = text.box();
        return new Mark.Text(
                Rect.around(box.centreX() + dx, box.centreY() + dy, box.width(), box.height()),
                text.text(),
                text.colour());
    }

    private static double[] moved(double[] points, double dx, double dy) {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> points[i] + (i % 2 == 0 ? dx : dy))
                .toArray();
    }
}
