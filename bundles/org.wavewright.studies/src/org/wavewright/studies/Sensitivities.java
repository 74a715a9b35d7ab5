package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** How much one standard deviation of each parameter moves each result, by central differences over that deviation. */
final class Sensitivities {
    static final String TABLE = "sensitivity";

    private record Effect(String parameter, double sigma, double change) {}

    private Sensitivities() {}

    /** @param observe starts solving at a point, which gives no values if it fails */
    static void addTo(
            Result.Builder result,
            Trial trial,
            double[] sigmas,
            List<Observable> observables,
            Map<Observable, Double> nominal,
            Function<double[], Supplier<Map<Observable, Double>>> observe) {
        var sides = new ArrayList<Supplier<Map<Observable, Double>>>();
        for (int side = 0; side < 2 * sigmas.length; side++) {
            double[] at = trial.nominal();
            at[side / 2] += side % 2 == 0 ? -sigmas[side / 2] : sigmas[side / 2];
            sides.add(observe.apply(at));
        }
        Table.Builder table = Table.builder(
                TABLE,
                "Sensitivities, the largest effect first",
                Column.text("quantity", "Quantity").asKey(),
                Column.text("parameter", "Parameter").asKey(),
                Column.number("effect", "Change for one sigma", ""),
                Column.text("unit", "Unit"),
                Column.number("variance_percent", "Share of variance", "%"),
                Column.number("derivative", "Derivative", "SI"));
        for (Observable observable : observables) {
            var effects = new ArrayList<Effect>();
            for (int i = 0; i < sigmas.length; i++) {
                double change = change(
                        observable,
                        sides.get(2 * i).get(),
                        nominal,
                        sides.get(2 * i + 1).get());
                String parameter = trial.varied().get(i).name();
                if (Double.isNaN(change)) {
                    result.warning(
                            "the sensitivity of " + observable.label() + " to " + parameter + " could not be found");
                } else if (sigmas[i] > 0) {
                    effects.add(new Effect(parameter, sigmas[i], change));
                }
            }
            effects.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.change)));
            double variance = effects.stream()
                    .mapToDouble(effect -> effect.change * effect.change)
                    .sum();
            for (Effect effect : effects) {
                double share = variance == 0 ? 0 : 100 * effect.change * effect.change / variance;
                table.row(
                        observable.label(),
                        effect.parameter,
                        effect.change,
                        observable.unit(),
                        share,
                        effect.change / effect.sigma);
            }
        }
        result.table(table.build());
    }

    /** One-sided where the other side cannot be solved, as below a thickness of zero; NaN if neither can. */
    private static double change(
            Observable observable,
            Map<Observable, Double> below,
            Map<Observable, Double> centre,
            Map<Observable, Double> above) {
        double low = below.getOrDefault(observable, Double.NaN);
        double middle = centre.getOrDefault(observable, Double.NaN);
        double high = above.getOrDefault(observable, Double.NaN);
        return Double.isNaN(low) ? high - middle : Double.isNaN(high) ? middle - low : (high - low) / 2;
    }
}
