package org.wavewright.ui.editor.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wavewright.editing.PaletteEntry;

/**
 * What can be added, under headings that fold. An entry is dragged onto a canvas, or added by a double click or Enter. It
 * is a table because a tree's indentation would take a third of its width.
 */
public final class Palette {
    /** A longer palette starts with only its first and last groups unfolded. */
    private static final int MOST_UNFOLDED = 24;

    private static final int GREATEST_WIDTH = 240;

    private static final ImageDescriptor FOLDED = ImageDescriptor.createFromFile(Palette.class, "/icons/folded.svg");
    private static final ImageDescriptor UNFOLDED =
            ImageDescriptor.createFromFile(Palette.class, "/icons/unfolded.svg");

    private final TableViewer viewer;
    private final Map<String, List<PaletteEntry>> groups = new LinkedHashMap<>();
    private final Set<String> folded = new HashSet<>();
    private Optional<PaletteEntry> dragged = Optional.empty();

    /** @param adding adds an entry where there is room */
    public Palette(Composite parent, ILabelProvider labels, List<PaletteEntry> entries, Consumer<PaletteEntry> adding) {
        entries.forEach(entry -> groups.computeIfAbsent(entry.group(), group -> new ArrayList<>())
                .add(entry));
        if (entries.size() > MOST_UNFOLDED) {
            groups.keySet().stream().limit(groups.size() - 1).skip(1).forEach(folded::add);
        }
        var holder = new Composite(parent, SWT.NONE);
        var widths = new TableColumnLayout();
        holder.setLayout(widths);
        viewer = new TableViewer(holder, SWT.SINGLE | SWT.V_SCROLL | SWT.FULL_SELECTION | SWT.BORDER);
        var column = new TableViewerColumn(viewer, SWT.NONE);
        widths.setColumnData(column.getColumn(), new ColumnWeightData(1));
        column.setLabelProvider(new EntryLabels(labels));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        showRows();
        viewer.addDoubleClickListener(event -> selected().ifPresent(adding));
        viewer.getTable().addListener(SWT.MouseUp, event -> toggleHeading());
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                toggleHeading();
            }
        });
        allowDragging();
        if (parent instanceof SashForm sash) {
            sash.addListener(SWT.Resize, event -> share(sash));
        }
    }

    /** Lets entries be dropped on a control; {@code dropping} is given the point within it. */
    public void dropOn(Control control, BiConsumer<PaletteEntry, Point> dropping) {
        var target = new DropTarget(control, DND.DROP_COPY);
        target.setTransfer(LocalSelectionTransfer.getTransfer());
        target.addListener(DND.DragEnter, event -> event.detail = dragged.isPresent() ? DND.DROP_COPY : DND.DROP_NONE);
        target.addListener(
                DND.Drop,
                event -> dragged.ifPresent(entry -> dropping.accept(entry, control.toControl(event.x, event.y))));
    }

    /** Offers the same entries in a menu. */
    public void fill(IMenuManager menu, Consumer<PaletteEntry> adding) {
        var all = new MenuManager("&New");
        groups.forEach((group, entries) -> {
            var submenu = groups.size() == 1 ? all : new MenuManager(group);
            entries.forEach(entry -> submenu.add(new Choice(entry.title(), () -> adding.accept(entry))));
            if (submenu != all) {
                all.add(submenu);
            }
        });
        menu.add(all);
    }

    private Optional<PaletteEntry> selected() {
        return viewer.getStructuredSelection().getFirstElement() instanceof PaletteEntry entry
                ? Optional.of(entry)
                : Optional.empty();
    }

    private void allowDragging() {
        var source = new DragSource(viewer.getTable(), DND.DROP_COPY);
        source.setTransfer(LocalSelectionTransfer.getTransfer());
        source.addDragListener(new DragSourceAdapter() {
            @Override
            @NonNullByDefault({})
            public void dragStart(DragSourceEvent event) {
                dragged = selected();
                event.doit = dragged.isPresent();
            }

            @Override
            @NonNullByDefault({})
            public void dragFinished(DragSourceEvent event) {
                dragged = Optional.empty();
            }
        });
    }

    private void toggleHeading() {
        if (viewer.getStructuredSelection().getFirstElement() instanceof String group) {
            if (!folded.remove(group)) {
                folded.add(group);
            }
            showRows();
        }
    }

    private void showRows() {
        var rows = new ArrayList<Object>();
        groups.forEach((group, entries) -> {
            rows.add(group);
            rows.addAll(folded.contains(group) ? List.of() : entries);
        });
        viewer.setInput(rows);
    }

    /** In a wide editor the palette does not grow beyond its names. */
    private static void share(SashForm sash) {
        int total = sash.getSize().x;
        int own = Math.min(GREATEST_WIDTH, 3 * total / 10);
        if (own > 0 && sash.getWeights().length == 2) {
            sash.setWeights(own, total - own);
        }
    }

    @NonNullByDefault({})
    private final class EntryLabels extends ColumnLabelProvider {
        private final ILabelProvider labels;

        EntryLabels(ILabelProvider labels) {
            this.labels = labels;
        }

        @Override
        public String getText(Object row) {
            return row instanceof PaletteEntry entry ? entry.title() : row.toString();
        }

        @Override
        public Image getImage(Object row) {
            return row instanceof PaletteEntry entry
                    ? labels.getImage(entry.type())
                    : JFaceResources.getResources().get(folded.contains(row) ? FOLDED : UNFOLDED);
        }

        @Override
        public Font getFont(Object row) {
            return row instanceof PaletteEntry
                    ? null
                    : JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
        }

        @Override
        public String getToolTipText(Object row) {
            return row instanceof PaletteEntry entry
                    ? (entry.title() + "\n" + entry.description().replaceAll("(.{50,}?) ", "$1\n")).strip()
                    : null;
        }
    }
}
