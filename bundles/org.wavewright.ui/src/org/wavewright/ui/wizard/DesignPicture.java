package org.wavewright.ui.wizard;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.model.Circuit;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Scene;
import org.wavewright.scene.SceneLayout;
import org.wavewright.scene.SceneSvg;
import org.wavewright.scene.Theme;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.SchematicMarks;
import org.wavewright.ui.Tone;

/** The first drawing, or the schematic, of a design's first structure. */
final class DesignPicture extends Canvas {
    static final int WIDTH = 500;

    private static final int HEIGHT = 330;
    private static final Pattern SIZE = Pattern.compile("width=\"\\d+\" height=\"\\d+\"");

    private final Theme theme = Tone.isDarkTheme() ? Theme.DARK : Theme.LIGHT;
    private Optional<Image> image = Optional.empty();

    DesignPicture(Composite parent) {
        super(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    void show(Design design) {
        image.ifPresent(Image::dispose);
        image = sceneOf(design).map(scene -> new Image(getDisplay(), (ImageDataProvider) zoom -> pixels(scene, zoom)));
        redraw();
    }

    private Optional<Scene> sceneOf(Design design) {
        try {
            return design.getStructures().stream()
                    .flatMap(structure -> scenesOf(structure, Values.of(design)))
                    .findFirst();
        } catch (DesignException undrawable) {
            // The design can still be created, and its editor will show the fault.
            return Optional.empty();
        }
    }

    private Stream<Scene> scenesOf(Structure structure, Values values) {
        if (structure instanceof Circuit circuit && !Schematic.isTooLarge(circuit)) {
            return Stream.of(new SchematicMarks(theme).scene(Schematic.of(circuit, values)));
        }
        return Presenters.draw(structure, values).stream()
                .map(drawing -> new SceneLayout(drawing, SceneSvg.METRICS, theme).fitWidth(WIDTH, HEIGHT));
    }

    private static ImageData pixels(Scene scene, int zoom) {
        // A drawing is laid out to fit, but a schematic has a size of its own.
        double shrunk = Math.min(1, Math.min((double) WIDTH / scene.width(), (double) HEIGHT / scene.height()));
        String scaled = SIZE.matcher(SceneSvg.of(scene, ""))
                .replaceFirst("width=\"" + (int) (shrunk * scene.width()) * zoom / 100 + "\" height=\""
                        + (int) (shrunk * scene.height()) * zoom / 100 + "\"");
        // The rasteriser stops at the first space in a list of fonts, and then takes a wider serif face.
        String lettered = scaled.replace("Helvetica, Arial, sans-serif", "Helvetica,Arial,Liberation Sans,sans-serif");
        return new ImageData(new ByteArrayInputStream(lettered.getBytes(StandardCharsets.UTF_8)));
    }

    private void paint(GC graphics) {
        Rectangle area = getClientArea();
        graphics.setBackground(Tone.colourOf(theme.paper()));
        graphics.fillRectangle(area);
        image.ifPresent(drawn -> graphics.drawImage(
                drawn, (area.width - drawn.getBounds().width) / 2, (area.height - drawn.getBounds().height) / 2));
    }
}
