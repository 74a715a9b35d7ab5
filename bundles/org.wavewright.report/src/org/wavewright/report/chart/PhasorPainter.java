package org.wavewright.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.wavewright.core.plot.PhasorPlot.Facet;

/** Paints the colours and arrows of a plot of phasors. In SVG, the arrows of a plot with no phase go through the cycle. */
final class PhasorPainter {
    private static final int KEY_FRAMES = 8;
    private static final String CYCLE = "2.4s";

    private final PhasorValues values;
    private final ColourScale colours;
    private Optional<PhasorArrows> toAnimate = Optional.empty();

    PhasorPainter(PhasorValues values, ColourScale colours) {
        this.values = values;
        this.colours = colours;
    }

    void paint(Graphics2D graphics, Overlay.View view) {
        BufferedImage image = colourImage(view);
        MapPainter.drawFilling(graphics, image, view.area());
        var arrows =
                new PhasorArrows(values.plot(), view, image, colours.range().getUpperBound());
        if (graphics instanceof SVGGraphics2D && values.phase().isEmpty()) {
            toAnimate = Optional.of(arrows);
        } else {
            colours.drawOver(graphics, arrows.at(values.phase().orElseGet(values::fullestPhase)), 0.9f);
        }
    }

    /** Adds the arrows that painting left out. A viewer that cannot animate shows them at their fullest. */
    void animateIn(Element svg) {
        toAnimate.ifPresent(arrows -> {
            double start = values.fullestPhase();
            List<String> frames = IntStream.rangeClosed(0, KEY_FRAMES)
                    .mapToObj(frame -> dataOf(arrows.at(start + 2 * Math.PI * frame / KEY_FRAMES)))
                    .toList();
            addMovingPath(svg, frames, "black", "0.5", "2.3");
            addMovingPath(svg, frames, "white", "1", "0.9");
        });
    }

    private static void addMovingPath(Element svg, List<String> frames, String colour, String opacity, String width) {
        Document document = svg.getOwnerDocument();
        Element path = document.createElementNS(svg.getNamespaceURI(), "path");
        path.setAttribute("d", frames.get(0));
        path.setAttribute("fill", "none");
        path.setAttribute("stroke", colour);
        path.setAttribute("stroke-opacity", opacity);
        path.setAttribute("stroke-width", width);
        path.setAttribute("stroke-linejoin", "round");
        Element animation = document.createElementNS(svg.getNamespaceURI(), "animate");
        animation.setAttribute("attributeName", "d");
        animation.setAttribute("dur", CYCLE);
        animation.setAttribute("repeatCount", "indefinite");
        animation.setAttribute("values", String.join(";", frames));
        svg.appendChild(path).appendChild(animation);
    }

    /** With no antialiasing, which would leave seams between the facets. */
    private BufferedImage colourImage(Overlay.View view) {
        Rectangle2D area = view.area();
        BufferedImage image = MapPainter.imageFor(area);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(image.getWidth() / area.getWidth(), image.getHeight() / area.getHeight());
        graphics.translate(-area.getX(), -area.getY());
        for (Facet facet : values.plot().facets()) {
            double value = values.on(facet);
            if (!Double.isNaN(value)) {
                graphics.setPaint(new Color(colours.rgb(value)));
                graphics.fill(view.path(facet.corners()));
            }
        }
        graphics.dispose();
        return image;
    }

    private static String dataOf(Path2D path) {
        var data = new StringBuilder("M0 0");
        double[] point = new double[6];
        for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next()) {
            data.append(step.currentSegment(point) == PathIterator.SEG_MOVETO ? 'M' : 'L')
                    .append(Math.round(10 * point[0]) / 10.0)
                    .append(' ')
                    .append(Math.round(10 * point[1]) / 10.0);
        }
        return data.toString();
    }
}
