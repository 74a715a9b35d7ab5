package org.wavewright.physics.section;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Contour;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;

/** The curves along which a profile may have an edge. Those of a combination include the hidden ones. */
public final class Outlines {
    private static final double QUARTER = Math.PI / 2;

    private Outlines() {}

    public static List<Curve> of(Profile profile) {
        var curves = new ArrayList<Curve>();
        if (profile instanceof Rectangle box) {
            curves.add(new Curve(box.left(), box.bottom(), box.right(), box.bottom(), 0));
            curves.add(new Curve(box.right(), box.bottom(), box.right(), box.top(), 0));
            curves.add(new Curve(box.right(), box.top(), box.left(), box.top(), 0));
            curves.add(new Curve(box.left(), box.top(), box.left(), box.bottom(), 0));
        } else if (profile instanceof Disc disc) {
            double x = disc.centreU();
            double y = disc.centreV();
            for (double r : new double[] {disc.radius(), -disc.radius()}) {
                curves.add(new Curve(x + r, y, x, y + r, QUARTER));
                curves.add(new Curve(x, y + r, x - r, y, QUARTER));
            }
        } else if (profile instanceof Contour contour) {
            for (var edge : contour.edges()) {
                var whole = new Curve(
                        edge.from().u(),
                        edge.from().v(),
                        edge.to().u(),
                        edge.to().v(),
                        edge.from().arc());
                int count = Math.max(1, (int) Math.ceil(Math.abs(whole.turn()) / QUARTER - 1e-9));
                for (int i = 0; i < count; i++) {
                    curves.add(whole.part((double) i / count, (i + 1.0) / count));
                }
            }
        } else if (profile instanceof Combination both) {
            both.parts().forEach(part -> curves.addAll(of(part)));
            both.cuts().forEach(cut -> curves.addAll(of(cut)));
        } else {
            for (double[] ring : ((Outline) profile).rings()) {
                for (int i = 2; i < ring.length; i += 2) {
                    curves.add(new Curve(ring[i - 2], ring[i - 1], ring[i], ring[i + 1], 0));
                }
            }
        }
        curves.removeIf(curve -> curve.chord() == 0);
        return curves;
    }
}
