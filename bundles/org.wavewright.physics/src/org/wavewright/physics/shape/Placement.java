package org.wavewright.physics.shape;

import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wavewright.physics.shape.Contour.Corner;

/** Moves, turns and mirrors a plane: (u, v) goes to (uu u + uv v + du, vu u + vv v + dv). Lengths stay as they are. */
public record Placement(double uu, double uv, double vu, double vv, double du, double dv) {
    public static final Placement IDENTITY = new Placement(1, 0, 0, 1, 0, 0);
    public static final Placement TRANSPOSED = new Placement(0, 1, 1, 0, 0, 0);
    public static final Placement U_REVERSED = new Placement(-1, 0, 0, 1, 0, 0);
    public static final Placement V_REVERSED = new Placement(1, 0, 0, -1, 0, 0);

    private static final double ROUNDING = 1e-12;

    public static Placement moved(double du, double dv) {
        return new Placement(1, 0, 0, 1, du, dv);
    }

    /** Anticlockwise about the origin. */
    public static Placement turned(double angle) {
        return new Placement(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle), 0, 0).squared();
    }

    /** This one first, and then another. */
    public Placement then(Placement outer) {
        return new Placement(
                        outer.uu * uu + outer.uv * vu,
                        outer.uu * uv + outer.uv * vv,
                        outer.vu * uu + outer.vv * vu,
                        outer.vu * uv + outer.vv * vv,
                        outer.u(du, dv),
                        outer.v(du, dv))
                .squared();
    }

    /** The first coordinate of the image of a point. */
    public double u(double u, double v) {
        return uu * u + uv * v + du;
    }

    /** The second coordinate of the image of a point. */
    public double v(double u, double v) {
        return vu * u + vv * v + dv;
    }

    /** Whether lines along the axes stay so. */
    public boolean keepsAxes() {
        return uu == 0 || uv == 0;
    }

    /** @throws IllegalArgumentException if it would slant a rectangle that has no area */
    public Profile apply(Profile profile) {
        if (equals(IDENTITY)) {
            return profile;
        } else if (profile instanceof Disc disc) {
            return new Disc(u(disc.centreU(), disc.centreV()), v(disc.centreU(), disc.centreV()), disc.radius());
        } else if (profile instanceof Rectangle box) {
            return keepsAxes() ? upright(box) : slanted(box);
        } else if (profile instanceof Contour contour) {
            double sense = Math.signum(uu * vv - uv * vu);
            return new Contour(contour.corners().stream()
                    .map(at -> new Corner(u(at.u(), at.v()), v(at.u(), at.v()), sense * at.arc()))
                    .toList());
        } else if (profile instanceof Combination both) {
            return new Combination(apply(both.parts()), apply(both.cuts()));
        }
        return new Outline(
                (Polygon) new AffineTransformation(uu, uv, du, vu, vv, dv).transform(((Outline) profile).polygon()));
    }

    public List<Profile> apply(List<Profile> profiles) {
        return profiles.stream().map(this::apply).toList();
    }

    private Rectangle upright(Rectangle box) {
        return new Rectangle(
                Math.min(u(box.left(), box.bottom()), u(box.right(), box.top())),
                Math.min(v(box.left(), box.bottom()), v(box.right(), box.top())),
                uv == 0 ? box.width() : box.height(),
                uv == 0 ? box.height() : box.width());
    }

    private Profile slanted(Rectangle box) {
        if (box.area() == 0) {
            throw new IllegalArgumentException("a strip of no thickness can only be turned by right angles");
        }
        return apply(Outline.through(
                box.left(), box.bottom(), box.right(), box.bottom(), box.right(), box.top(), box.left(), box.top()));
    }

    /** Makes right angles exact. */
    private Placement squared() {
        return Math.abs(uu * uv) > ROUNDING
                ? this
                : new Placement(Math.round(uu), Math.round(uv), Math.round(vu), Math.round(vv), du, dv);
    }
}
