package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.model.figures.Circle;
import org.wavewright.model.figures.FigurePoint;
import org.wavewright.model.figures.FiguresPackage.Literals;
import org.wavewright.model.figures.Group;
import org.wavewright.model.figures.Path;
import org.wavewright.model.figures.PathBends;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.figures.Polygon;
import org.wavewright.model.figures.RectangleAnchor;
import org.wavewright.model.figures.Ring;
import org.wavewright.model.figures.Trapezoid;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Contour.Corner;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Polylines;
import org.wavewright.physics.shape.Polylines.BadLineException;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;

/** Reads plane figures. A figure's x is a profile's u, and its y is v. */
public final class Figures {
    /** Groups within groups multiply. */
    private static final int MOST_PIECES = 20_000;

    private final PlaneFigure figure;
    private final Values values;

    private Figures(PlaneFigure figure, Values values) {
        this.figure = figure;
        this.values = values;
    }

    /**
     * The area of a figure, in the coordinates of what contains it, as pieces that do not touch.
     *
     * @throws DesignException that names the figure at fault
     */
    public static List<Profile> profiles(PlaneFigure figure, Values values) {
        return profiles(figure, values, Placement.IDENTITY);
    }

    /** As {@link #profiles(PlaneFigure, Values)}, and then put in another place. */
    public static List<Profile> profiles(PlaneFigure figure, Values values, Placement outer) {
        try {
            return new Figures(figure, values).placed(outer);
        } catch (BadLineException bad) {
            throw DesignException.at(
                    figure,
                    null,
                    bad.getMessage() + ", at x = " + Notation.format(bad.place().u(), "m", 4) + ", y = "
                            + Notation.format(bad.place().v(), "m", 4));
        } catch (IllegalArgumentException bad) {
            throw DesignException.at(figure, null, String.valueOf(bad.getMessage()));
        }
    }

    /** Where the line of a polygon or a path is at fault, in its own coordinates, if it is so in one place. */
    public static Optional<Corner> badPlace(PlaneFigure figure, Values values) {
        try {
            if (figure instanceof Polygon || figure instanceof Path) {
                new Figures(figure, values).uncut();
            }
            return Optional.empty();
        } catch (BadLineException bad) {
            return Optional.of(bad.place());
        } catch (IllegalArgumentException | DesignException everywhere) {
            return Optional.empty();
        }
    }

    /** The area that several figures cover, as pieces that do not touch. */
    public static List<Profile> union(List<PlaneFigure> figures, Values values, Placement outer) {
        return Combination.merge(all(figures, values, outer));
    }

    /** From a figure's own coordinates to those of what contains it: one for each copy of a group, else just one. */
    public static List<Placement> placements(PlaneFigure figure, Values values) {
        return new Figures(figure, values).placements();
    }

    /** The corners of a polygon or a path as they are given, in its own coordinates. */
    public static List<Corner> corners(List<FigurePoint> points, Values values) {
        return points.stream()
                .map(point -> new Corner(
                        values.get(point, Literals.FIGURE_POINT__X),
                        values.get(point, Literals.FIGURE_POINT__Y),
                        values.get(point, Literals.FIGURE_POINT__ARC)))
                .toList();
    }

    /** A rectangle in its own coordinates, without its holes. */
    public static Rectangle box(org.wavewright.model.figures.Rectangle rectangle, Values values) {
        double width = values.get(rectangle, Literals.RECTANGLE__WIDTH);
        double height = values.get(rectangle, Literals.RECTANGLE__HEIGHT);
        if (width == 0 && height == 0) {
            throw DesignException.at(rectangle, Literals.RECTANGLE__WIDTH, "it has neither width nor height");
        }
        RectangleAnchor anchor = rectangle.getAnchor();
        double left =
                switch (anchor) {
                    case CORNER, LEFT -> 0;
                    case RIGHT -> -width;
                    default -> -width / 2;
                };
        double bottom =
                switch (anchor) {
                    case CORNER, BOTTOM -> 0;
                    case TOP -> -height;
                    default -> -height / 2;
                };
        return new Rectangle(left, bottom, width, height);
    }

    private static List<Profile> all(List<PlaneFigure> figures, Values values, Placement outer) {
        return figures.stream()
                .flatMap(each -> profiles(each, values, outer).stream())
                .toList();
    }

    private List<Profile> placed(Placement outer) {
        List<Profile> own = uncut();
        if (!figure.getHoles().isEmpty()) {
            own = Combination.subtract(own, all(figure.getHoles(), values, Placement.IDENTITY));
            if (own.isEmpty()) {
                throw new IllegalArgumentException("its holes leave nothing of it");
            }
        }
        List<Placement> copies = placements();
        long pieces = copies.size() * own.stream().mapToLong(Figures::piecesIn).sum();
        if (copies.size() > 1 && pieces > MOST_PIECES) {
            throw DesignException.at(
                    figure, Literals.GROUP__COUNT, "it would have " + pieces + " pieces; the most is " + MOST_PIECES);
        }
        var placed = new ArrayList<Profile>();
        for (Placement copy : copies) {
            placed.addAll(copy.then(outer).apply(own));
        }
        return copies.size() == 1 ? placed : Combination.merge(placed);
    }

