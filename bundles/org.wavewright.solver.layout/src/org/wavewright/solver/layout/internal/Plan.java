package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.core.translation.Boards;
import org.wavewright.core.translation.Figures;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.Stacks;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Structure;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.planar.LayoutPart;
import org.wavewright.model.planar.MetalPattern;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.PlanarPackage.Literals;
import org.wavewright.model.planar.Via;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/**
 * A layout with its numbers read, whether or not its parts fit together.
 *
 * @param pieces of metal. Those with the same levels and the same metal do not touch.
 * @param broken lines, whose figures have no pieces
 */
record Plan(PlanarLayout layout, LayerStack stack, Bounds x, Bounds y, List<Piece> pieces, List<BrokenLine> broken) {
    /**
     * Metal from one level to another, which are the same but for a via. A level counts the layers under it.
     *
     * @param part the first that has a share in it
     */
    record Piece(LayoutPart part, Profile profile, int low, int high, Metal metal) {
        boolean isVia() {
            return low < high;
        }

        Rectangle box() {
            return Rectangle.of(profile.u(), profile.v());
        }
    }

    /** A share of the size of a layout, within which places are the same. */
    private static final double ROUNDING = 1e-6;

    /** @throws DesignException if a value is wrong, or a figure in a way that has no place */
    static Plan read(PlanarLayout layout, Values values) {
        LayerStack stack = stackOf(layout, values);
        var broken = new ArrayList<BrokenLine>();
        return new Plan(
                layout,
                stack,
                alongX(layout, values),
                walls(layout, Literals.PLANAR_LAYOUT__YFROM, Literals.PLANAR_LAYOUT__YTO, values),
                piecesOf(layout, stack, values, broken),
                List.copyOf(broken));
    }

    /** How many layers lie under the top of the one that a part refers to; 0 if it refers to none. */
    static int levelOf(EObject part, EReference reference) {
        return Stackups.layersUnder((Structure) part.eContainer(), (CrossSectionLayer) part.eGet(reference))
                .orElseThrow(() -> DesignException.at(part, reference, "that layer is not among those of its layout"));
    }

    /** The patterns, and then the vias. */
    static List<LayoutPart> partsOf(PlanarLayout layout) {
        return Stream.<LayoutPart>concat(layout.getPatterns().stream(), layout.getVias().stream())
                .toList();
    }

    boolean isPeriodic() {
        return x.low() == Boundary.PERIODIC;
    }

    /** While a figure is missing, what its absence does to vias and ports is no flaw of theirs. */
    List<Flaw> flaws(PortPlaces ports) {
        return broken.isEmpty()
                ? Stream.concat(MetalChecks.flawsOf(this).stream(), ports.flaws().stream())
                        .toList()
                : broken.stream().map(BrokenLine::flaw).toList();
    }

    /** The levels that have thin metal, from the lowest up. */
    List<Integer> levels() {
        return pieces.stream()
                .filter(piece -> !piece.isVia())
                .map(Piece::low)
                .distinct()
                .sorted()
                .toList();
    }

    /** The layer that the patterns of a level name, which on a printed board is a copper layer. */
    Optional<CrossSectionLayer> supportOf(int level) {
        return layout.getPatterns().stream()
                .filter(pattern -> levelOf(pattern, Literals.METAL_PATTERN__ON) == level)
                .flatMap(pattern -> Stream.ofNullable(pattern.getOn()))
                .findFirst();
    }

    /** The thin metal on a level. */
    List<Profile> metalOn(int level) {
        return pieces.stream()
                .filter(piece -> piece.low == level && piece.high == level)
                .map(Piece::profile)
                .toList();
    }

    /** The box around all metal; with none, a square about the origin. */
    Rectangle extent() {
        double side = 10 * Math.max(stack.height(), 1e-4);
        return Stream.concat(pieces.stream().map(Piece::box), broken.stream().map(BrokenLine::box))
                .reduce(Plan::around)
                .orElse(new Rectangle(-side / 2, -side / 2, side, side));
    }

    /** In metres: places that are nearer than this are the same. */
    double slack() {
        Rectangle extent = extent();
        return ROUNDING * Math.max(extent.width(), extent.height());
    }

    static Rectangle around(Rectangle a, Rectangle b) {
        return Rectangle.of(
                new Span(Math.min(a.left(), b.left()), Math.max(a.right(), b.right())),
                new Span(Math.min(a.bottom(), b.bottom()), Math.max(a.top(), b.top())));
    }

