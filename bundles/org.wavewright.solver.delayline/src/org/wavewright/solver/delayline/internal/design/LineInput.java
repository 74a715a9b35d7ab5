package org.wavewright.solver.delayline.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.CrossSection;
import org.wavewright.model.DelayLine;
import org.wavewright.model.DelayLineSection;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.delayline.internal.wave.RowCell;

/**
 * A delay line as a design gives it, before its cross-sections are solved.
 *
 * @param conductors how many the line has
 */
record LineInput(List<Part> parts, double pitch, double linkResistance, int conductors) {
    private static final int MOST_SECTIONS = 500;

    /** A section. */
    sealed interface Part {
        String name();

        double length();
    }

    record Given(String name, double length, double inPhase, double antiphase) implements Part {}

    record Drawn(String name, double length, RowCell cell) implements Part {}

    static LineInput read(DelayLine line, Values values) {
        int count = line.getSections().size();
        if (count == 0 || count > MOST_SECTIONS) {
            throw DesignException.at(line, null, "it needs from 1 to " + MOST_SECTIONS + " sections, but has " + count);
        }
        double pitch = values.get(line, Literals.DELAY_LINE__PITCH);
        return new LineInput(
                line.getSections().stream()
                        .map(section -> part(section, pitch, values))
                        .toList(),
                pitch,
                values.get(line, Literals.DELAY_LINE__LINK_RESISTANCE),
                values.count(line, Literals.DELAY_LINE__CONDUCTORS));
    }

    /** The different cross-sections. */
    List<RowCell> cells() {
        return parts.stream()
                .filter(Drawn.class::isInstance)
                .map(part -> ((Drawn) part).cell)
                .distinct()
                .toList();
    }

    /** What the model leaves out of this line. */
    List<String> omissions() {
        List<String> omissions =
                new ArrayList<>(List.of("coupling beyond nearest neighbours", "the length and reactance of the links"));
        if (parts.size() > 1) {
            omissions.add("fringing at the steps between sections");
        }
        boolean open = cells().stream().anyMatch(cell -> !cell.stack().isCovered());
        if (cells().stream().anyMatch(RowCell::isMixed)) {
            omissions.add(open ? "dispersion of the substrate, and radiation" : "dispersion of the substrate");
        } else if (open) {
            omissions.add("radiation");
        }
        if (cells().stream().noneMatch(RowCell::isLossy)) {
            omissions.add(linkResistance == 0 ? "loss" : "the rise of loss with frequency");
        } else {
            omissions.add(
                    cells().stream().anyMatch(RowCell::hasMetalLoss)
                            ? "roughness and plating"
                            : "the loss of the metal");
        }
        return omissions;
    }

    private static Part part(DelayLineSection section, double pitch, Values values) {
        double length = values.get(section, Literals.DELAY_LINE_SECTION__LENGTH);
        CrossSection drawn = section.getCrossSection();
        boolean given = values.has(section, Literals.DELAY_LINE_SECTION__IN_PHASE_IMPEDANCE)
                || values.has(section, Literals.DELAY_LINE_SECTION__ANTIPHASE_IMPEDANCE);
        if (given == (drawn != null)) {
            throw DesignException.at(
                    section, null, "give either inPhaseImpedance and antiphaseImpedance, or crossSection");
        }
        if (drawn == null) {
            return new Given(
                    Labels.nameOf(section),
                    length,
                    values.get(section, Literals.DELAY_LINE_SECTION__IN_PHASE_IMPEDANCE),
                    values.get(section, Literals.DELAY_LINE_SECTION__ANTIPHASE_IMPEDANCE));
        }
        SectionShapes shapes = StructureShapes.sectionOf(drawn, values);
        try {
            return new Drawn(Labels.nameOf(section), length, RowCell.of(shapes, pitch));
        } catch (IllegalArgumentException fault) {
            throw DesignException.at(
                    section, Literals.DELAY_LINE_SECTION__CROSS_SECTION, Labels.of(drawn) + ": " + fault.getMessage());
        }
    }
}
