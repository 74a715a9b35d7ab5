package org.wavewright.design.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.result.Figure;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edits;
import org.wavewright.model.Circuit;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Scene;
import org.wavewright.scene.SceneLayout;
import org.wavewright.scene.TextMetrics;
import org.wavewright.scene.Theme;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.SchematicMarks;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.run.LiveResults;

/**
 * What a view shows that no style of Sirius can: a drawing, key figures or a schematic. It is worked out when it is
 * needed and never saved in the {@code .aird} file.
 *
 * @param bounds the rectangle around the marks
 * @param scale at which to paint them
 */
public record Picture(List<Mark> marks, Rect bounds, double scale) {
    private static final int WIDTH = 400;
    private static final int GREATEST_HEIGHT = 300;
    private static final int MOST_FIGURES = 6;
    private static final int FIGURES_WIDTH = 300;
    private static final int COLUMN_GAP = 16;
    private static final Theme THEME = Theme.LIGHT;
    private static final int FAINT = Theme.mix(THEME.paper(), THEME.ink(), 0.55);
    private static final Set<String> KINDS = Set.of("Drawing", "KeyFigures", "Schematic");

    /** Whether a view is of a kind that has a picture. */
    public static boolean isWanted(EObject view) {
        return Views.isLive(view) && KINDS.contains(Views.kind(view));
    }

    /** The picture of a view for which one {@link #isWanted}, with text in a font of these metrics. */
    public static Picture of(EObject view, TextMetrics text) {
        var element = (Element) Views.shown(view);
        if (element instanceof Circuit circuit) {
            return ofCircuit(circuit, Views.diagram(view) == view, text);
        }
        return element instanceof Structure structure ? drawing(structure, text) : figures(element, text);
    }

    private static Picture ofCircuit(Circuit circuit, boolean fullSize, TextMetrics text) {
        if (Schematic.isTooLarge(circuit)) {
            return note("Too large to draw", text);
        }
        Schematic schematic = Derived.schematic(circuit);
        Rect bounds = schematic.bounds().grown(Spot.GRID / 2.0);
        double fit = Math.min(WIDTH / bounds.width(), GREATEST_HEIGHT / bounds.height());
        return new Picture(new SchematicMarks(THEME).of(schematic), bounds, fullSize ? 1 : Math.min(1, fit));
    }

    private static Picture drawing(Structure structure, TextMetrics text) {
        try {
            List<Drawing> drawings = Presenters.draw(structure, Values.of(Edits.designOf(structure)));
            if (drawings.isEmpty()) {
                return note("No drawing", text);
            }
            Scene scene = new SceneLayout(drawings.get(0), text, THEME).fitWidth(WIDTH, GREATEST_HEIGHT);
            return new Picture(scene.marks(), new Rect(0, 0, scene.width(), scene.height()), 1);
        } catch (DesignException faulty) {
            return note("No drawing while a value is faulty", text);
        }
    }

    /** Always of one size, since a result comes after the cards have been laid out. */
    private static Picture figures(Element analysis, TextMetrics text) {
        Optional<ShownResult> shown = LiveResults.of(analysis);
        List<Figure> figures = shown.map(latest -> latest.result().figures()).orElse(List.of());
        boolean stale = shown.filter(ShownResult::outOfDate).isPresent();
        var marks = new ArrayList<Mark>();
        for (int row = 0; row < Math.min(MOST_FIGURES, figures.size()); row++) {
            String value = figures.get(row).text();
            double start = FIGURES_WIDTH - text.measure().applyAsDouble(value);
            String title = shortened(figures.get(row).title(), start - COLUMN_GAP, text);
            marks.add(words(title, 0, row, stale ? FAINT : THEME.ink(), text));
            marks.add(words(value, start, row, stale ? FAINT : THEME.accent(), text));
        }
        if (figures.isEmpty()) {
            marks.add(words(shown.isEmpty() ? "No result yet" : "See the Results view", 0, 0, FAINT, text));
        }
        return new Picture(marks, new Rect(0, 0, FIGURES_WIDTH, MOST_FIGURES * text.height()), 1);
    }

    private static Picture note(String note, TextMetrics text) {
        Mark.Text mark = words(note, 0, 0, FAINT, text);
        return new Picture(List.of(mark), mark.box(), 1);
    }

    private static Mark.Text words(String words, double left, int row, int colour, TextMetrics text) {
        double right = left + text.measure().applyAsDouble(words);
        return new Mark.Text(new Rect(left, row * text.height(), right, (row + 1) * text.height()), words, colour);
    }

    private static String shortened(String words, double width, TextMetrics text) {
        String fitting = words;
        for (int end = words.length() - 1; end > 0 && text.measure().applyAsDouble(fitting) > width; end--) {
            fitting = words.substring(0, end) + "…";
        }
        return fitting;
    }
}
