package org.wavewright.physics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** What lies at each point of a cross-section, and the curves along which that may change. */
final class Filling {
    /** Of the smallest dimension of any shape. */
    private static final double RESOLUTION = 1e-4;
    /** A dimension below this share of its shape's other one is a zero. */
    private static final double NEGLIGIBLE = 1e-7;
    /** Of the largest coordinate. */
    private static final double ROUNDING = 2e-14;

    /** @param box about the profile */
    private record Patch(Profile profile, Rectangle box, int part) {
        boolean holds(double x, double y) {
            return box.contains(x, y) && profile.contains(x, y);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    /** The first that holds a point has it. */
    private final List<Patch> patches = new ArrayList<>();

    private final Rectangle frame;
    private final int air;
    /** The parts to the left, to the right, below and above. */
    private final int[] beyond = {Partition.OUTSIDE, Partition.OUTSIDE, Partition.OUTSIDE, Partition.OUTSIDE};

    private final double resolution;

    Filling(SectionShapes shapes, Rectangle wanted) {
        frame = Rectangle.of(within(wanted.u(), shapes.x()), within(wanted.v(), shapes.y()));
        Require.positive("the area of a cross-section (m^2)", frame.area());
        air = indexOf(new Part("air", IsotropicDielectric.VACUUM, Part.NONE));
        int signals = 0;
        for (SectionShapes.Region region : shapes.regions()) {
            int conductor = region.substance() instanceof Metal ? Part.GROUND : Part.NONE;
            add(
                    region.profile(),
                    new Part(region.name(), region.substance(), region.isSignal() ? signals++ : conductor));
        }
        Collections.reverse(patches);
        shapes.stack().ifPresent(this::addLayers);
        for (Coating coating : shapes.coatings()) {
            var part = new Part(coating.name(), coating.material(), Part.NONE);
            coating.film().ifPresent(heights -> add(Rectangle.of(frame.u(), heights), part));
            coating.profiles().forEach(profile -> add(profile, part));
        }
        addWalls(shapes);
        resolution = Math.max(
                RESOLUTION * smallestDimension(Partition.extent(shapes)),
                ROUNDING * (Math.abs(frame.left()) + Math.abs(frame.bottom()) + frame.width() + frame.height()));
    }

    Rectangle frame() {
        return frame;
    }

    List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    boolean isMetal(int part) {
        return part >= 0 && parts.get(part).isMetal();
    }

    /** The distance within which points are one. */
    double resolution() {
        return resolution;
    }

    /** The frame and the layers come first, so that what is near them moves onto them. */
    List<Curve> curves() {
        var curves = new ArrayList<>(Outlines.of(frame));
        for (int i = patches.size() - 1; i >= 0; i--) {
            curves.addAll(Outlines.of(patches.get(i).profile));
        }
        return curves;
    }

    int partAt(double x, double y) {
        if (!frame.contains(x, y)) {
            return beyond[y < frame.bottom() ? 2 : y > frame.top() ? 3 : x < frame.left() ? 0 : 1];
        }
        for (Patch patch : patches) {
            if (!isThin(patch) && patch.holds(x, y)) {
                return patch.part;
            }
        }
        return air;
    }

    /** The metals too thin to have an inside that lie at a point. Nothing displaces them. */
    List<Integer> sheetsAt(double x, double y) {
        var point = new Rectangle(x, y, 0, 0);
        return patches.stream()
                .filter(patch -> isThin(patch) && isMetal(patch.part) && patch.box.distanceTo(point) <= resolution)
                .map(Patch::part)
                .toList();
    }

    private boolean isThin(Patch patch) {
        return Math.min(patch.box.width(), patch.box.height()) <= resolution;
    }

    private void addLayers(LayerStack stack) {
        for (int i = 0; i < stack.layers().size(); i++) {
            Layer layer = stack.layers().get(i);
            if (!layer.material().equals(IsotropicDielectric.VACUUM)) {
                add(
                        Rectangle.of(frame.u(), new Span(stack.heightOf(i), stack.heightOf(i + 1))),
                        new Part(layer.name(), layer.material(), Part.NONE));
            }
        }
    }

    private void addWalls(SectionShapes shapes) {
        Metal metal = shapes.stack().map(LayerStack::metal).orElse(Metal.PERFECT);
        Surface side = metal.surface(Face.SIDES);
        addWall(0, shapes.x().low(), "the left wall", side);
        addWall(1, shapes.x().high(), "the right wall", side);
        shapes.stack().ifPresent(stack -> {
            addWall(2, shapes.y().low(), "the lower ground plane", stack.floor());
            addWall(3, shapes.y().high(), "the upper ground plane", stack.cover());
        });
        double[] walls = {
            shapes.x().span().low(),
            shapes.x().span().high(),
            shapes.y().span().low(),
            shapes.y().span().high()
        };
        double[] sides = {frame.left(), frame.right(), frame.bottom(), frame.top()};
        for (int i = 0; i < beyond.length; i++) {
            if (Math.abs(walls[i] - sides[i]) > 1e-12 * (frame.width() + frame.height())) {
                beyond[i] = Partition.OUTSIDE;
            }
        }
    }

    private void addWall(int side, Boundary boundary, String name, Surface face) {
        if (boundary == Boundary.ELECTRIC) {
            beyond[side] = indexOf(new Part(name, new Metal(face.conductivity(), face.finish()), Part.GROUND));
        }
    }

    /** Whether a part is a wall or a plane. */
    boolean isWall(int part) {
        return part >= 0 && Arrays.stream(beyond).anyMatch(wall -> wall == part);
    }

    private void add(Profile profile, Part part) {
        patches.add(new Patch(profile, Rectangle.of(profile.u(), profile.v()), indexOf(part)));
    }

    private int indexOf(Part part) {
        for (int i = 0; i < parts.size(); i++) {
            Part known = parts.get(i);
            if (part.isMetal() ? known.equals(part) : known.substance().equals(part.substance())) {
                return i;
            }
        }
        parts.add(part);
        return parts.size() - 1;
    }

    private double smallestDimension(Rectangle extent) {
        double size = Math.max(extent.width(), extent.height());
        double least = Math.min(frame.width(), frame.height());
        for (Patch patch : patches) {
            double longer = Math.max(patch.box.width(), patch.box.height());
            double shorter = Math.min(patch.box.width(), patch.box.height());
            least = Math.min(
                    least, shorter > NEGLIGIBLE * Math.min(longer, size) ? shorter : longer > 0 ? longer : least);
        }
        return least;
    }

    private static Span within(Span wanted, Bounds bounds) {
        double low = Math.max(wanted.low(), bounds.span().low());
        return new Span(low, Math.max(low, Math.min(wanted.high(), bounds.span().high())));
    }
}
