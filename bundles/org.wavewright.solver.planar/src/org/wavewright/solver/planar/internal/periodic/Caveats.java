package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavewright.core.product.Dispersion;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.fill.ThinMetal;
import org.wavewright.solver.planar.internal.mesh.Artwork;

/** What a user must know about the waves of a cell. */
final class Caveats {
    private Caveats() {}

    static List<String> warnings(Attempt attempt) {
        var warnings = new ArrayList<String>();
        Dispersion.Request request = attempt.request;
        boolean isOpenAbove = attempt.cells.get(0).sector.shapes().stack().top() == Boundary.OPEN;
        String leak = isOpenAbove
                ? "a space harmonic is faster than light or than the substrate's surface wave, and radiates"
                : "a space harmonic is faster than a wave of the empty layers, and reaches the side walls, which then matter";
        if (request.branches() == Dispersion.Request.ALL_BRANCHES || Double.isFinite(request.highest())) {
            describe(attempt, phase -> leaks(attempt, phase))
                    .ifPresent(phases -> warnings.add(
                            "leaky waves in the upper part of the range are left out at " + phases + ": " + leak));
        } else {
            for (int number = 1; number <= request.branches(); number++) {
                Optional<Attempt.Identity> branch =
                        attempt.branches.stream().skip(number - 1).findFirst();
                String name =
                        branch.isPresent() ? "branch " + number + " is" : "the branches from " + number + " on are";
                describe(
                                attempt,
                                phase -> leaks(attempt, phase)
                                        && branch.filter(each -> attempt.solution(each.sector(), phase)
                                                                .waves()
                                                                .size()
                                                        > each.index())
                                                .isEmpty())
                        .ifPresent(phases -> warnings.add(name + " leaky, and left out, at " + phases + ": " + leak));
                if (branch.isEmpty()) {
                    break;
                }
            }
        }
        attempt.boxResonance()
                .ifPresent(cutoff -> warnings.add("the empty box resonates from " + Notation.format(cutoff, "Hz", 3)
                        + " up, within the band. Such a wave is a branch only if it drives a current on the metal,"
                        + " but a feed or a flaw can excite it anyway"));
        ThinMetal.thicknessWarning(attempt.cells.get(0).basis.mesh()).ifPresent(warnings::add);
        if (attempt.grazes()) {
            warnings.add("the beam all but touches the plane of the metal, where the field at an edge is infinite,"
                    + " so its interaction impedance is rough");
        }
        return warnings;
    }

    private static boolean leaks(Attempt attempt, int phase) {
        return IntStream.range(0, attempt.cells.size())
                .anyMatch(sector -> attempt.solution(sector, phase).leaksAbove());
    }

    /** Such as "10° to 30° and 170°". */
    private static Optional<String> describe(Attempt attempt, IntPredicate holds) {
        double[] phases = attempt.request.phases();
        var runs = new ArrayList<String>();
        for (int first = 0; first < phases.length; first++) {
            if (holds.test(first)) {
                int last = first;
                while (last + 1 < phases.length && holds.test(last + 1)) {
                    last++;
                }
                runs.add(degrees(phases[first]) + (last > first ? " to " + degrees(phases[last]) : ""));
                first = last;
            }
        }
        return runs.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", runs));
    }

    private static String degrees(double phase) {
        return Notation.number(Math.toDegrees(phase), 4) + "°";
    }

    static List<String> omissions(PlanarShapes shapes, boolean isLossy) {
        var omissions = new ArrayList<String>();
        omissions.add(ThinMetal.omission(shapes));
        if (shapes.patches().stream().anyMatch(patch -> Artwork.isVia(shapes, patch))) {
            omissions.add("the change of current along a via");
        }
        omissions.add(isLossy ? "the shift of frequency by loss" : "loss");
        if (shapes.x().low() == Boundary.OPEN || shapes.x().high() == Boundary.OPEN) {
            omissions.add("side walls");
        }
        omissions.add("the ends of the line");
        return omissions;
    }
}
