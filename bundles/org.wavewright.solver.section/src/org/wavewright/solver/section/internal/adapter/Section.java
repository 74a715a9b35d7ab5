package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.core.product.Products;
import org.wavewright.core.run.RunTime;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.section.Outlines;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.section.internal.line.FullWaveLine;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.OrderRefinement;

/** Shapes that the engine can solve, with what can be told of them without solving. */
record Section(SectionShapes shapes) {
    /** Fitted to warm runs of rows of strips on one core. */
    private static final double SECONDS_PER_CONDUCTOR = 0.28;

    private static final double GROWTH_WITH_CONDUCTORS = 1.8;
    private static final double GROWTH_WITH_ACCURACY = 0.5;

    /** A shape of more edges than this counts as several conductors. */
    private static final double EDGES_PER_CONDUCTOR = 8;

    /** @throws DesignException if the engine cannot take the structure */
    static Section of(Structure structure, Values values) {
        var section = new Section((SectionShapes) StructureShapes.of(structure, values));
        section.refusal().or(section::missingReturn).ifPresent(reason -> {
            throw DesignException.at(structure, null, reason);
        });
        return section;
    }

    static Optional<Section> of(SectionShapes shapes) {
        return Optional.of(new Section(shapes))
                .filter(section -> section.refusal().isEmpty());
    }

    int signals() {
        return shapes.signals().size();
    }

    /** Whether it has signal conductors, and so modes without a cutoff. */
    boolean isLine() {
        return signals() > 0;
    }

    /** @param band in hertz */
    FullWaveLine line(Span band, double tolerance, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 4);
        Optional<ConductorImpedance> metal = Optional.empty();
        if (hasLossyLine()) {
            metal = Optional.of(Products.conductorImpedance(shapes)
                    .solve(new ConductorImpedance.Request(band.high()), tolerance, progress.split(1)));
        }
        return new FullWaveLine(shapes, band, metal, tolerance, progress.split(3));
    }

    /** @param highest frequency, in hertz */
    RunTime cost(int modes, double highest, double tolerance) {
        double conductors = conductors()
                .mapToDouble(region -> Math.max(1, Outlines.of(region.profile()).size() / EDGES_PER_CONDUCTOR))
                .sum();
        Rectangle extent = Partition.extent(shapes);
        double densest = dielectrics()
                .mapToDouble(material -> material.nominal().permittivity())
                .max()
                .orElse(1);
        double wavelengths = highest * Math.sqrt(densest * extent.area()) / PhysicalConstants.SPEED_OF_LIGHT;
        double count = isLine() ? conductors : modes;
        double ofCount = Math.pow(count, isLine() ? GROWTH_WITH_CONDUCTORS : 1.2);
        double ofSize = (1 + wavelengths * wavelengths / 2) * Math.pow(Math.max(1, surfaceWaves(highest)), 2);
        double ofAccuracy = Math.pow(OrderRefinement.USUAL_TOLERANCE / tolerance, GROWTH_WITH_ACCURACY);
        String cause = ofSize > ofCount
                ? "the cross-section is " + Math.round(wavelengths) + " wavelengths across"
                : (isLine() ? conductors().count() + " conductors" : modes + " modes") + " are solved in full wave";
        return new RunTime(SECONDS_PER_CONDUCTOR * ofCount * ofSize * ofAccuracy, cause);
    }

    /** Of the field, or else of the current in the metal. */
    Optional<String> costNotice(int modes, double highest, double tolerance) {
        Optional<String> ofField = cost(modes, highest, tolerance).notice();
        return ofField.isPresent() || !hasLossyLine()
                ? ofField
                : Products.conductorImpedance(shapes).costNotice(new ConductorImpedance.Request(highest), tolerance);
    }

    List<String> omissions() {
        var omissions = new ArrayList<String>();
        if (metals().noneMatch(Metal::isLossy)) {
            omissions.add("conductor loss");
        } else if (metals().allMatch(Metal::isSmooth)) {
            omissions.add("surface roughness");
        }
        if (isLine() && metals().anyMatch(Metal::isPlated)) {
            omissions.add("the plating's effect on the resistance at direct current");
        }
        if (!isLine() && metals().anyMatch(Metal::isLossy)) {
            omissions.add("fields that pass through thin metal");
        }
        if (dielectrics().anyMatch(own -> !own.isDispersive() && own.nominal().lossTangent() > 0)) {
            omissions.add("the change of the dielectrics with frequency");
        } else if (dielectrics().allMatch(own -> own.nominal().lossTangent() == 0)
                && dielectrics().anyMatch(own -> own.nominal().permittivity() > 1)) {
            omissions.add("dielectric loss");
        }

        return omissions;
    }

    /** For a guide; those of a line come with its conductors' impedance. */
    List<String> sheetWarnings() {
        return shapes.regions().stream()
                .filter(region ->
                        region.profile().area() == 0 && region.substance() instanceof Metal metal && metal.isLossy())
                .limit(1)
                .map(region -> "The loss in '" + region.name() + "' is left out, since it has no thickness.")
                .toList();
    }

    /** About how many the layers beside an open line carry. Each may cross its modes, which are then slow to follow. */
    private double surfaceWaves(double frequency) {
        if (!isLine() || !shapes.x().equals(Bounds.NONE)) {
            return 0;
        }
        double depth = shapes.stack().stream()
                .flatMap(stack -> stack.layers().stream())
                .mapToDouble(layer ->
                        layer.thickness() * Math.sqrt(layer.dielectric().permittivity() - 1))
                .sum();
        return 2 * depth * frequency / PhysicalConstants.SPEED_OF_LIGHT;
    }

    private Optional<String> refusal() {
        if (shapes.x().low() == Boundary.PERIODIC) {
            return Optional.of("the full-wave method takes no periodic cross-section");
        }
        if (!isLine() && Partition.extent(shapes).width() == 0) {
            return Optional.of("the cross-section has nothing to guide a wave; add a conductor, a shape or side walls");
        }
        return dielectrics().allMatch(MaterialModel::isDielectric)
                ? Optional.empty()
                : Optional.of(
                        "the full-wave method takes dielectrics and metals, but no magnetic or gyrotropic material");
    }

    private Optional<String> missingReturn() {
        return isLine() && !Domain.hasWall(shapes) && conductors().allMatch(SectionShapes.Region::isSignal)
                ? Optional.of(
                        "the cross-section has no ground for the current to return in; make a conductor a ground, or"
                                + " add a ground plane")
                : Optional.empty();
    }

    private boolean hasLossyLine() {
        return isLine() && metals().anyMatch(Metal::isLossy);
    }

    private Stream<SectionShapes.Region> conductors() {
        return shapes.regions().stream().filter(region -> region.substance() instanceof Metal);
    }

    private Stream<Substance> substances() {
        return Stream.<Stream<? extends Substance>>of(
                        shapes.regions().stream().map(SectionShapes.Region::substance),
                        shapes.coatings().stream().map(coating -> coating.material()),
                        shapes.stack().stream()
                                .flatMap(stack -> stack.layers().stream())
                                .map(Layer::material),
                        shapes.stack().stream().map(LayerStack::metal))
                .flatMap(each -> each);
    }

    private Stream<Metal> metals() {
        return substances().filter(Metal.class::isInstance).map(Metal.class::cast);
    }

    private Stream<MaterialModel> dielectrics() {
        return substances().filter(MaterialModel.class::isInstance).map(MaterialModel.class::cast);
    }
}
