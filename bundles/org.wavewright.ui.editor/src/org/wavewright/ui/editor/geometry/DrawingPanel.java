package org.wavewright.ui.editor.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.wavewright.diagram.Drawing;
import org.wavewright.model.Structure;
import org.wavewright.ui.editor.goal.GoalBar;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;

/** All drawings of a structure, each under its title, in as many columns as suit the room. One can be shown alone. */
final class DrawingPanel {
    /** The width over the height at which a drawing with its dimensions does best. */
    private static final double BEST_SHAPE = 1.3;

    /** In pixels. Smaller drawings would lose their dimensions, so they are shown one at a time. */
    private static final int LEAST_HEIGHT = 220;

    private static final int ALL = -1;
    private static final int AUTOMATIC = -2;

    private final EditorContext context;
    private final ToolRow tools;
    private final Composite grid;
    private final GoalBar goals;
    private final GridLayout columns =
            GridLayoutFactory.fillDefaults().equalWidth(true).spacing(0, 0).create();
    private final List<Cell> cells = new ArrayList<>();

    /** The index of the cell that the user wants alone, or {@link #ALL} or {@link #AUTOMATIC}. */
    private int chosen = AUTOMATIC;

    private record Cell(String title, Composite frame, Link heading, DrawingCanvas canvas) {}

    /** @param parent has a grid layout */
    DrawingPanel(Composite parent, EditorContext context, ToolRow tools) {
        this.context = context;
        this.tools = tools;
        grid = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        grid.setLayout(columns);
        grid.addListener(SWT.Resize, event -> arrange());
        goals = new GoalBar(parent, context.open());
    }

    GoalBar goals() {
        return goals;
    }

    /** Keeps the last picture of a structure that cannot be drawn now, without the parts that could be edited. */
    void freeze(Structure structure) {
        cells.forEach(cell -> cell.canvas.freeze(structure));
    }

    List<DrawingCanvas> canvases() {
        return cells.stream().map(Cell::canvas).toList();
    }

    void show(Optional<Structure> structure, List<Drawing> drawings) {
        if (!drawings.stream()
                .map(Drawing::title)
                .toList()
                .equals(cells.stream().map(Cell::title).toList())) {
            cells.forEach(cell -> cell.frame.dispose());
            cells.clear();
            chosen = AUTOMATIC;
            drawings.forEach(this::add);
            arrange();
        }
        for (int i = 0; i < drawings.size(); i++) {
            cells.get(i).canvas.show(structure.orElseThrow(), drawings.get(i));
        }
    }

    private void add(Drawing drawing) {
        var frame = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(frame);
        var heading = new Link(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(8, 2).applyTo(heading);
        var canvas = new DrawingCanvas(frame, context.open(), tools, goals);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        context.addMenu(canvas.control(), menu -> {
            canvas.choices().forEach(menu::add);
            menu.add(new Separator());
            menu.add(new Choice("Fit", canvas::fit));
        });

        heading.addListener(SWT.Selection, event -> {
            chosen = Integer.parseInt(event.text);
            canvases().forEach(DrawingCanvas::fit);
            arrange();
        });
        cells.add(new Cell(drawing.title(), frame, heading, canvas));
    }

    private void arrange() {
        Point room = grid.getSize();
        int count = cells.size();
        int best = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(across -> cellHeight(room, across)))
                .orElse(1);
        int shown = chosen != AUTOMATIC ? chosen : cellHeight(room, best) < LEAST_HEIGHT ? 0 : ALL;
        for (int i = 0; i < count; i++) {
            Cell cell = cells.get(i);
            cell.heading.setText(heading(i, shown));
            cell.frame.setVisible(shown == ALL || shown == i);
            ((GridData) cell.frame.getLayoutData()).exclude = !cell.frame.getVisible();
        }
        columns.numColumns = shown == ALL ? best : 1;
        grid.layout(true, true);
    }

    /** The height that a drawing can use when the cells stand in some columns. */
    private double cellHeight(Point room, int across) {
        return Math.min(room.x / BEST_SHAPE / across, room.y / Math.ceil((double) cells.size() / across));
    }

    /** A cell's title, with links to what else can be shown. */
    private String heading(int index, int shown) {
        var parts = new StringJoiner("    ");
        for (int i = 0; i < cells.size(); i++) {
            String title = cells.get(i).title.replace("&", "&&");
            if (i == index) {
                parts.add(title);
            } else if (shown != ALL) {
                parts.add(link(i, title.replaceFirst(" \\(.*", "")));
            }
        }
        if (cells.size() > 1) {
            parts.add(shown == ALL ? link(index, "Enlarge") : link(ALL, "All"));
        }
        return parts.toString();
    }

    private static String link(int choice, String text) {
        return "<a href=\"" + choice + "\">" + text + "</a>";
    }
}
