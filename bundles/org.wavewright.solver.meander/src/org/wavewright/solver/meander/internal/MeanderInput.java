package org.wavewright.solver.meander.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.translation.Materials;
import org.wavewright.model.Analysis;
import org.wavewright.model.Dielectric;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.MeanderSettings;
import org.wavewright.model.MeanderTop;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.result.Request;
import org.wavewright.solver.meander.internal.wave.Meander;

/** Reads a meander line and its analysis from the model, and checks what the metamodel cannot. */
final class MeanderInput {
    static final String BURIED_BEAM =
            "the beam lies inside the substrate: its height is measured from the ground plane";

    private static final int USUAL_BRANCHES = 2;
    private static final int MOST_PHASES = 20_000;
    private static final double FEWEST_PITCHES_IN_A_STRIP = 3;

    /** Phases are rounded to this many parts of a degree, so that 30 deg comes back from radians as 30. */
    private static final double PARTS_OF_A_DEGREE = 1e10;

    private MeanderInput() {}

    static Meander meander(MeanderLine line, Values values) {
        double substrate = values.get(line, Literals.MEANDER_LINE__SUBSTRATE_HEIGHT);
        double top = values.get(line, Literals.MEANDER_LINE__TOP_HEIGHT);
        if (top <= substrate) {
            throw DesignException.at(
                    line,
                    Literals.MEANDER_LINE__TOP_HEIGHT,
                    quoted(line, Literals.MEANDER_LINE__TOP_HEIGHT, values) + " must be greater than "
                            + quoted(line, Literals.MEANDER_LINE__SUBSTRATE_HEIGHT, values)
                            + "; both are measured from the ground plane");
        }
        double length = values.get(line, Literals.MEANDER_LINE__STRIP_LENGTH);
        double allowance = values.get(line, Literals.MEANDER_LINE__END_ALLOWANCE);
        if (length + allowance <= 0) {
            throw DesignException.at(
                    line,
                    Literals.MEANDER_LINE__END_ALLOWANCE,
                    quoted(line, Literals.MEANDER_LINE__END_ALLOWANCE, values) + " leaves nothing of "
                            + quoted(line, Literals.MEANDER_LINE__STRIP_LENGTH, values));
        }
        var array = new StripArray(
                values.get(line, Literals.MEANDER_LINE__STRIP_WIDTH),
                values.get(line, Literals.MEANDER_LINE__GAP),
                substrate,
                top,
                Materials.dielectric(substrate(line, values), values),
                line.getTop() == MeanderTop.CONDUCTING ? Boundary.ELECTRIC : Boundary.MAGNETIC);
        return new Meander(array, length, allowance);
    }

    static Dielectric substrate(MeanderLine line, Values values) {
        return values.target(line, Literals.MEANDER_LINE__SUBSTRATE, Dielectric.class);
    }

    static Request request(Analysis analysis, Values values) {
        MeanderLine line = values.target(analysis, Literals.ANALYSIS__STRUCTURE, MeanderLine.class);
        Meander meander = meander(line, values);
        StripArray array = meander.array();
        int branches = USUAL_BRANCHES;
        double beamHeight = array.substrateHeight() + Math.min(array.gap(), array.airHeight()) / 2;
        if (analysis.getSettings() instanceof MeanderSettings settings) {
            branches = values.count(settings, Literals.MEANDER_SETTINGS__BRANCHES);
            beamHeight = values.find(settings, Literals.MEANDER_SETTINGS__BEAM_HEIGHT)
                    .orElse(beamHeight);
            if (beamHeight > array.topHeight()) {
                throw DesignException.at(
                        settings,
                        Literals.MEANDER_SETTINGS__BEAM_HEIGHT,
                        quoted(settings, Literals.MEANDER_SETTINGS__BEAM_HEIGHT, values) + " must not be greater than "
                                + quoted(line, Literals.MEANDER_LINE__TOP_HEIGHT, values));
            }
        }
        List<String> warnings = warnings(meander);
        if (beamHeight < array.substrateHeight()) {
            warnings.add(BURIED_BEAM);
        }
        return new Request(meander, degrees(analysis.getSweep(), values), branches, beamHeight, List.copyOf(warnings));
    }

    static List<String> warnings(Meander meander) {
        var warnings = new ArrayList<String>();
        double pitches = meander.length() / meander.array().pitch();
        if (pitches < FEWEST_PITCHES_IN_A_STRIP) {
            warnings.add("the strips are only " + Notation.number(pitches, 2)
                    + " pitches long, so the links, which the model takes to have no length, will matter in hardware");
        }
        if (meander.array().substrate().lossTangent() > 0) {
            warnings.add("the meander model is lossless, and ignores the substrate's loss tangent");
        }
        return warnings;
    }

    /** An attribute with its value, such as "topHeight (h2 = 1 mm)". */
    static String quoted(EObject owner, EAttribute attribute, Values values) {
        String typed = values.expression(owner, attribute);
        String value = values.quantity(owner, attribute).toString();
        return attribute.getName() + " (" + (typed.equals(value) ? value : typed + " = " + value) + ")";
    }

    private static List<Double> degrees(@Nullable Sweep sweep, Values values) {
        if (sweep == null) {
            return IntStream.rangeClosed(1, 17).mapToObj(step -> 10.0 * step).toList();
        }
        String variable = values.expression(sweep, Literals.SWEEP__VARIABLE);
        if (!variable.isEmpty() && !variable.equalsIgnoreCase("phase")) {
            throw DesignException.at(
                    sweep, Literals.SWEEP__VARIABLE, "a meander line is swept in 'phase', not in '" + variable + "'");
        }
        var degrees = new LinkedHashSet<Double>();
        for (double phase : values.points(sweep, Dimension.ANGLE)) {
            double rounded = Math.round(Math.toDegrees(phase) * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE;
            if (rounded < 0 || rounded > 180) {
                throw DesignException.at(
                        sweep,
                        null,
                        "the phase per strip must be from 0 to 180 deg, but is "
                                + Notation.format(Math.toDegrees(phase), "deg"));
            }
            degrees.add(rounded);
        }
        if (degrees.size() > MOST_PHASES) {
            throw DesignException.at(
                    sweep, null, "it has " + degrees.size() + " phases; at most " + MOST_PHASES + " are solved");
        }
        return List.copyOf(degrees);
    }
}
