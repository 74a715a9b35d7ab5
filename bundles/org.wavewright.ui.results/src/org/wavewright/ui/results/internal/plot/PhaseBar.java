package org.wavewright.ui.results.internal.plot;

import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.wavewright.core.plot.PhasorPlot;

/** Plays a plot of phasors through its cycle, holds it at one phase, or shows its peaks. */
final class PhaseBar extends Composite {
    private static final int FRAME_MILLIS = 40;
    private static final double CYCLE_NANOS = 2.4e9;
    private static final int DEGREES = 360;

    private final PlotCanvas canvas;
    private final Button play;
    private final Button peak;
    private final Scale slider;
    private final Label angle;
    private final Runnable frame = this::advance;
    private boolean playing;
    private long lastFrame;

    PhaseBar(Composite parent, PlotCanvas canvas) {
        super(parent, SWT.NONE);
        this.canvas = canvas;
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(this);
        play = new Button(this, SWT.PUSH);
        play.setText("Pause");
        GridDataFactory.swtDefaults()
                .hint(play.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(play);
        play.setText("Play");
        play.setToolTipText("Run through the cycle");
        play.addListener(SWT.Selection, event -> setPlaying(!playing));
        slider = new Scale(this, SWT.HORIZONTAL);
        slider.setMaximum(DEGREES);
        slider.setIncrement(5);
        slider.setPageIncrement(45);
        slider.setToolTipText("Phase");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> hold(OptionalDouble.of(Math.toRadians(slider.getSelection()))));
        angle = new Label(this, SWT.RIGHT);
        angle.setText("8888°");
        GridDataFactory.swtDefaults()
                .hint(angle.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(angle);
        peak = new Button(this, SWT.CHECK);
        peak.setText("Peak");
        peak.setToolTipText("Colour each place by its greatest value in the cycle");
        peak.addListener(
                SWT.Selection,
                event -> hold(
                        peak.getSelection()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Math.toRadians(slider.getSelection()))));
        addListener(SWT.Dispose, event -> getDisplay().timerExec(-1, frame));
        GridDataFactory.fillDefaults().span(2, 1).exclude(true).applyTo(this);
        setVisible(false);
    }

    /** Comes and goes with the plot on the canvas. A new result of the same plot goes on playing. */
    void follow() {
        boolean wanted = canvas.content()
                .filter(content -> content.plot() instanceof PhasorPlot)
                .isPresent();
        if (wanted != getVisible()) {
            setPlaying(false);
            setVisible(wanted);
            ((GridData) getLayoutData()).exclude = !wanted;
            getParent().layout();
        }
        show(phase());
    }

    private OptionalDouble phase() {
        return canvas.content().map(PlotContent::phase).orElse(OptionalDouble.empty());
    }

    private void hold(OptionalDouble phase) {
        setPlaying(false);
        canvas.change(content -> content.atPhase(phase));
        show(phase);
    }

    private void setPlaying(boolean on) {
        playing = on;
        play.setText(on ? "Pause" : "Play");
        lastFrame = System.nanoTime();
        getDisplay().timerExec(on ? FRAME_MILLIS : -1, frame);
    }

    /** By the clock, so that a large plot drops frames and keeps its pace. A hidden one draws none. */
    private void advance() {
        long now = System.nanoTime();
        if (isVisible()) {
            var next = OptionalDouble.of(
                    (phase().orElse(0) + 2 * Math.PI * (now - lastFrame) / CYCLE_NANOS) % (2 * Math.PI));
            canvas.change(content -> content.atPhase(next));
            show(next);
        }
        lastFrame = now;
        getDisplay().timerExec(FRAME_MILLIS, frame);
    }

    private void show(OptionalDouble phase) {
        int degrees = (int) Math.round(Math.toDegrees(phase.orElse(0)));
        if (slider.getSelection() != degrees) {
            slider.setSelection(degrees);
        }
        angle.setText(phase.isPresent() ? degrees + "°" : "");
        peak.setSelection(phase.isEmpty());
    }
}
