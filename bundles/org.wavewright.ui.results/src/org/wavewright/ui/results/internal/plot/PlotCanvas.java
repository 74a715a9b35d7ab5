package org.wavewright.ui.results.internal.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.wavewright.core.plot.Plot;
import org.wavewright.report.chart.Palette;
import org.wavewright.ui.Tone;
import org.wavewright.ui.UiThread;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.run.Overlaid;

/** Shows a plot that a job draws, one picture at a time and always the latest that is wanted. */
final class PlotCanvas extends Canvas {
    private static final int FADED_ALPHA = 170;
    private static final int SMALLEST = 60;

    /** Each plot of each analysis keeps its own zoom and switches. */
    private final Map<List<Object>, PlotContent> arranged = new HashMap<>();

    private List<Object> identity = List.of();
    private boolean outOfDate;
    private boolean drawing;
    private int zoom = 100;
    private Optional<Picture.Order> ordered = Optional.empty();
    private Optional<Picture> picture = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private String failure = "";

    PlotCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> draw());
        addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    /** Whether the picture is the latest that was asked for. */
    boolean isUpToDate() {
        return !drawing && picture.isPresent();
    }

    void show(ShownResult shown, Plot plot) {
        identity = List.of(shown.name(), PlotContent.identityOf(plot));
        arranged.putIfAbsent(identity, PlotContent.of(plot));
        boolean faded = shown.outOfDate() && !Overlaid.marksOldCurves(KeptTraces.tracesOf(plot));
        if (faded != outOfDate) {
            outOfDate = faded;
            redraw();
        }
        change(content -> content.with(plot, shown.kept()));
    }

    Optional<PlotContent> content() {
        return Optional.ofNullable(arranged.get(identity));
    }

    Optional<Picture> picture() {
        return picture;
    }

    void change(UnaryOperator<PlotContent> change) {
        content().map(change).ifPresent(changed -> arranged.put(identity, changed));
        draw();
    }

    /** Zooms or pans from the viewport last asked for, which may not be on the screen yet. */
    void navigate(UnaryOperator<Viewport> move) {
        change(content -> content.with(content.viewport().map(move)));
    }

    void fit() {
        change(content -> content.with(Optional.empty()));
    }

    private void draw() {
        Rectangle area = getClientArea();
        Optional<Picture.Order> wanted =
                content().map(content -> new Picture.Order(content, palette(), area.width, area.height, zoom));
        if (drawing || wanted.isEmpty() || wanted.equals(ordered) || Math.min(area.width, area.height) < SMALLEST) {
            return;
        }
        drawing = true;
        ordered = wanted;
        Display display = getDisplay();
        List<Object> drawn = identity;
        Job job = Job.createSystem("Drawing the plot", monitor -> {
            try {
                Picture made = Picture.draw(wanted.get());
                UiThread.post(display, () -> receive(drawn, Optional.of(made), ""));
            } catch (RuntimeException | LinkageError | InternalError | OutOfMemoryError e) {
                UiThread.post(display, () -> receive(drawn, Optional.empty(), "The plot cannot be drawn: " + e));
            }
        });
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    private void receive(List<Object> drawn, Optional<Picture> made, String whyNot) {
        if (isDisposed()) {
            return;
        }
        drawing = false;
        failure = whyNot;
        picture = made;
        image.ifPresent(Image::dispose);
        image = made.map(some -> new Image(getDisplay(), (ImageDataProvider) wanted -> pixelsAt(some, wanted)));
        made.ifPresent(some -> adoptViewport(drawn, some));
        redraw();
        draw();
    }

    /** The axes that were drawn are those that the next result keeps steady, unless the user has moved them meanwhile. */
    private void adoptViewport(List<Object> drawn, Picture made) {
        Picture.Order order = made.order();
        Optional<Viewport> viewport = Optional.of(made.viewport());
        arranged.computeIfPresent(
                drawn,
                (key, content) ->
                        content.viewport().equals(order.content().viewport()) ? content.with(viewport) : content);
        ordered = Optional.of(new Picture.Order(
                order.content().with(viewport), order.palette(), order.width(), order.height(), order.zoom()));
    }

    /** SWT tells the zoom that it draws at only by asking for it. The next picture is then made to suit. */
    private ImageData pixelsAt(Picture made, int wanted) {
        Picture.Order order = made.order();
        zoom = Math.max(zoom, wanted);
        return wanted == order.zoom()
                ? made.pixels()
                : made.pixels()
                        .scaledTo(
                                Math.round(order.width() * wanted / 100f), Math.round(order.height() * wanted / 100f));
    }

    private void paint(GC graphics) {
        graphics.setBackground(Tone.colourOf(palette().paper().getRGB() & 0xFFFFFF));
        graphics.fillRectangle(getClientArea());
        image.ifPresent(some -> graphics.drawImage(some, 0, 0));
        if (outOfDate) {
            graphics.setAlpha(FADED_ALPHA);
            graphics.fillRectangle(getClientArea());
            graphics.setAlpha(255);
            String stamp = " Out of date ";
            graphics.setForeground(Tone.WARNING.colour());
            graphics.drawString(stamp, (getSize().x - graphics.stringExtent(stamp).x) / 2, getSize().y / 3);
        }
        graphics.setForeground(Tone.ERROR.colour());
        graphics.drawText(failure, 8, 8, true);
        // The theme or the screen may have changed.
        draw();
    }

    private static Palette palette() {
        return Tone.isDarkTheme() ? Palette.DARK : Palette.LIGHT;
    }
}
