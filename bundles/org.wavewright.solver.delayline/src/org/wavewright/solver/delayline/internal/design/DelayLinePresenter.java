package org.wavewright.solver.delayline.internal.design;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.DelayLine;
import org.wavewright.model.DelayLineSection;
import org.wavewright.model.Structure;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Draws the first few conductors of a delay line from above, and offers its templates and actions. */
public final class DelayLinePresenter implements Presenter {
    private static final int MOST_DRAWN = 5;
    private static final int MOST_LABELLED = 5;
    /** Impedances give no width; the section of the lowest is drawn this share of the pitch wide. */
    private static final double WIDEST = 0.7;

    @Override
    public EClass structureType() {
        return Literals.DELAY_LINE;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        DelayLine line = (DelayLine) structure;
        LineInput input = LineInput.read(line, values);
        double pitch = input.pitch();
        int rows = Math.max(2, Math.min(MOST_DRAWN, input.conductors()));
        double[] widths = widths(input);
        List<Shape> shapes = new ArrayList<>();
        List<DimensionLine> dimensions = new ArrayList<>();
        double x = 0;
        for (int i = 0; i < widths.length; i++) {
            LineInput.Part part = input.parts().get(i);
            for (int row = 0; row < rows; row++) {
                shapes.add(new Shape.Box(x, row * pitch - widths[i] / 2, part.length(), widths[i], Fill.METAL));
            }
            if (widths.length <= MOST_LABELLED) {
                shapes.add(new Shape.Note(new Point(x + part.length() / 2, rows * pitch), label(part)));
            }
            dimensions.add(
                    DimensionLine.of("l" + (i + 1), new Point(x, 0), new Point(x + part.length(), 0), Side.BELOW, 0)
                            .boundTo(line.getSections().get(i), Literals.DELAY_LINE_SECTION__LENGTH, values, 1));
            x += part.length();
        }
        for (int row = 0; row + 1 < rows; row++) {
            double end = row % 2 == 0 ? x : 0;
            shapes.add(new Shape.Line(
                    List.of(new Point(end, row * pitch), new Point(end, (row + 1) * pitch)), Shape.Stroke.WALL));
        }
        shapes.add(new Shape.Line(List.of(new Point(-0.08 * x, 0), new Point(0, 0)), Shape.Stroke.ARROW));
        dimensions.add(DimensionLine.of("pitch", new Point(x, 0), new Point(x, pitch), Side.RIGHT, 0)
                .boundTo(line, Literals.DELAY_LINE__PITCH, values, 1));
        boolean schematic = input.parts().stream().anyMatch(LineInput.Given.class::isInstance);
        return List.of(new Drawing(
                "plan", schematic ? "Plan, with Z(0) / Z(π); widths not to scale" : "Plan", shapes, dimensions));
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, List.of("delay_line_impedances", "delay_line_cross_sections"));
    }

    @Override
    public List<StructureAction> actions(Structure structure) {
        if (!(structure instanceof DelayLine line) || line.getSections().isEmpty()) {
            return List.of();
        }
        List<DelayLineSection> sections = line.getSections();
        var add = new StructureAction("Add section", values -> addSection(sections, values));
        var remove = new StructureAction("Remove last section", values -> sections.remove(sections.size() - 1));
        return sections.size() > 1 ? List.of(add, remove) : List.of(add);
    }

    /** The new section starts as a copy of the last in numbers, so that changing it changes no other. */
    private static void addSection(List<DelayLineSection> sections, Values values) {
        DelayLineSection last = sections.get(sections.size() - 1);
        DelayLineSection added = WaveFactory.eINSTANCE.createDelayLineSection();
        List<String> taken = Labels.namesOf(sections);
        int number = sections.size() + 1;
        while (taken.contains("section" + number)) {
            number++;
        }
        added.setName("section" + number);
        added.setCrossSection(last.getCrossSection());
        added.setLength(Notation.number(1e3 * values.get(last, Literals.DELAY_LINE_SECTION__LENGTH), 6) + " mm");
        values.find(last, Literals.DELAY_LINE_SECTION__IN_PHASE_IMPEDANCE)
                .ifPresent(ohms -> added.setInPhaseImpedance(Notation.number(ohms, 6)));
        values.find(last, Literals.DELAY_LINE_SECTION__ANTIPHASE_IMPEDANCE)
                .ifPresent(ohms -> added.setAntiphaseImpedance(Notation.number(ohms, 6)));
        sections.add(added);
    }

    private static double[] widths(LineInput input) {
        double lowest = input.parts().stream()
                .mapToDouble(part -> part instanceof LineInput.Given given ? given.inPhase() : Double.MAX_VALUE)
                .min()
                .orElseThrow();
        return input.parts().stream()
                .mapToDouble(part -> part instanceof LineInput.Given given
                        ? WIDEST * input.pitch() * Math.max(0.15, Math.pow(lowest / given.inPhase(), 2))
                        : ((LineInput.Drawn) part).cell().signal().width())
                .toArray();
    }

    private static String label(LineInput.Part part) {
        return part instanceof LineInput.Given given
                ? Notation.number(given.inPhase(), 4) + " / " + Notation.format(given.antiphase(), "ohm", 4)
                : part.name();
    }
}
