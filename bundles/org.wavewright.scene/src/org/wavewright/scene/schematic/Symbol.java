package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.model.Element;
import org.wavewright.model.Port;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.layout.Position;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;

/**
 * A part or a port as it is drawn.
 *
 * @param strokes open lines, each x0, y0, x1, y1 and so on
 * @param body the rectangle around them
 * @param grounds the strokes of the ground signs on its pins
 * @param numbers of its pins, or of the port, and where each is centred
 */
public record Symbol(
        Element element,
        Position position,
        List<double[]> strokes,
        Rect body,
        List<Pin> pins,
        List<double[]> grounds,
        Map<Spot, String> numbers,
        List<Caption> captions) {

    /** The symbol of a part or a port at a place, which is taken to the grid. */
    public static Symbol of(Element element, Position place, Values values) {
        Spot origin = Spot.snapped(place.x(), place.y());
        int turns = place.quarterTurns();
        Glyph glyph = Glyph.of(element);
        List<double[]> strokes = glyph.strokes().stream()
                .map(stroke -> placed(stroke, origin, turns))
                .toList();
        List<String> nodes = Nodes.listedBy(element);
        var pins = new ArrayList<Pin>();
        for (Spot pin : glyph.pins()) {
            int index = pins.size();
            Spot outward = new Spot(Integer.signum(pin.x()), 0).turned(turns);
            pins.add(new Pin(
                    element,
                    index,
                    index < nodes.size() ? nodes.get(index) : "",
                    origin.plus(pin.turned(turns), 1),
                    outward));
        }
        var numbers = new LinkedHashMap<Spot, String>();
        int first = element instanceof Port && element.eContainer() instanceof Structure owner
                ? owner.getPorts().indexOf(element) + 1
                : 1;
        glyph.numbers()
                .forEach(at -> numbers.put(origin.plus(at.turned(turns), 1), String.valueOf(first + numbers.size())));
        Rect body = around(strokes.stream().map(Symbol::boundsOf).toList());
        var words = new Captions(element, values);
        List<Caption> captions = turns % 2 == 0 && !(element instanceof Port)
                ? words.across(around(List.of(body, Rect.around(origin.x(), origin.y(), 0, 10))))
                : words.beside(body, turns == 0);
        List<double[]> grounds = pins.stream()
                .filter(Pin::isGrounded)
                .flatMap(pin -> ground(pin).stream())
                .toList();
        return new Symbol(
                element, new Position(origin.x(), origin.y(), turns), strokes, body, pins, grounds, numbers, captions);
    }

    /** The values and references of a part or a port, which its captions show if they are set. */
    public static List<EStructuralFeature> valuesOf(Element element) {
        var features = new ArrayList<EStructuralFeature>(element.eClass().getEAllStructuralFeatures());
        features.removeAll(Literals.CIRCUIT_PART.getEAllStructuralFeatures());
        features.remove(Literals.PORT__NODE);
        return features;
    }

    /** The rectangle around the symbol with its grounds and captions. */
    public Rect bounds() {
        var parts = new ArrayList<>(List.of(body));
        grounds.forEach(stroke -> parts.add(boundsOf(stroke)));
        captions.forEach(caption -> parts.add(caption.box()));
        return around(parts);
    }

    static Rect around(List<Rect> parts) {
        return parts.stream()
                .reduce((a, b) -> new Rect(
                        Math.min(a.left(), b.left()),
                        Math.min(a.top(), b.top()),
                        Math.max(a.right(), b.right()),
                        Math.max(a.bottom(), b.bottom())))
                .orElse(new Rect(0, 0, Spot.GRID, Spot.GRID));
    }

    static Rect boundsOf(double[] stroke) {
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        for (int i = 0; i < stroke.length; i += 2) {
            xs.accept(stroke[i]);
            ys.accept(stroke[i + 1]);
        }
        return new Rect(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    private static List<double[]> ground(Pin pin) {
        Spot start = pin.at().plus(pin.outward(), pin.outward().y() == 0 ? 6 : 0);
        List<double[]> strokes =
                Glyph.ground(start.x(), start.y(), pin.outward().y() < 0 ? -1 : 1);
        double[] lead = strokes.get(0);
        strokes.set(0, new double[] {pin.at().x(), pin.at().y(), lead[0], lead[1], lead[2], lead[3]});
        return strokes;
    }

    private static double[] placed(double[] stroke, Spot origin, int turns) {
        Spot along = new Spot(1, 0).turned(turns);
        double[] points = new double[stroke.length];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = origin.x() + stroke[i] * along.x() - stroke[i + 1] * along.y();
            points[i + 1] = origin.y() + stroke[i] * along.y() + stroke[i + 1] * along.x();
        }
        return points;
    }
}
