package org.wavewright.report.chart;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Pictures of charts. Sizes are in pixels. */
public final class ChartImages {
    private static final int SVG_DECIMALS = 4;

    private ChartImages() {}

    /** Returns an SVG element that can stand alone as a UTF-8 file. Its text stays text. */
    public static String svg(JFreeChart chart, int width, int height) {
        return svg(chart, width, height, "");
    }

    /** As {@link #svg(JFreeChart, int, int)}, with a prefix that keeps its ids apart from others on one page. */
    public static String svg(JFreeChart chart, int width, int height, String idPrefix) {
        Document document = newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(SVG_DECIMALS);
        context.setImageHandler(new EmbeddedPng());
        context.setIDGenerator(new PrefixedIds(idPrefix));
        var graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(new Dimension(width, height));
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        Element root = graphics.getRoot();
        if (chart.getPlot() instanceof MapChart map) {
            map.animateIn(root);
        }
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("role", "img");
        // The first definitions have an id that takes no prefix, and that nothing refers to.
        ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
        NodeList texts = root.getElementsByTagName("text");
        for (int i = 0, count = texts.getLength(); i < count; i++) {
            ((Element) texts.item(i)).setAttribute("font-family", Fonts.CSS_FAMILIES);
        }
        root.insertBefore(document.createElementNS(root.getNamespaceURI(), "title"), root.getFirstChild())
                .setTextContent(chart.getTitle().getText());
        var out = new StringWriter();
        try {
            graphics.stream(root, out, false, false);
        } catch (SVGGraphics2DIOException e) {
            throw new UncheckedIOException(e);
        }
        // Batik's preamble names a DTD on the web, which careful parsers refuse and HTML does not allow.
        String text = out.toString();
        return text.substring(text.indexOf("<svg")).replace("\r\n", "\n");
    }

    /** Returns a PNG file with {@code scale} pixels for each of the chart's, such as 3 for print. */
    public static byte[] png(JFreeChart chart, int width, int height, double scale) {
        BufferedImage image = chart.createBufferedImage(
                (int) Math.round(scale * width), (int) Math.round(scale * height), width, height, null);
        var bytes = new ByteArrayOutputStream();
        writePng(image, bytes);
        return bytes.toByteArray();
    }

    private static void writePng(RenderedImage image, OutputStream out) {
        try (var inMemory = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", inMemory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Java's own XML support is broken", e);
        }
    }

    /** Batik's own encoder needs its codec library. */
    @NonNullByDefault({})
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) {
            writePng(image, out);
        }
    }

    @NonNullByDefault({})
    private static final class PrefixedIds extends SVGIDGenerator {
        private final String prefix;

        PrefixedIds(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public String generateID(String kind) {
            return prefix + super.generateID(kind);
        }
    }
}
