package org.wavewright.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.wavewright.core.measure.RowFilter;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Goal;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;

/** Values that results should take. A residual is relative to its target, or absolute if that is zero. */
final class Goals implements Objective {
    private record Aim(Reading reading, Quantity target) {}

    private final List<Aim> aims = new ArrayList<>();

    Goals(List<Goal> goals, Values values, Trial trial) {
        for (Goal goal : goals) {
            aims.add(new Aim(
                    Reading.of(goal, Literals.GOAL__QUANTITY, values, trial),
                    values.quantity(goal, Literals.GOAL__TARGET)));
        }
    }

    @Override
    public double[] residuals(Result result) {
        double[] residuals = new double[aims.size()];
        for (int i = 0; i < residuals.length; i++) {
            Figure reached = reached(aims.get(i), result);
            double target = aims.get(i).reading.inUnit(aims.get(i).target, reached.unit());
            residuals[i] = (reached.value() - target) / (target == 0 ? 1 : Math.abs(target));
        }
        return residuals;
    }

    @Override
    public List<RowFilter> rows() {
        return aims.stream().map(aim -> aim.reading.probe().where()).toList();
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public void report(Result best, Result.Builder result) {
        Table.Builder table = Table.builder(
                "goals",
                "Goals",
                Column.text("goal", "Goal").asKey(),
                Column.number("target", "Target", ""),
                Column.number("reached", "Reached", ""),
                Column.text("unit", "Unit"));
        for (int i = 0; i < aims.size(); i++) {
            Aim aim = aims.get(i);
            Figure reached = reached(aim, best);
            table.row(
                    aim.reading.probe().text(),
                    aim.reading.inUnit(aim.target, reached.unit()),
                    reached.value(),
                    reached.unit());
            result.figure("goal" + (i + 1), aim.reading.probe().text(), reached.value(), reached.unit());
        }
        result.table(table.build());
    }

    @Override
    public String describe(Result best) {
        var text = new StringJoiner(" and ");
        for (Aim aim : aims) {
            Figure reached = reached(aim, best);
            text.add(aim.reading.probe().text() + " = " + reached.text() + " (wanted: "
                    + Notation.format(aim.reading.inUnit(aim.target, reached.unit()), reached.unit()) + ")");
        }
        return text.toString();
    }

    private static Figure reached(Aim aim, Result result) {
        return aim.reading
                .first(result)
                .filter(figure -> Double.isFinite(figure.value()))
                .orElseThrow(() -> aim.reading
                        .trial()
                        .fault("the result has no value for "
                                + aim.reading.probe().text()));
    }
}
