package org.wavewright.solver.rod.internal.modes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Prints the rod solver's validation tables as Markdown. */
public final class RodValidation {
    private static final String INTRODUCTION = """
            ## Gyrotropic rods

            Plonis et al. (2016) omit inputs of every result that they plot, so no value here is published or measured. The
            references are closed forms, or come from two unpublished programs that are not in this repository: one that matches
            modes, and one with radial finite elements. The last column is a check that anyone can run: the distance to the
            root of `RadialShooting`, in the tests, which uses no Bessel functions. The bare rod has a radius of 1 mm and ε = 13.5; the coated rod adds
            0.3 mm of ε = 9.6. Differences are relative, and the references are rounded to the digits shown.
            """;

    private RodValidation() {}

    public static void main(String[] arguments) {
        System.out.println(INTRODUCTION);
        row(
                "Case",
                "Mode",
                "Reference β (rad/m)",
                "Ours",
                "Difference",
                "Reference α (Np/m)",
                "Ours",
                "Difference",
                "From shooting");
        System.out.println("|---|---|---:|---:|---:|---:|---:|---:|---:|");
        for (ReferenceModes reference : ReferenceModes.cases()) {
            List<Mode> modes = reference.ours();
            List<ModeName> names = ModeName.of(modes);
            for (int n = 0; n < reference.pairs().length / 2; n++) {
                row(
                        reference.toString(),
                        names.get(n).toString(),
                        comparison(reference.pairs()[2 * n], modes.get(n).phaseConstant(), 10),
                        comparison(reference.pairs()[2 * n + 1], modes.get(n).attenuation(), 8),
                        shooting(modes.get(n)));
            }
        }
        System.out.println();
        row("Case", "Origin", "Reference", "Ours", "Difference");
        System.out.println("|---|---|---:|---:|---:|");
        for (ReferenceFigure figure : ReferenceFigure.cases()) {
            row(
                    figure.title(),
                    figure.origin(),
                    comparison(figure.expected(), figure.ours().getAsDouble(), 8));
        }
    }

    /** Shooting starts where the field has decayed in air, which is out of reach for a weakly guided mode. */
    private static String shooting(Mode mode) {
        return mode.logDecay().getReal() < -3 ? "" : String.format(Locale.ROOT, "%.0e", RadialShooting.deviation(mode));
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String comparison(double expected, double ours, int digits) {
        String difference = ours == expected ? "0" : String.format(Locale.ROOT, "%.0e", Math.abs(ours / expected - 1));
        return rounded(expected, digits) + " | " + rounded(ours, digits) + " | " + difference;
    }

    private static String rounded(double value, int digits) {
        return value == 0
                ? "0"
                : BigDecimal.valueOf(value).round(new MathContext(digits)).toString();
    }
}
