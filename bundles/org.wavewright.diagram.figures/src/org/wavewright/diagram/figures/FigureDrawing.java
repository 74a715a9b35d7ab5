package org.wavewright.diagram.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wavewright.core.translation.Figures;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Binding;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.figures.FiguresPackage.Literals;
import org.wavewright.model.figures.Group;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;

/** Collects the shapes of figures, the parts by which they are selected, and their dimensions. */
public final class FigureDrawing {
    /** How far a chord may miss an arc, as a share of the size of its profile. */
    private static final double DEVIATION = 1e-4;

    private final Values values;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final FigureDimensions dimensions;

    public FigureDrawing(Values values) {
        this.values = values;
        dimensions = new FigureDimensions(values);
    }

    /** A profile as it is drawn, with u to the right. */
    public static List<Shape> shapes(Profile profile, Fill fill) {
        if (profile instanceof Rectangle box) {
            return List.of(new Shape.Box(box.left(), box.bottom(), box.width(), box.height(), fill));
        } else if (profile instanceof Disc disc) {
            return List.of(new Shape.Disc(new Point(disc.centreU(), disc.centreV()), disc.radius(), fill));
        }
        double deviation =
                DEVIATION * Math.max(profile.u().length(), profile.v().length());
        return Outline.piecesOf(profile.toGeometry(deviation).norm()).stream()
                .<Shape>map(piece -> new Shape.Polygon(pointsOf(piece.polygon()), fill))
                .toList();
    }

    /** @throws DesignException if the figure's values are wrong */
    public void add(PlaneFigure figure, Fill fill) {
        add(figure, fill, Placement.IDENTITY);
    }

    /** @param outer from the coordinates of what contains the figure to those of the drawing */
    public void add(PlaneFigure figure, Fill fill, Placement outer) {
        add(List.of(figure), fill, outer);
    }

    /** Figures of one material, which are drawn merged. */
    public void add(List<PlaneFigure> figures, Fill fill, Placement outer) {
        var profiles = new ArrayList<Profile>();
        for (PlaneFigure figure : figures) {
            profiles.addAll(describe(figure, outer));
        }
        Combination.merge(profiles).forEach(profile -> shapes.addAll(shapes(profile, fill)));
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    /** The smaller ones come later, so that each can be reached. */
    public List<Part> parts() {
        return parts.stream()
                .sorted(Comparator.comparingDouble(
                        part -> (part.low().x() - part.high().x())
                                * (part.high().y() - part.low().y())))
                .toList();
    }

    /** One for each parameter that gives a size. Sizes that are plain numbers have one only while those are few. */
    public List<DimensionLine> dimensions() {
        return dimensions.lines();
    }

    /** Adds the parts and dimensions of a figure but no shapes, and returns its area. */
    public List<Profile> describe(PlaneFigure figure, Placement outer) {
        List<Profile> profiles = Figures.profiles(figure, values, outer);
        Optional<Binding> sideways = outer.uu() == 1
                ? Optional.of(Binding.of(figure, Literals.PLANE_FIGURE__X, values, 1))
                : Optional.empty();
        for (Profile profile : profiles) {
            Rectangle box = Rectangle.of(profile.u(), profile.v());
            parts.add(
                    new Part(figure, new Point(box.left(), box.bottom()), new Point(box.right(), box.top()), sideways));
        }
        Placement own = Figures.placements(figure, values).get(0).then(outer);
        dimensions.add(figure, outer, own);
        if (figure instanceof Group group) {
            group.getFigures().forEach(member -> describe(member, own));
        }
        figure.getHoles().forEach(hole -> describe(hole, own));
        return profiles;
    }

    private static List<Point> pointsOf(Polygon polygon) {
        var points = new ArrayList<Point>();
        for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
            for (Coordinate at :
                    (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring)).getCoordinates()) {
                points.add(new Point(at.x, at.y));
            }
            if (ring >= 0) {
                points.add(points.get(0));
            }
        }
        return points;
    }
}
