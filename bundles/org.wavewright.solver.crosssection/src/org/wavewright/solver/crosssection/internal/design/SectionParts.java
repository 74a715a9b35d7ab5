package org.wavewright.solver.crosssection.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.translation.Stacks;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.StripRole;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.BadGeometryException;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/**
 * The layers and conductors of a cross-section in a design, with its rows expanded. They may still overlap.
 *
 * @param regions all of them rectangles
 * @param owners for each region, the element that it comes from
 */
public record SectionParts(
        CrossSection section, LayerStack stack, List<Region> regions, List<CrossSectionStrip> owners) {

    /** @throws DesignException if a value is wrong or there are too many conductors */
    public static SectionParts read(CrossSection section, Values values) {
        long total = section.getStrips().stream()
                .mapToLong(strip -> Math.round(Math.min(1e12, values.get(strip, Literals.CROSS_SECTION_STRIP__COUNT))))
                .sum();
        if (total > LineProvider.MOST_CONDUCTORS) {
            throw DesignException.at(section, null, BadGeometryException.tooMany(total, LineProvider.MOST_CONDUCTORS));
        }
        var parts = new SectionParts(section, Stacks.of(section, values), new ArrayList<>(), new ArrayList<>());
        section.getStrips().forEach(strip -> parts.addRow(strip, values));
        return parts;
    }

    /** @throws DesignException naming the elements, if the parts cannot lie as given */
    public SectionGeometry geometry() {
        try {
            return new SectionGeometry(SectionShapes.in(stack, regions));
        } catch (BadGeometryException bad) {
            throw new DesignException(bad.faults().stream()
                    .map(fault -> Problem.at(
                            fault.conductor().isPresent()
                                    ? owners.get(fault.conductor().getAsInt())
                                    : section,
                            null,
                            fault.message()))
                    .toList());
        }
    }

    public List<Layer> layers() {
        return stack.layers();
    }

    public List<Rectangle> conductors() {
        return rectangles(regions);
    }

    /** Returns the conductors that come from one element, from left to right. */
    public List<Rectangle> row(CrossSectionStrip strip) {
        return rectangles(regions.subList(owners.indexOf(strip), owners.lastIndexOf(strip) + 1));
    }

    /** Returns the height of what a strip stands on. */
    public double base(CrossSectionStrip strip) {
        return heightOf(Stacks.layersUnder(strip));
    }

    /** Returns the height of the lowest few layers together. */
    public double heightOf(int layerCount) {
        return stack.heightOf(layerCount);
    }

    private static List<Rectangle> rectangles(List<Region> regions) {
        return regions.stream().map(region -> (Rectangle) region.profile()).toList();
    }

    private void addRow(CrossSectionStrip strip, Values values) {
        int count = values.count(strip, Literals.CROSS_SECTION_STRIP__COUNT);
        double width = values.get(strip, Literals.CROSS_SECTION_STRIP__WIDTH);
        double pitch = width + (count > 1 ? values.get(strip, Literals.CROSS_SECTION_STRIP__GAP) : 0);
        double centre = values.get(strip, Literals.CROSS_SECTION_STRIP__CENTRE);
        double bottom = base(strip) + values.get(strip, Literals.CROSS_SECTION_STRIP__ELEVATION);
        double thickness = values.get(strip, Literals.CROSS_SECTION_STRIP__THICKNESS);
        for (int i = 0; i < count; i++) {
            regions.add(new Region(
                    Labels.nameOf(strip) + (count > 1 ? " " + (i + 1) : ""),
                    new Rectangle(centre + (i - (count - 1) / 2.0) * pitch - width / 2, bottom, width, thickness),
                    stack.metal(),
                    strip.getRole() == StripRole.GROUND));
            owners.add(strip);
        }
    }
}
