package org.wavewright.ui.editor.geometry;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.targets.Readout;
import org.wavewright.editing.Edits;
import org.wavewright.editing.goal.Glance;
import org.wavewright.model.Structure;
import org.wavewright.ui.editor.goal.LiveFigures;

/** A line of figures under a drawing, which follows a drag at once where the design's own analyses are slower. */
public final class FigureLine {
    /** Not a Label, for whose every new text GTK lays out and repaints the window. */
    private final CLabel label;

    private final LiveFigures live;
    private Optional<Structure> structure = Optional.empty();

    /** @param parent has a grid layout of one column */
    FigureLine(Composite parent) {
        label = new CLabel(parent, SWT.CENTER);
        label.setMargins(0, 0, 0, 0);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .indent(0, 4)
                .exclude(true)
                .applyTo(label);
        label.setText("");
        label.setVisible(false);
        live = new LiveFigures(label, this::write);
    }

    public String text() {
        return label.getText();
    }

    void show(Optional<Structure> shown) {
        Optional<Readout> readout = shown.flatMap(
                each -> Presenters.readout(each).filter(offered -> Glance.addsTo(Edits.designOf(each), offered)));
        structure = shown.filter(each -> readout.isPresent());
        var place = (GridData) label.getLayoutData();
        if (place.exclude != structure.isEmpty()) {
            place.exclude = structure.isEmpty();
            label.setVisible(structure.isPresent());
            readout.ifPresent(offered -> label.setToolTipText(offered.analysis().getDescription()));
            label.getParent().layout(true, true);
        }
        live.follow(structure.stream().toList());
    }

    private void write() {
        label.setText(structure.flatMap(live::of).stream()
                .flatMap(glance -> glance.figures().stream())
                .map(Glance::text)
                .collect(Collectors.joining("   ·   ")));
    }
}
