package org.wavewright.ui.editor.diagram;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.wavewright.editing.Edits;
import org.wavewright.editing.graph.AutoLayout;
import org.wavewright.editing.graph.Graph;
import org.wavewright.editing.graph.Node;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.io.DesignResource;
import org.wavewright.scene.Rect;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Samples;
import org.wavewright.testing.benchmark.Screens;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.ui.editor.state.OpenDesign;

/** Times the editor's diagram in a real window, with 500 nodes and beside it with 50. Each figure includes the repaint. */
public final class DiagramBenchmark {
    private static final double FRAME_SECONDS = 1.0 / 30;
    private static final double RESPONSE_SECONDS = 0.1;
    private static final int NODES_OF_A_GROUP = 10;
    private static final Stopwatch WATCH = new Stopwatch(Duration.ofSeconds(1), Duration.ofSeconds(1), 11);

    private final Shell window = new Shell(Display.getDefault());
    private final OpenDesign open = new OpenDesign(URI.createFileURI("large.wws"));
    private final DiagramCanvas diagram;
    private int step;

    private DiagramBenchmark(int nodes) {
        open.load(design(nodes).getBytes(StandardCharsets.UTF_8));
        var icon = new Image(
                window.getDisplay(),
                window.getDisplay()
                        .getSystemImage(SWT.ICON_INFORMATION)
                        .getImageData()
                        .scaledTo(16, 16));
        window.addDisposeListener(event -> icon.dispose());
        window.setLayout(new FillLayout());
        window.setSize(1200, 800);
        diagram = new DiagramCanvas(window, open, element -> icon, element -> {});
        open.changed().listen(diagram::refresh);
        window.open();
    }

    public static void main(String[] arguments) throws Exception {
        Screens.ensure(DiagramBenchmark.class);
        var figures = new Figures("The diagram editor");
        for (int nodes : new int[] {50, 500}) {
            new DiagramBenchmark(nodes).report(figures, nodes + " nodes: ");
        }
        System.exit(0);
    }

    private void report(Figures figures, String size) throws Exception {
        Design design = open.design().orElseThrow();
        figures.time(
                size + "automatic layout",
                WATCH.time(() -> AutoLayout.of(Graph.elementsOf(design))).wall());
        diagram.refresh();
        timeDrags(figures, size, "all in view");
        diagram.zoom(0.5 / diagram.view().scale());
        timeDrags(figures, size, "at half size, with text");
        Element first = Graph.elementsOf(design).get(0);
        figures.time(
                size + "rename a node", frames(() -> open.run(Edits.rename(first, "name" + step))), RESPONSE_SECONDS);
        open.close();
        window.dispose();
    }

    private void timeDrags(Figures figures, String size, String view) throws Exception {
        Rect middle = diagram.visible();
        Rect node = diagram.onScreen(diagram.graph().nodes().stream()
                .map(Node::bounds)
                .min(Comparator.comparingDouble(
                        box -> Math.hypot(box.centreX() - middle.centreX(), box.centreY() - middle.centreY())))
                .orElseThrow());
        for (int button = 1; button <= 2; button++) {
            mouse(SWT.MouseDown, button, node, 0);
            Samples moves = frames(() -> mouse(SWT.MouseMove, 0, node, 5 + step % 40));
            figures.time(size + (button == 1 ? "drag a node, " : "pan, ") + view, moves, FRAME_SECONDS);
            mouse(SWT.MouseUp, button, node, 0);
        }
    }

    private Samples frames(Runnable change) throws Exception {
        return WATCH.time(() -> {
                    step++;
                    change.run();
                    return repaint();
                })
                .wall();
    }

    /** The toolkit paints at the screen's rate only, so the frame is painted here and now. */
    private Graph repaint() {
        var gc = new GC(diagram.control());
        diagram.paintAll(gc);
        gc.dispose();
        // Asking the X server anything waits until it has drawn.
        window.getDisplay().getCursorLocation();
        return diagram.graph();
    }

    private void mouse(int type, int button, Rect on, int offset) {
        var event = new Event();
        event.button = button;
        event.x = (int) on.centreX() + offset;
        event.y = (int) on.centreY();
        diagram.control().notifyListeners(type, event);
    }

    /** Groups of one dielectric, three fin lines on it and two analyses of each. */
    private static String design(int nodes) {
        var body = new StringBuilder();
        for (int line = 0; line < 3 * nodes / NODES_OF_A_GROUP; line++) {
            if (line % 3 == 0) {
                body.append("<dielectric name='d" + line / 3 + "' permittivity='2.2'/>\n");
            }
            body.append("""
                    <structure xsi:type='wave:FinLine' name='s#' width='7 mm' height='3 mm' slot='1 mm' substrate='d@' substrateThickness='0.2 mm'/>
                    <analysis name='a#' structure='s#'/>
                    <analysis name='b#' structure='s#' compareWith='a#'/>
                    """.replace("#", Integer.toString(line)).replace("@", Integer.toString(line / 3)));
        }
        return ((DesignResource) Solve.parse(body.toString()).eResource()).text();
    }
}
