package org.wavewright.solver.section.internal.guide;

import java.util.List;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.element.Probe;
import org.wavewright.solver.section.internal.modes.Model;

/**
 * The straight line from wall to wall along which a guide's voltage is taken: upright or level, through the middle of a
 * fin or ridge or, if there is none, of the guide. Of those it is the one with the highest voltage.
 *
 * @param position its x if it is upright, or else its y, in metres
 */
record VoltagePath(boolean upright, double position) {
    static VoltagePath of(SectionShapes shapes, Model model, ComplexVector field) {
        Rectangle core = model.domain().core();
        List<Profile> metals = shapes.regions().stream()
                .filter(region -> region.substance() instanceof Metal)
                .map(SectionShapes.Region::profile)
                .filter(profile ->
                        profile.u().length() < core.width() || profile.v().length() < core.height())
                .toList();
        var probe = new Probe(model.space());
        VoltagePath best = new VoltagePath(true, middle(core.u()));
        double highest = -1;
        for (Profile profile : metals.isEmpty() ? List.<Profile>of(core) : metals) {
            for (var path :
                    List.of(new VoltagePath(true, middle(profile.u())), new VoltagePath(false, middle(profile.v())))) {
                double voltage =
                        probe.line(path.upright, path.position).apply(field).abs();
                // Of two that differ by the mesh's error alone, the first holds at every order.
                if (voltage > 1.01 * highest) {
                    best = path;
                    highest = voltage;
                }
            }
        }
        return best;
    }

    private static double middle(Span span) {
        return (span.low() + span.high()) / 2;
    }
}