    private static LayerStack stackOf(PlanarLayout layout, Values values) {
        LayerStack stack = Stacks.of(layout, values);
        if (!layout.isMagneticTop()) {
            return stack;
        } else if (stack.isCovered()) {
            throw DesignException.at(
                    layout,
                    Literals.PLANAR_LAYOUT__MAGNETIC_TOP,
                    "it is covered by metal, so its top cannot be magnetic");
        }
        return new LayerStack(stack.layers(), Boundary.MAGNETIC, stack.metal());
    }

    private static Bounds alongX(PlanarLayout layout, Values values) {
        OptionalDouble period = values.find(layout, Literals.PLANAR_LAYOUT__PERIOD);
        if (period.isEmpty()) {
            return walls(layout, Literals.PLANAR_LAYOUT__XFROM, Literals.PLANAR_LAYOUT__XTO, values);
        } else if (values.has(layout, Literals.PLANAR_LAYOUT__XTO)) {
            throw DesignException.at(
                    layout, Literals.PLANAR_LAYOUT__XTO, "a periodic cell has no end wall; remove xTo or period");
        }
        double start = values.find(layout, Literals.PLANAR_LAYOUT__XFROM).orElse(0);
        return Bounds.cell(start, start + period.getAsDouble());
    }

    private static Bounds walls(PlanarLayout layout, EAttribute from, EAttribute to, Values values) {
        double low = values.find(layout, from).orElse(Double.NEGATIVE_INFINITY);
        double high = values.find(layout, to).orElse(Double.POSITIVE_INFINITY);
        if (high <= low) {
            throw DesignException.at(
                    layout, to, to.getName() + " must be above " + from.getName() + ", " + Notation.format(low, "m"));
        }
        return new Bounds(
                new Span(low, high),
                Double.isFinite(low) ? Boundary.ELECTRIC : Boundary.OPEN,
                Double.isFinite(high) ? Boundary.ELECTRIC : Boundary.OPEN);
    }

    private static List<Piece> piecesOf(PlanarLayout layout, LayerStack stack, Values values, List<BrokenLine> broken) {
        var alike = new LinkedHashMap<List<Object>, List<Piece>>();
        for (LayoutPart part : partsOf(layout)) {
            int low = levelOf(part, part instanceof Via ? Literals.VIA__FROM : Literals.METAL_PATTERN__ON);
            int high = part instanceof Via ? levelOf(part, Literals.VIA__TO) : low;
            if (part instanceof Via && high <= low) {
                throw DesignException.at(part, Literals.VIA__TO, "it must end on a higher layer than it starts from");
            }
            Metal metal = metalOf(part, stack, values);
            for (PlaneFigure figure : part.getFigures()) {
                for (Profile profile : profilesOf(figure, values, broken)) {
                    if (profile instanceof Rectangle box && box.area() == 0) {
                        throw DesignException.at(
                                figure, null, "it has no area; in a layout it needs a width and a height");
                    }
                    alike.computeIfAbsent(List.of(low, high, metal), key -> new ArrayList<>())
                            .add(new Piece(part, profile, low, high, metal));
                }
            }
        }
        return alike.values().stream().flatMap(Plan::merged).toList();
    }

    private static List<Profile> profilesOf(PlaneFigure figure, Values values, List<BrokenLine> broken) {
        try {
            return Figures.profiles(figure, values);
        } catch (DesignException error) {
            broken.add(BrokenLine.causing(error, figure, values).orElseThrow(() -> error));
            return List.of();
        }
    }

    private static Metal metalOf(LayoutPart part, LayerStack stack, Values values) {
        if (part.getMetal() != null) {
            return Materials.metal(part.getMetal(), values);
        }
        return part instanceof MetalPattern pattern
                ? Boards.foilOf((Structure) part.eContainer(), pattern.getOn(), values)
                        .map(Boards.Foil::metal)
                        .orElse(stack.metal())
                : stack.metal();
    }

    private static Stream<Piece> merged(List<Piece> pieces) {
        return Combination.merge(pieces.stream().map(Piece::profile).toList()).stream()
                .map(profile -> {
                    Piece first = pieces.get(0);
                    if (first.part != pieces.get(pieces.size() - 1).part) {
                        Rectangle box = Rectangle.of(profile.u(), profile.v());
                        first = pieces.stream()
                                .min(Comparator.comparingDouble(
                                        each -> each.box().distanceTo(box)))
                                .orElseThrow();
                    }
                    return new Piece(first.part, profile, first.low, first.high, first.metal);
                });
    }
}
