package org.wavewright.ui.results.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.Outcome;
import org.wavewright.ui.Tone;
import org.wavewright.ui.results.internal.LossUnitChooser;
import org.wavewright.ui.results.internal.run.Phase;
import org.wavewright.ui.results.internal.run.Runner;

/** What must be read with the result: a failure or the cost of a long run, warnings, the error estimate, key figures and the method. */
final class Notes {
    private record Line(String heading, String text, Tone tone) {}

    /** Setting wrapped text costs more than drawing the plot, which has first call on the time during a drag. */
    private static final int DELAY_MILLISECONDS = 250;

    private static final String LONG_RUN = "Long run";

    private final StyledText widget;
    private List<Line> shown = List.of();
    private boolean writePending;

    Notes(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        widget.setMargins(8, 6, 8, 6);
        widget.setLineSpacing(2);
        widget.setWrapIndent(16);
        widget.setAlwaysShowScrollBars(false);
        widget.setCaret(null);
    }

    void show(Optional<Runner> runner, boolean outOfDate) {
        var lines = new ArrayList<Line>();
        runner.filter(costly -> (costly.isBusy() || costly.phase() == Phase.AWAITING_RUN)
                        && !costly.cost().isEmpty())
                .ifPresent(costly -> lines.add(new Line(LONG_RUN, costly.cost(), Tone.WARNING)));
        runner.filter(failed -> failed.phase() == Phase.FAILED)
                .ifPresent(failed ->
                        failed.failure().lines().forEach(line -> lines.add(new Line("Error", line, Tone.ERROR))));
        runner.flatMap(Runner::solution).ifPresent(solution -> describe(solution.outcome(), outOfDate, lines));
        if (!lines.equals(shown)) {
            shown = lines;
            writeSoon();
        }
    }

    private void writeSoon() {
        if (!writePending) {
            writePending = true;
            widget.getDisplay().timerExec(DELAY_MILLISECONDS, () -> {
                writePending = false;
                if (!widget.isDisposed()) {
                    write();
                }
            });
        }
    }

    private static void describe(Outcome outcome, boolean outOfDate, List<Line> lines) {
        Result result = outcome.result();
        Tone plain = outOfDate ? Tone.QUIET : Tone.PLAIN;
        result.warnings()
                .forEach(warning -> lines.add(new Line("Warning", warning, outOfDate ? Tone.QUIET : Tone.WARNING)));
        lines.add(new Line("Estimated error", result.errorEstimate().text(), plain));
        result.figures().stream()
                .map(LossUnitChooser.unit()::shown)
                .forEach(figure -> lines.add(new Line(figure.title(), figure.text(), plain)));
        if (!result.omissions().isEmpty()) {
            lines.add(new Line("Not modelled", String.join("; ", result.omissions()), plain));
        }
        lines.add(new Line("Method", outcome.method(), Tone.QUIET));
        if (!outcome.source().isBlank()) {
            lines.add(new Line("Source", outcome.source(), Tone.QUIET));
        }
    }

    private void write() {
        var text = new StringBuilder();
        var styles = new ArrayList<StyleRange>();
        for (Line line : shown) {
            text.append(text.isEmpty() ? "" : "\n");
            styles.add(new StyleRange(text.length(), line.heading.length() + 2, line.tone.colour(), null, SWT.BOLD));
            text.append(line.heading).append(": ");
            styles.add(new StyleRange(text.length(), line.text.length(), line.tone.colour(), null));
            text.append(line.text);
        }
        int scrolled = widget.getTopPixel();
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        widget.setTopPixel(
                shown.isEmpty()
                                || shown.get(0).tone == Tone.ERROR
                                || shown.get(0).heading.equals(LONG_RUN)
                        ? 0
                        : scrolled);
    }
}