    private static long piecesIn(Profile profile) {
        return profile instanceof Combination both
                ? both.parts().stream().mapToLong(Figures::piecesIn).sum()
                : 1;
    }

    private List<Placement> placements() {
        Placement place = Placement.turned(get(Literals.PLANE_FIGURE__ANGLE))
                .then(Placement.moved(get(Literals.PLANE_FIGURE__X), get(Literals.PLANE_FIGURE__Y)));
        if (!(figure instanceof Group group)) {
            return List.of(place);
        }
        Placement mirror =
                switch (group.getMirror()) {
                    case LEFT_RIGHT -> Placement.U_REVERSED;
                    case UP_DOWN -> Placement.V_REVERSED;
                    default -> Placement.IDENTITY;
                };
        int count = values.count(group, Literals.GROUP__COUNT);
        double stepX = get(Literals.GROUP__STEP_X);
        double stepY = get(Literals.GROUP__STEP_Y);
        double stepAngle = get(Literals.GROUP__STEP_ANGLE);
        if (count > 1 && stepX == 0 && stepY == 0 && stepAngle == 0) {
            throw DesignException.at(group, Literals.GROUP__COUNT, "its copies lie on each other; give it a step");
        }
        var copies = new ArrayList<Placement>();
        for (int n = 0; n < count; n++) {
            copies.add(mirror.then(Placement.turned(n * stepAngle))
                    .then(Placement.moved(n * stepX, n * stepY))
                    .then(place));
        }
        return copies;
    }

    private List<Profile> uncut() {
        if (figure instanceof org.wavewright.model.figures.Rectangle rectangle) {
            return List.of(box(rectangle, values));
        } else if (figure instanceof Circle) {
            return List.of(disc(Literals.CIRCLE__DIAMETER));
        } else if (figure instanceof Ring) {
            return List.of(ring());
        } else if (figure instanceof Trapezoid) {
            return List.of(trapezoid());
        } else if (figure instanceof Polygon polygon) {
            return List.of(Polylines.area(line(polygon.getPoints(), 0, true)));
        } else if (figure instanceof Path path) {
            double width = get(Literals.PATH__WIDTH);
            double radius = path.getBends() == PathBends.ROUND
                    ? values.find(path, Literals.PATH__RADIUS).orElse(width / 2)
                    : 0;
            double mitre = path.getBends() == PathBends.MITRED ? get(Literals.PATH__MITRE) : 0;
            return Polylines.track(line(path.getPoints(), radius, false), width, mitre);
        }
        return union(((Group) figure).getFigures(), values, Placement.IDENTITY);
    }

    private Profile ring() {
        Disc outer = disc(Literals.RING__DIAMETER);
        Disc inner = disc(Literals.RING__INNER_DIAMETER);
        if (inner.radius() >= outer.radius()) {
            throw DesignException.at(
                    figure,
                    Literals.RING__INNER_DIAMETER,
                    "innerDiameter must be below the diameter, " + Notation.format(2 * outer.radius(), "m"));
        }
        return new Combination(List.of(outer), List.of(inner));
    }

    private Profile trapezoid() {
        double base = get(Literals.TRAPEZOID__WIDTH) / 2;
        double top = get(Literals.TRAPEZOID__TOP_WIDTH) / 2;
        double height = get(Literals.TRAPEZOID__HEIGHT);
        if (base == 0 && top == 0) {
            throw DesignException.at(figure, Literals.TRAPEZOID__WIDTH, "it has no width at its base or its top");
        } else if (base == top) {
            return new Rectangle(-base, 0, 2 * base, height);
        }
        List<Corner> corners = List.of(
                new Corner(-base, 0, 0),
                new Corner(base, 0, 0),
                new Corner(top, height, 0),
                new Corner(-top, height, 0));
        return Polylines.area(Polylines.rounded(corners, new double[4], true));
    }

    /** @param radius of those corners between straight edges that have none of their own */
    private List<Corner> line(List<FigurePoint> points, double radius, boolean closed) {
        List<Corner> corners = corners(points, values);
        double[] radii = new double[corners.size()];
        for (int i = 0; i < radii.length; i++) {
            boolean atArc =
                    corners.get(i).arc() != 0 || i > 0 && corners.get(i - 1).arc() != 0;
            radii[i] = values.find(points.get(i), Literals.FIGURE_POINT__RADIUS).orElse(atArc ? 0 : radius);
        }
        return Polylines.rounded(corners, radii, closed);
    }

    private Disc disc(EAttribute diameter) {
        return new Disc(0, 0, get(diameter) / 2);
    }

    private double get(EAttribute attribute) {
        return values.get(figure, attribute);
    }
}
