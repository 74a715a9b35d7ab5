package org.wavewright.ui.editor.geometry;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edits;
import org.wavewright.editing.goal.Glance;
import org.wavewright.model.Structure;
import org.wavewright.ui.editor.goal.LiveFigures;

/** A line of figures under a drawing, which follows a drag at once where the design's own analyses are slower. */
public final class FigureLine {
    private final Label label;
    private final LiveFigures live;
    private Optional<Structure> structure = Optional.empty();

    /** @param parent has a grid layout of one column */
    FigureLine(Composite parent) {
        label = new Label(parent, SWT.CENTER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .indent(0, 4)
                .exclude(true)
                .applyTo(label);
        label.setVisible(false);
        live = new LiveFigures(label, this::write);
    }

    public String text() {
        return label.getText();
    }

    void show(Optional<Structure> shown) {
        structure = shown.filter(each -> Presenters.readout(each)
                .filter(readout -> Glance.addsTo(Edits.designOf(each), readout))
                .isPresent());
        var place = (GridData) label.getLayoutData();
        if (place.exclude != structure.isEmpty()) {
            place.exclude = structure.isEmpty();
            label.setVisible(structure.isPresent());
            label.getParent().layout(true, true);
        }
        structure
                .flatMap(Presenters::readout)
                .ifPresent(readout -> label.setToolTipText(readout.analysis().getDescription()));
        live.follow(structure.stream().toList());
    }

    private void write() {
        label.setText(structure.flatMap(live::of).stream()
                .flatMap(glance -> glance.figures().stream())
                .map(Glance::text)
                .collect(Collectors.joining("   ·   ")));
    }
}
