package org.wavewright.solver.crosssection.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.translation.Boards;
import org.wavewright.core.translation.Figures;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.Stacks;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionPart;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Element;
import org.wavewright.model.StripRole;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.sections.SectionCoating;
import org.wavewright.model.sections.SectionConductor;
import org.wavewright.model.sections.SectionDielectric;
import org.wavewright.model.sections.SectionShape;
import org.wavewright.model.sections.SectionsPackage;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.BadGeometryException;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** All that lies in a cross-section of a design, with its rows and figures expanded. Conductors may still overlap. */
public final class SectionParts {
    private final CrossSection section;
    private final LayerStack stack;
    private final List<StripRow> rows = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    /** For each region, the element that it comes from. */
    private final List<Element> owners = new ArrayList<>();

    private final Coatings coatings;
    private final SectionShapes shapes;

    private SectionParts(CrossSection section, Values values) {
        this.section = section;
        stack = Stacks.of(section, values);
        // The later region holds, and metal is to displace every dielectric.
        for (CrossSectionPart part : section.getParts()) {
            if (part instanceof SectionDielectric shape) {
                Dielectric dielectric = shape.getDielectric();
                MaterialModel material =
                        dielectric == null ? IsotropicDielectric.VACUUM : Materials.model(dielectric, values);
                add(shape, profiles(shape, values), material, false);
            }
        }
        for (CrossSectionStrip strip : section.getStrips()) {
            StripRow row = StripRow.read(strip, stack, values);
            rows.add(row);
            add(
                    strip,
                    row.bases().stream().map(row::profile).toList(),
                    row.metal(),
                    strip.getRole() == StripRole.GROUND);
        }
        for (CrossSectionPart part : section.getParts()) {
            if (part instanceof SectionConductor shape) {
                Metal metal = shape.getMetal() == null ? stack.metal() : Materials.metal(shape.getMetal(), values);
                add(shape, profiles(shape, values), metal, shape.getRole() == StripRole.GROUND);
            }
        }
        coatings = new Coatings(regions);
        Optional<Stackup> masking = Boards.masking(section);
        if (masking.isPresent()) {
            double mask = values.get(masking.get(), StackupPackage.Literals.STACKUP__MASK_THICKNESS);
            coatings.add("solder mask", masking.get().getMask(), mask, OptionalDouble.of(stack.height()), values);
        }
        for (CrossSectionPart part : section.getParts()) {
            if (part instanceof SectionCoating coating) {
                coatings.add(coating, stack, values);
            }
        }
        OptionalDouble width = values.find(section, Literals.CROSS_SECTION__WIDTH);
        double thickness = values.find(section, Literals.CROSS_SECTION__PLANE_THICKNESS)
                .orElseGet(() -> Boards.planeThickness(section, values));
        boolean floor = BoardCut.of(section).map(cut -> cut.floor().isPresent()).orElse(section.isFloor());
        if (stack.isCovered() && stack.layers().isEmpty()) {
            throw DesignException.at(section, null, BadGeometryException.NO_LAYER_UNDER_COVER);
        }
        shapes = new SectionShapes(
                width.isPresent() ? Bounds.walls(-width.getAsDouble() / 2, width.getAsDouble() / 2) : Bounds.NONE,
                Optional.of(stack),
                regions,
                coatings.laid(),
                new SectionShapes.Walls(floor, thickness));
    }

    /** @throws DesignException if a value is wrong or there are too many conductors */
    public static SectionParts read(CrossSection section, Values values) {
        long total = section.getStrips().stream()
                .mapToLong(strip -> Math.round(Math.min(1e12, values.get(strip, Literals.CROSS_SECTION_STRIP__COUNT))))
                .sum();
        if (total > LineProvider.MOST_CONDUCTORS) {
            throw DesignException.at(section, null, BadGeometryException.tooMany(total, LineProvider.MOST_CONDUCTORS));
        }
        return new SectionParts(section, values);
    }

    public CrossSection section() {
        return section;
    }

    public LayerStack stack() {
        return stack;
    }

    /** As they are given, unchecked. */
    public SectionShapes shapes() {
        return shapes;
    }

    /**
     * The shapes, which need hold no line.
     *
     * @throws DesignException naming the elements, if they cannot lie as given
     */
    public SectionShapes placedShapes() {
        return checked(() -> {
            SectionGeometry.checkPlaces(shapes);
            return shapes;
        });
    }

    /** @throws DesignException naming the elements, if the parts cannot lie as given or are no line */
    public SectionGeometry geometry() {
        return checked(() -> new SectionGeometry(shapes));
    }

    public List<Layer> layers() {
        return stack.layers();
    }

    /** The boxes about all conductors. */
    public List<Rectangle> conductors() {
        return regions.stream()
                .filter(region -> region.substance() instanceof Metal)
                .map(SectionGeometry::boxOf)
                .toList();
    }

    public StripRow rowOf(CrossSectionStrip strip) {
        return rows.get(section.getStrips().indexOf(strip));
    }

    /** Returns the conductors that come from one strip, from left to right, as wide as their bases. */
    public List<Rectangle> row(CrossSectionStrip strip) {
        return rowOf(strip).bases();
    }

    /** One for each coating of the shapes. */
    public List<Dielectric> coatingDielectrics() {
        return coatings.dielectrics();
    }

    /** Returns the height of what a strip stands on. */
    public double base(CrossSectionStrip strip) {
        return heightOf(Stacks.layersUnder(strip));
    }

    /** From the coordinates of a shape's figures to those of the cross-section. */
    public Placement placement(SectionShape shape) {
        return Placement.moved(0, heightOf(Stacks.layersUnder(shape, SectionsPackage.Literals.SECTION_SHAPE__ON)));
    }

    /** Returns the height of the lowest few layers together. */
    public double heightOf(int layerCount) {
        return stack.heightOf(layerCount);
    }

    /** From left to right, and then upwards. */
    private List<Profile> profiles(SectionShape shape, Values values) {
        return Figures.union(shape.getFigures(), values, placement(shape)).stream()
                .sorted(Comparator.<Profile>comparingDouble(each -> each.u().low())
                        .thenComparingDouble(each -> each.v().low()))
                .toList();
    }

    private void add(Element owner, List<Profile> profiles, Substance substance, boolean grounded) {
        for (int i = 0; i < profiles.size(); i++) {
            String name = Labels.nameOf(owner) + (profiles.size() > 1 ? " " + (i + 1) : "");
            regions.add(new Region(name, profiles.get(i), substance, grounded));
            owners.add(owner);
        }
    }

    private <T> T checked(Supplier<T> check) {
        try {
            return check.get();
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
}
