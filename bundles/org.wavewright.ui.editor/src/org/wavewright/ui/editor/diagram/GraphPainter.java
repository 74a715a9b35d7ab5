package org.wavewright.ui.editor.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.wavewright.editing.Link;
import org.wavewright.editing.graph.Edge;
import org.wavewright.editing.graph.Graph;
import org.wavewright.editing.graph.Node;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.canvas.Pen;

/** Paints the nodes and edges that are in view. From afar it leaves out what could not be read. */
final class GraphPainter {
    private static final double LEAST_SCALE_FOR_TEXT = 0.4;
    /** Nodes have a fixed size, so their text has one too, whatever the system's font. */
    private static final int LINE_HEIGHT = 17;

    private static final int TEXT_LEFT = 34;
    private static final int CORNER = 10;
    private static final int LONGEST_LABEL = 100;
    private static final int MOST_LETTERS = 40;

    /** As shares of the way along an edge, in the order of preference. */
    private static final double[] LABEL_PLACES = {0.5, 0.35, 0.65, 0.2, 0.8};

    /** What stands out. */
    record Emphasis(Set<EObject> selected, Optional<Link> link, Predicate<EObject> faulty) {}

    private record Shortened(String text, Font font, int width) {}

    private final Function<Object, @Nullable Image> icons;
    private final Font nameFont;
    private final Font smallFont;
    private final Map<Shortened, String> shortened = new HashMap<>();

    GraphPainter(Control canvas, Function<Object, @Nullable Image> icons) {
        this.icons = icons;
        var gc = new GC(canvas);
        int points = Math.round((float) canvas.getFont().getFontData()[0].getHeight()
                * LINE_HEIGHT
                / gc.getFontMetrics().getHeight());
        gc.dispose();
        var fonts = new LocalResourceManager(JFaceResources.getResources(), canvas);
        FontDescriptor base = FontDescriptor.createFrom(canvas.getFont());
        nameFont = fonts.create(base.setHeight(points).setStyle(SWT.BOLD));
        smallFont = fonts.create(base.setHeight(points - 1));
    }

    void paint(Pen pen, Graph graph, Rect visible, double scale, Emphasis emphasis) {
        boolean detailed = scale >= LEAST_SCALE_FOR_TEXT;
        List<Edge> edges = graph.edges().stream()
                .filter(edge -> edge.bounds().overlaps(visible))
                .toList();
        int faint = pen.tint(pen.theme().ink(), 0.5);
        for (Edge edge : edges) {
            boolean chosen = emphasis.link.equals(Optional.of(edge.link()));
            paintEdge(
                    pen,
                    edge,
                    chosen ? pen.theme().accent() : faint,
                    Math.max(chosen ? 2.5 : 1.3, 0.7 / scale),
                    detailed);
        }
        pen.gc().setFont(smallFont);
        List<Node> nodes = graph.nodes().stream()
                .filter(node -> node.bounds().grown(CORNER).overlaps(visible))
                .toList();
        var taken = new ArrayList<>(nodes.stream().map(Node::bounds).toList());
        for (Edge edge : detailed ? edges : List.<Edge>of()) {
            paintLabel(pen, edge, taken);
        }
        nodes.forEach(node -> paintNode(pen, node, emphasis, detailed, scale));
    }

    private static void paintEdge(Pen pen, Edge edge, int colour, double width, boolean detailed) {
        if (!detailed) {
            pen.line(colour, width, Mark.Dash.SOLID, edge.x(0), edge.y(0), edge.x(1), edge.y(1));
            return;
        }
        pen.line(colour, width, Mark.Dash.SOLID, edge.points());
        double x = edge.x(1);
        double y = edge.y(1);
        double angle = Math.atan2(edge.y(0.94) - y, edge.x(0.94) - x);
        pen.area(
                colour,
                x,
                y,
                x + 10 * Math.cos(angle + 0.4),
                y + 10 * Math.sin(angle + 0.4),
                x + 10 * Math.cos(angle - 0.4),
                y + 10 * Math.sin(angle - 0.4));
    }

    /** A label that finds no free place along its edge is left to the tooltip. */
    private void paintLabel(Pen pen, Edge edge, List<Rect> taken) {
        String text = fitted(pen, edge.label(), LONGEST_LABEL);
        var size = pen.gc().stringExtent(text);
        for (double share : LABEL_PLACES) {
            Rect box = Rect.around(edge.x(share), edge.y(share), size.x + 4, size.y);
            if (taken.stream().noneMatch(box::overlaps)) {
                taken.add(box);
                pen.gc().setBackground(Pen.colour(pen.theme().paper()));
                pen.gc().fillRectangle((int) box.left(), (int) box.top(), size.x + 4, size.y);
                pen.text(text, pen.tint(pen.theme().ink(), 0.75), box.left() + 2, box.top());
                return;
            }
        }
    }

    private void paintNode(Pen pen, Node node, Emphasis emphasis, boolean detailed, double scale) {
        GC gc = pen.gc();
        int x = node.position().x();
        int y = node.position().y();
        boolean selected = emphasis.selected.contains(node.element());
        boolean faulty = emphasis.faulty.test(node.element());
        if (!detailed) {
            gc.setBackground(Pen.colour(
                    selected
                            ? pen.theme().ink()
                            : faulty ? Pen.RED : pen.tint(node.kind().colour(), 0.7)));
            gc.fillRectangle(x, y, Node.WIDTH, Node.HEIGHT);
            return;
        }
        gc.setBackground(Pen.colour(pen.tint(node.kind().colour(), 0.14)));
        gc.fillRoundRectangle(x, y, Node.WIDTH, Node.HEIGHT, CORNER, CORNER);
        pen.stroke(
                selected ? pen.theme().accent() : node.kind().colour(),
                selected ? 3 / Math.min(1, scale) : 1.2,
                Mark.Dash.SOLID);
        gc.drawRoundRectangle(x, y, Node.WIDTH, Node.HEIGHT, CORNER, CORNER);
        Image icon = icons.apply(node.element());
        if (icon != null) {
            gc.drawImage(icon, x + 10, y + (Node.HEIGHT - icon.getBounds().height) / 2);
        }
        int room = Node.WIDTH - TEXT_LEFT - 6;
        gc.setFont(nameFont);
        pen.text(fitted(pen, node.name(), room), pen.theme().ink(), x + TEXT_LEFT, y + 7);
        gc.setFont(smallFont);
        pen.text(
                fitted(pen, node.summary(), room),
                pen.tint(pen.theme().ink(), 0.8),
                x + TEXT_LEFT,
                y + 9 + LINE_HEIGHT);
        if (faulty) {
            pen.badge(x + Node.WIDTH - 3, y + 3);
        }
    }

    /** Shortened in the middle, since similar names differ at their ends. */
    private String fitted(Pen pen, String text, int width) {
        return shortened.computeIfAbsent(new Shortened(text, pen.gc().getFont(), width), key -> {
            int[] letters = text.codePoints().toArray();
            String shown = text;
            for (int kept = Math.min(letters.length - 1, MOST_LETTERS);
                    pen.gc().stringExtent(shown).x > width && kept > 0;
                    kept--) {
                int tail = kept / 3;
                shown = new String(letters, 0, kept - tail) + "…" + new String(letters, letters.length - tail, tail);
            }
            return shown;
        });
    }
}
