package com.example.helix;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.ui.results.ResultViewer;
import org.wavewright.ui.results.ShownResult;

/**
 * A tab of the Results view that gives the gain of a thin synchronous beam without space charge or loss. Only the IDE
 * loads this class, so the bundle works on the command line too, where SWT is absent.
 */
public final class GainViewer implements ResultViewer {
    /** The growing wave gains √3 π C nepers in a wavelength. */
    private static final double DECIBELS_OVER_C = Math.sqrt(3) * Math.PI * 20 / Math.log(10);

    private static final int DIGITS = 4;

    private Spinner milliamperes;
    private org.eclipse.swt.widgets.Table grid;
    private Table waves;

    @Override
    public boolean accepts(Result result) {
        return result.table(Dispersion.TABLE)
                .filter(table ->
                        table.columns().get(0).equals(Dispersion.FREQUENCY) && table.has(Dispersion.VOLTAGE.name()))
                .isPresent();
    }

    @Override
    public void createControls(Composite parent) {
        parent.setLayout(new GridLayout(2, false));
        new Label(parent, SWT.NONE).setText("Beam current (mA):");
        milliamperes = new Spinner(parent, SWT.BORDER);
        milliamperes.setValues(50, 1, 10_000, 0, 1, 10);

        grid = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        grid.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 2, 1));
        grid.setHeaderVisible(true);
        for (String heading : List.of("Frequency", "Beam voltage", "Gain parameter C", "Gain per wavelength")) {
            TableColumn column = new TableColumn(grid, SWT.RIGHT);
            column.setText(heading);
            column.pack();
        }
        grid.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        milliamperes.addListener(SWT.Modify, event -> grid.clearAll());
    }

    @Override
    public void show(ShownResult shown) {
        waves = shown.result().table(Dispersion.TABLE).orElseThrow();
        grid.setItemCount(waves.rowCount());
        grid.clearAll();
        grid.setEnabled(!shown.outOfDate());
    }

    private void fill(TableItem item, int row) {
        double voltage = waves.number(row, Dispersion.VOLTAGE.name());
        double current = milliamperes.getSelection() * 1e-3;
        double gainParameter = Math.cbrt(waves.number(row, Dispersion.IMPEDANCE.name()) * current / (4 * voltage));
        item.setText(new String[] {
            Notation.format(waves.number(row, Dispersion.FREQUENCY.name()), "Hz", DIGITS),
            Notation.format(voltage, "V", DIGITS),
            Notation.number(gainParameter, DIGITS),
            Notation.format(DECIBELS_OVER_C * gainParameter, "dB", DIGITS)
        });
    }
}
