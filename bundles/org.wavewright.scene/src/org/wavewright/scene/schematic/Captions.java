package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;

/** Words the name and values of an element, and sets them around its symbol. */
final class Captions {
    private static final int LONGEST_TEXT = 28;
    private static final int DIGITS = 4;
    private static final double GAP = 3;
    private static final double LINE = Schematic.TEXT.height();

    private record Field(String text, EStructuralFeature feature) {}

    private final Element element;
    private final Values values;
    private final List<List<Field>> rows = new ArrayList<>();

    Captions(Element element, Values values) {
        this.element = element;
        this.values = values;
        addRow(Labels.nameOf(element), Literals.ELEMENT__NAME);
        for (EStructuralFeature feature : Symbol.valuesOf(element)) {
            boolean shown = feature.isRequired() || element.eIsSet(feature);
            if (feature == Literals.LINE_PART__FREQUENCY) {
                rows.get(rows.size() - 1).add(field(text(feature), feature));
            } else if (shown) {
                addRow(text(feature), feature);
            }
        }
    }

    /** The name above the body and the values below it. */
    List<Caption> across(Rect body) {
        var captions = new ArrayList<Caption>();
        for (int i = 0; i < rows.size(); i++) {
            double top = i == 0 ? body.top() - GAP - LINE : body.bottom() + GAP + (i - 1) * LINE;
            set(rows.get(i), body.centreX() - width(rows.get(i)) / 2, top, captions);
        }
        return captions;
    }

    /** All in a column to the left or the right of the body. */
    List<Caption> beside(Rect body, boolean left) {
        var captions = new ArrayList<Caption>();
        for (int i = 0; i < rows.size(); i++) {
            double start = left ? body.left() - GAP - width(rows.get(i)) : body.right() + GAP;
            set(rows.get(i), start, body.centreY() + (i - rows.size() / 2.0) * LINE, captions);
        }
        return captions;
    }

    static double width(String text) {
        return Schematic.TEXT.measure().applyAsDouble(text) + GAP;
    }

    private static double width(List<Field> row) {
        return row.stream().mapToDouble(field -> width(field.text())).sum();
    }

    private static void set(List<Field> row, double start, double top, List<Caption> captions) {
        double left = start;
        for (Field field : row) {
            var box = new Rect(left, top, left + width(field.text()), top + LINE);
            captions.add(new Caption(box, field.text(), field.feature()));
            left = box.right();
        }
    }

    private void addRow(String text, EStructuralFeature feature) {
        rows.add(new ArrayList<>(List.of(field(text, feature))));
    }

    private static Field field(String text, EStructuralFeature feature) {
        String line = text.replaceAll("\\s+", " ");
        boolean fits = line.codePointCount(0, line.length()) <= LONGEST_TEXT;
        return new Field(fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…", feature);
    }

    private String text(EStructuralFeature feature) {
        Object value = element.eGet(feature);
        if (value == null) {
            return Labels.words(feature) + "?";
        } else if (!QuantityAttributes.isExpression(feature)) {
            return value instanceof Element target
                    ? Labels.nameOf(target)
                    : value.toString().replaceAll(".*[/\\\\]", "");
        }
        String quantity = quantity((EAttribute) feature);
        return switch (feature.getName()) {
            case "frequency" -> "at " + quantity;
            case "loss" -> quantity + " dB";
            case "lossTangent" -> "tan δ " + quantity;
            case "ratio" -> quantity + " : 1";
            case "conductors" -> quantity + " conductors";
            default -> quantity;
        };
    }

    /** What an expression comes to; or, while it is faulty, its text. */
    private String quantity(EAttribute attribute) {
        try {
            double value = values.get(element, attribute);
            Dimension dimension = QuantityAttributes.dimension(attribute).orElse(Dimension.NUMBER);
            return dimension.equals(Dimension.ANGLE)
                    ? Notation.number(Math.toDegrees(value), DIGITS) + "°"
                    : Notation.format(value, dimension.symbol(), DIGITS);
        } catch (DesignException faulty) {
            return String.valueOf(element.eGet(attribute));
        }
    }
}
