package org.wavewright.solver.rod.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.rod.internal.input.RodProblem;
import org.wavewright.solver.rod.internal.input.SweptVariable;
import org.wavewright.solver.rod.internal.modes.Caveat;
import org.wavewright.solver.rod.internal.modes.ModeSet;
import org.wavewright.solver.rod.internal.modes.ModeSweep;
import org.wavewright.solver.rod.internal.modes.ModeSweep.Point;

/** Where the modes were sought, and where some may be missing. */
record SearchReport(RodProblem problem, List<ModeSweep> sweeps) {
    Table table() {
        Table.Builder table = Table.builder(
                "search",
                "Limits of the search, in w = sqrt(n² - 1)",
                RodColumns.INDEX,
                problem.plan().variable().column(),
                Column.integer("modes", "Modes"),
                Column.number("lower_limit", "Lower limit", ""),
                Column.number("upper_limit", "Upper limit", ""),
                Column.text("caveats", "Caveats"));
        for (ModeSweep sweep : sweeps) {
            for (Point point : sweep.points()) {
                ModeSet found = point.found();
                boolean singular = found.caveats().contains(Caveat.SINGULAR_MATERIAL);
                Stream<String> caveats = found.caveats().stream()
                        .sorted()
                        .map(caveat -> caveat.name().toLowerCase(Locale.ROOT).replace('_', ' '));
                table.row(
                        sweep.azimuthalIndex(),
                        point.value(),
                        found.modes().size(),
                        problem.limits().least(),
                        singular ? null : Double.valueOf(problem.limits().most(found.section())),
                        Stream.concat(caveats, Stream.of("branch lost").filter(text -> point.lostModes() > 0))
                                .collect(Collectors.joining("; ")));
            }
        }
        return table.build();
    }

    /** Whether no search could either find a mode or show that there is none. */
    boolean hasFailedEverywhere() {
        return points().map(Point::found)
                .allMatch(found -> found.modes().isEmpty()
                        && (found.caveats().contains(Caveat.UNRESOLVED)
                                || found.caveats().contains(Caveat.SINGULAR_MATERIAL)));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Caveat caveat : Caveat.values()) {
            warn(warnings, point -> point.found().caveats().contains(caveat), explanation(caveat));
        }
        warn(
                warnings,
                point -> point.lostModes() > 0,
                "some modes could not be followed to the next point, so a name may pass to another branch there.");
        return warnings;
    }

    private String explanation(Caveat caveat) {
        return switch (caveat) {
            case SINGULAR_MATERIAL ->
                "a material is exactly at a resonance without loss, so no mode is listed. Give it some loss.";
            case UNRESOLVED ->
                "the modes could not all be resolved, so some are missing and the ranks may be wrong."
                        + " A smaller upperLimit in the settings leaves fewer to separate.";
            case BELOW_LIMIT ->
                "a mode is guided too weakly to be listed: its sqrt(n² - 1) is below the lowerLimit of "
                        + Notation.number(problem.limits().least(), 3) + ".";
            case LIMIT_TOO_LOW -> "upperLimit is below the largest index of the materials, so modes may lie above it.";
            case DAMPED_MODES ->
                "a layer's transverse and axial losses differ so much that modes may lie above the upper limit of the"
                        + " search. They decay within a wavelength; a larger upperLimit finds them.";
            case ENDLESS_MODES ->
                "a layer's transverse and axial permittivity or permeability differ in sign, so the modes go on"
                        + " beyond the upper limit of the search, and those with a negative attenuation run backward.";
            case SURFACE_WAVES ->
                "a layer has a negative permittivity or permeability, so surface waves may lie beyond the upper limit"
                        + " of the search.";
        };
    }

    private void warn(List<String> warnings, Predicate<Point> affected, String explanation) {
        List<Double> values =
                points().filter(affected).map(Point::value).distinct().sorted().toList();
        if (!values.isEmpty()) {
            SweptVariable variable = problem.plan().variable();
            String first = variable.describe(values.get(0));
            String last = Notation.format(values.get(values.size() - 1), variable.unit());
            String where = values.size() == 1 ? first : values.size() + " points from " + first + " to " + last;
            warnings.add("At " + where + ", " + explanation);
        }
    }

    private Stream<Point> points() {
        return sweeps.stream().flatMap(sweep -> sweep.points().stream());
    }
}
