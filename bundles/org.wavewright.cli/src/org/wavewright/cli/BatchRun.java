package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.text.Csv;
import org.wavewright.model.Study;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.studies.Batch;

/** Runs a sweep or tolerance study and streams its rows, to standard output and to the output folder. */
final class BatchRun implements Batch.Listener {
    private static final int MOST_NOTICES = 100;

    private final OutputOptions output;
    private final Terminal terminal;
    private final List<Appendable> targets = new ArrayList<>();
    private boolean started;
    private int notices;

    BatchRun(OutputOptions output, Terminal terminal) {
        this.output = output;
        this.terminal = terminal;
    }

    void run(Study study, Batch.Execution execution, Values values) throws IOException {
        run(batchOf(study, values), execution, values);
    }

    /** Says how many points the study has, or why it could not run, and writes nothing. */
    void check(Study study, Batch.Execution execution, Values values) {
        Batch batch = batchOf(study, values);
        int points = batch.check(execution.shard(), new NullProgressMonitor());
        terminal.out()
                .println(Terminal.printable(Labels.nameOf(study)) + ": ok, " + points
                        + (points == 1 ? " point" : " points"));
        batch.costNotice().ifPresent(terminal::note);
    }

    private Batch batchOf(Study study, Values values) {
        if (!output.table.isEmpty() && !Batch.SUMMARY_TABLES.contains(output.table)) {
            study.setTable(output.table);
        }
        return Batch.of(study, values);
    }

    void run(Batch batch, Batch.Execution execution, Values values) throws IOException {
        output.prepareStudyFolder(values);
        boolean printsRows = output.format == OutputOptions.Format.CSV && !Batch.SUMMARY_TABLES.contains(output.table);
        if (printsRows) {
            targets.add(terminal.out());
        }
        // Shards may share one folder, so only a whole study writes a report there.
        Path folder = execution.shard().count() == 1 ? output.folder : null;
        if (printsRows && folder == null) {
            try (var progress = new ProgressBar(terminal)) {
                batch.stream(execution, this, progress).forEach(warning -> terminal.tell("warning: " + warning));
            }
            return;
        }
        var outcomes = new ArrayList<Outcome>();
        try (var progress = new ProgressBar(terminal)) {
            if (folder == null) {
                outcomes.add(batch.run(execution, this, progress));
            } else {
                AtomicFiles.write(folder.resolve("rows.csv"), rows -> {
                    targets.add(rows);
                    outcomes.add(batch.run(execution, this, progress));
                });
            }
        }
        if (!printsRows) {
            output.print(values, outcomes, terminal);
        }
        OutputOptions.warn(outcomes, terminal);
        if (folder != null) {
            output.write(values, outcomes, terminal);
        }
    }

    @Override
    public void rows(Table rows) throws IOException {
        for (Appendable target : targets) {
            if (!started) {
                Csv.writeHeader(rows.columns(), target);
            }
            Csv.writeRows(rows, target);
        }
        started = true;
        if (terminal.out().checkError()) {
            throw new IOException("cannot write to standard output");
        }
    }

    @Override
    public void note(String message) {
        terminal.note(message);
    }

    @Override
    public void notice(String message) {
        if (++notices <= MOST_NOTICES) {
            terminal.tell(notices < MOST_NOTICES ? message : message + "\n(further failed points are only counted)");
        }
    }
}
