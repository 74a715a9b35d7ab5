package org.wavewright.ui.results.internal.table;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.text.Csv;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.ResultViewer;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.Chooser;
import org.wavewright.ui.results.internal.LossUnitChooser;
import org.wavewright.ui.results.internal.TextFiles;

/** Shows one table of the result at a time. */
public final class TablesViewer implements ResultViewer {
    private Optional<Controls> controls = Optional.empty();
    private Optional<ShownResult> shown = Optional.empty();

    private record Controls(Chooser tables, LossUnitChooser loss, Grid grid) {}

    @Override
    public boolean accepts(Result result) {
        return true;
    }

    @Override
    public void createControls(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        LossUnitChooser.follow(parent, () -> shown.ifPresent(this::show));
        controls = Optional.of(new Controls(
                new Chooser(row, "The table to show", () -> shown.ifPresent(this::show)),
                new LossUnitChooser(row),
                new Grid(parent)));
    }

    @Override
    public void show(ShownResult result) {
        shown = Optional.of(result);
        List<Table> tables = result.result().tables();
        controls.orElseThrow()
                .tables
                .offer(
                        tables.stream().map(Table::name).toList(),
                        tables.stream().map(Table::title).toList());
        controls.orElseThrow().loss.show(result.result());
        controls.orElseThrow().grid.show(LossUnitChooser.unit().shown(chosen()), result.outOfDate());
    }

    @Override
    public List<Export> exports() {
        Table table = chosen();
        return List.of(new Export(
                "Table as CSV",
                shown.orElseThrow().name() + "_" + table.name() + ".csv",
                TextFiles.of(out -> Csv.write(table, out))));
    }

    private Table chosen() {
        return shown.orElseThrow()
                .result()
                .tables()
                .get(controls.orElseThrow().tables.index());
    }
}
