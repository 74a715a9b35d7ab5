package org.wavewright.editing.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.wavewright.model.Element;
import org.wavewright.model.layout.Position;

/**
 * Finds places for the elements that have no saved position, and remembers them while an editor is open, so that nodes
 * do not jump about when a reference changes. The design itself is not touched.
 */
public final class Arrangement {
    private static final int GAP = 40;

    private final Map<Element, Position> remembered = new WeakHashMap<>();

    /** A place for each element, in their order. Those that are new get a layout of their own, below the others. */
    Map<Element, Position> places(List<Element> elements) {
        var unplaced = new ArrayList<Element>();
        var placed = new ArrayList<Position>();
        for (Element element : elements) {
            placeOf(element).ifPresentOrElse(placed::add, () -> unplaced.add(element));
        }
        int left = placed.stream().mapToInt(Position::x).min().orElse(0);
        int top = placed.stream()
                .mapToInt(place -> place.y() + Node.HEIGHT + GAP)
                .max()
                .orElse(0);
        AutoLayout.of(unplaced)
                .forEach((element, at) -> remembered.put(element, new Position(left + at.x(), top + at.y())));
        var places = new LinkedHashMap<Element, Position>();
        elements.forEach(element -> places.put(element, placeOf(element).orElseThrow()));
        return places;
    }

    private Optional<Position> placeOf(Element element) {
        return Optional.ofNullable(element.getPosition()).or(() -> Optional.ofNullable(remembered.get(element)));
    }
}
