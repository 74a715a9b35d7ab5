package org.wavewright.diagram.catalog;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.targets.Readout;
import org.wavewright.diagram.targets.Target;
import org.wavewright.diagram.targets.TargetAdvisor;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;

/** The installed presenters. */
public final class Presenters {
    private Presenters() {}

    /**
     * The drawings of a structure; none if no bundle draws its type. If its presenter breaks, the one drawing says so.
     *
     * @throws DesignException if its values do not allow a drawing
     */
    public static List<Drawing> draw(Structure structure, Values values) {
        return of(structure)
                .map(presenter -> drawWith(presenter, structure, values))
                .orElse(List.of());
    }

    /** The presenter of a structure's own class, or else of a class above it. */
    public static Optional<Presenter> of(Structure structure) {
        return Services.forType(Presenter.class, Presenter::structureType, structure.eClass()).stream()
                .findFirst();
    }

    /** The actions that any bundle offers for a structure. */
    public static List<StructureAction> actions(Structure structure) {
        return Services.collect(Presenter.class, presenter -> presenter.actions(structure));
    }

    /** The targets that any bundle suggests for a dimension on a structure's drawing. */
    public static List<Target> targets(Structure drawn, DimensionLine.Binding dimension, Values values) {
        return Services.collect(Presenter.class, presenter -> {
            try {
                return presenter instanceof TargetAdvisor advisor
                        ? advisor.targets(drawn, dimension, values)
                        : List.<Target>of();
            } catch (DesignException markedElsewhere) {
                return List.<Target>of();
            }
        });
    }

    /** The figures that a structure's own presenter wants shown beside it. */
    public static Optional<Readout> readout(Structure structure) {
        return of(structure)
                .flatMap(presenter ->
                        presenter instanceof TargetAdvisor advisor ? advisor.readout(structure) : Optional.empty());
    }

    /** All templates, bundle by bundle. */
    public static List<Template> templates() {
        return Services.collect(Presenter.class, presenter -> presenter.templates().stream()
                .map(Presenters::template)
                .toList());
    }

    private static Template template(URL file) {
        Design design = DesignFiles.read(file);
        return new Template(
                Labels.nameOf(design), design.getDescription() == null ? "" : design.getDescription(), file);
    }

    private static List<Drawing> drawWith(Presenter presenter, Structure structure, Values values) {
        try {
            return presenter.draw(structure, values);
        } catch (DesignException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            List<Shape> blank =
                    List.of(new Shape.Box(-2, -1, 4, 2, Fill.AIR), new Shape.Note(new Point(0, 0), "No drawing"));
            return List.of(new Drawing("failure", presenter.getClass().getName() + " failed: " + e, blank, List.of()));
        }
    }
}
