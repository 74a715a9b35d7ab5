package org.wavewright.solver.crosssection.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Dielectric;
import org.wavewright.model.StripRole;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.solver.crosssection.SectionConductor;
import org.wavewright.solver.crosssection.SectionGeometry;
import org.wavewright.solver.crosssection.SectionLayer;
import org.wavewright.solver.crosssection.internal.mesh.BadGeometryException;

/**
 * The layers and conductors of a cross-section in a design, with its rows expanded. They may still overlap.
 *
 * @param owners for each conductor, the element that it comes from
 */
public record SectionParts(
        CrossSection section,
        List<SectionLayer> layers,
        List<SectionConductor> conductors,
        List<CrossSectionStrip> owners) {
    /** @throws DesignException if a value is wrong or there are too many conductors */
    public static SectionParts read(CrossSection section, Values values) {
        long total = section.getStrips().stream()
                .mapToLong(strip -> Math.round(Math.min(1e12, values.get(strip, Literals.CROSS_SECTION_STRIP__COUNT))))
                .sum();
        if (total > SectionGeometry.MAX_CONDUCTORS) {
            throw DesignException.at(
                    section, null, BadGeometryException.tooMany(total, SectionGeometry.MAX_CONDUCTORS));
        }
        var parts = new SectionParts(section, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        section.getLayers().forEach(layer -> parts.layers.add(layer(layer, values)));
        section.getStrips().forEach(strip -> parts.addRow(strip, values));
        return parts;
    }

    /** @throws DesignException naming the elements, if the parts cannot lie as given */
    public SectionGeometry geometry(Values values) {
        Conductor metal = section.getMetal();
        double conductivity =
                metal == null ? SectionGeometry.PERFECT_METAL : values.get(metal, Literals.CONDUCTOR__CONDUCTIVITY);
        try {
            return new SectionGeometry(layers, section.isCovered(), conductors, conductivity);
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

    /** Returns the conductors that come from one element, from left to right. */
    public List<SectionConductor> row(CrossSectionStrip strip) {
        return conductors.subList(owners.indexOf(strip), owners.lastIndexOf(strip) + 1);
    }

    /** Returns the height of what a strip stands on. */
    public double base(CrossSectionStrip strip) {
        int index = section.getLayers().indexOf(strip.getOn());
        if (index < 0 && strip.getOn() != null) {
            throw DesignException.at(
                    strip, Literals.CROSS_SECTION_STRIP__ON, "it stands on a layer of another cross-section");
        }
        return heightOf(index + 1);
    }

    /** Returns the height of the lowest few layers together. */
    public double heightOf(int layerCount) {
        return layers.stream()
                .limit(layerCount)
                .mapToDouble(SectionLayer::thickness)
                .sum();
    }

    private static SectionLayer layer(CrossSectionLayer layer, Values values) {
        Dielectric dielectric = layer.getDielectric();
        return new SectionLayer(
                Labels.nameOf(layer),
                values.get(layer, Literals.CROSS_SECTION_LAYER__THICKNESS),
                dielectric == null ? 1 : values.get(dielectric, Literals.DIELECTRIC__PERMITTIVITY),
                dielectric == null ? 0 : values.get(dielectric, Literals.DIELECTRIC__LOSS_TANGENT));
    }

    private void addRow(CrossSectionStrip strip, Values values) {
        int count = values.count(strip, Literals.CROSS_SECTION_STRIP__COUNT);
        double width = values.get(strip, Literals.CROSS_SECTION_STRIP__WIDTH);
        double pitch = width + (count > 1 ? values.get(strip, Literals.CROSS_SECTION_STRIP__GAP) : 0);
        double centre = values.get(strip, Literals.CROSS_SECTION_STRIP__CENTRE);
        double bottom = base(strip) + values.get(strip, Literals.CROSS_SECTION_STRIP__ELEVATION);
        double thickness = values.get(strip, Literals.CROSS_SECTION_STRIP__THICKNESS);
        for (int i = 0; i < count; i++) {
            conductors.add(new SectionConductor(
                    Labels.nameOf(strip) + (count > 1 ? " " + (i + 1) : ""),
                    centre + (i - (count - 1) / 2.0) * pitch - width / 2,
                    bottom,
                    width,
                    thickness,
                    strip.getRole() == StripRole.GROUND));
            owners.add(strip);
        }
    }
}
