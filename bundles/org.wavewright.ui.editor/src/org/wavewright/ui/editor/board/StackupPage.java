package org.wavewright.ui.editor.board;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.editing.board.BoardPicture;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.ui.DropDowns;
import org.wavewright.ui.editor.geometry.DrawingCanvas;
import org.wavewright.ui.editor.goal.GoalBar;
import org.wavewright.ui.editor.goal.LiveFigures;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.EditorPage;

/** One stack-up at a time: the table of its layers, its picture, and the lines on it. */
public final class StackupPage extends EditorPage {
    private final Combo chooser;
    private final CellTable layers;
    private final CellTable lines;
    private final Label total;
    private final DrawingCanvas picture;
    private final GoalBar goals;
    private final LiveFigures figures;
    private final ToolItem up;
    private final ToolItem down;
    private Optional<Stackup> stackup = Optional.empty();
    private boolean figuresStale = true;

    public StackupPage(Composite parent, EditorContext context) {
        super(parent, context);
        chooser = DropDowns.create(leading());
        chooser.setToolTipText("The stack-up to show");
        chooser.addListener(SWT.Selection, event -> open().selection()
                .select(List.of(stackups().get(chooser.getSelectionIndex()))));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        var panes = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
        goals = new GoalBar(body, context.open());
        layers = new CellTable(panes, context.open(), LayerRows.HEADINGS);
        total = new Label(panes, SWT.NONE);
        lines = new CellTable(panes, context.open(), LineRows.HEADINGS);
        var frame = new Composite(panes, SWT.NONE);
        picture = DrawingCanvas.plain(frame, context.open(), goals);
        panes.setLayout(new StackupLayout(layers, total, lines, frame));
        figures = new LiveFigures(body, this::showLines);
        addMenuTool("Add Layer", StackupMenus::addLayers);
        addMenuTool("Add Line", StackupMenus::addLines);
        up = addTool("↑", "Move the layer up (Alt+Up)", () -> menus().ifPresent(menus -> menus.move(1)));
        down = addTool("↓", "Move the layer down (Alt+Down)", () -> menus().ifPresent(menus -> menus.move(-1)));
        layers.control().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.ALT && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
                event.doit = false;
                menus().ifPresent(menus -> menus.move(event.keyCode == SWT.ARROW_UP ? 1 : -1));
            }
        });
        for (Control control : List.of(layers.control(), lines.control(), picture.control())) {
            context.addMenu(control, this::fillMenu);
        }
        context.open().changed().listen(body, () -> {
            figuresStale = true;
            catchUp();
        });
        context.open().selection().changed().listen(body, this::catchUp);
    }

    public CellTable layers() {
        return layers;
    }

    public CellTable lines() {
        return lines;
    }

    public GoalBar goals() {
        return goals;
    }

    @Override
    public boolean canDelete() {
        return super.canDelete() && open().selection().objects().stream().noneMatch(Stackup.class::isInstance);
    }

    /** A line takes its analyses with it. */
    @Override
    public void delete() {
        var doomed = new LinkedHashSet<>(open().selection().objects());
        open().design().stream()
                .flatMap(design -> design.getAnalyses().stream())
                .filter(analysis -> doomed.contains(analysis.getStructure()))
                .forEach(doomed::add);
        open().run(Edits.delete(doomed));
    }

    @Override
    public void setFocus() {
        (lines.control().getSelectionCount() > 0 ? lines : layers).control().setFocus();
    }

    @Override
    public void reveal(EObject object) {
        layers.control().showSelection();
        lines.control().showSelection();
    }

    @Override
    protected void refresh() {
        List<Stackup> all = stackups();
        Optional<Stackup> next = open().selection().objects().stream()
                .map(Link::topOf)
                .flatMap(top -> top instanceof Stackup own ? Stream.of(own) : Stackups.namedBy(top).stream())
                .findFirst()
                .or(() -> stackup.filter(all::contains))
                .or(() -> Labels.find(all, chooser.getText()))
                .or(() -> all.stream().findFirst());
        figuresStale |= !next.equals(stackup);
        stackup = next;
        String[] names = Labels.namesOf(all).toArray(String[]::new);
        if (!Arrays.equals(names, chooser.getItems())) {
            chooser.setItems(names);
            chooser.requestLayout();
        }
        stackup.ifPresent(shown -> {
            chooser.select(all.indexOf(shown));
            show(shown);
        });
    }

    @Override
    protected String advice() {
        return "Click a cell to change it. Type an impedance to solve the width.";
    }

    @Override
    protected String complaint() {
        return stackup.stream()
                .flatMap(shown -> Stream.<EObject>concat(Stream.of(shown), Stackups.structuresOf(shown).stream()))
                .flatMap(object -> open().faults().of(object).lines())
                .findFirst()
                .orElseGet(super::complaint);
    }

    private void show(Stackup shown) {
        Values values = Values.of(Edits.designOf(shown));
        layers.show(new LayerRows(shown, new Cells(open(), values)).all());
        try {
            total.setText("Total thickness " + BoardPicture.total(shown, values));
            picture.show(shown, BoardPicture.of(shown, values));
        } catch (DesignException toldAbove) {
            total.setText("");
            picture.freeze(shown);
        }
        boolean movable = new StackupMenus(open(), shown).selectedLayer().isPresent();
        up.setEnabled(movable);
        down.setEnabled(movable);
        if (figuresStale) {
            figuresStale = false;
            figures.follow(Stackups.structuresOf(shown));
        }
        showLines();
        total.getParent().layout();
    }

    private void showLines() {
        stackup.filter(shown -> shown.eResource() != null)
                .ifPresent(shown -> lines.show(
                        new LineRows(shown, new Cells(open(), Values.of(Edits.designOf(shown))), figures, goals)
                                .all()));
    }

    private void fillMenu(IMenuManager menu) {
        for (EObject selected : open().selection().objects()) {
            if (selected instanceof Structure line) {
                LineRows.dimensionsOf(line).stream().limit(2).forEach(dimension -> goals.choices(line, dimension)
                        .forEach(menu::add));
                menu.add(new Separator());
            }
        }
        menus().ifPresent(menus -> menus.fill(menu));
    }

    private Optional<StackupMenus> menus() {
        return stackup.map(shown -> new StackupMenus(open(), shown));
    }

    private List<Stackup> stackups() {
        return open().design().stream()
                .flatMap(design -> design.getStackups().stream())
                .filter(Stackup.class::isInstance)
                .map(Stackup.class::cast)
                .toList();
    }

    private void addMenuTool(String text, BiConsumer<StackupMenus, IMenuManager> entries) {
        // A tool tip would cover the menu.
        ToolItem tool = addTool(text, "", () -> {});
        tool.addListener(
                SWT.Selection,
                event -> Choice.dropDown(tool.getParent(), tool.getBounds(), menu -> menus().ifPresent(
                                menus -> entries.accept(menus, menu))));
    }
}
