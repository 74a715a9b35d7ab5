package org.wavewright.studies;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.result.Column;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.Variation;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * A parameter that a study changes.
 *
 * @param nominal its value in the design, in SI
 * @param expression its text in the design
 */
record Varied(String name, Dimension dimension, double nominal, String expression) {
    static List<Varied> allOf(Study study, Values values) {
        var all = new ArrayList<Varied>();
        for (Variation variation : study.getVariations()) {
            Parameter parameter = values.target(variation, Literals.VARIATION__PARAMETER, Parameter.class);
            if (all.stream().anyMatch(earlier -> earlier.name.equals(parameter.getName()))) {
                throw DesignException.at(
                        variation, Literals.VARIATION__PARAMETER, "'" + parameter.getName() + "' is varied twice");
            }
            Quantity nominal = values.parameter(parameter);
            Dimension dimension = nominal.isBare() ? dimensionOf(variation, nominal, values) : nominal.dimension();
            all.add(new Varied(Labels.nameOf(parameter), dimension, nominal.value(), values.expression(parameter)));
        }
        if (all.isEmpty()) {
            throw DesignException.at(study, null, "it needs a parameter to vary");
        }
        return all;
    }

    /** A bare zero or a bare number of ohms takes its dimension from the values that replace it. */
    private static Dimension dimensionOf(Variation variation, Quantity nominal, Values values) {
        for (EAttribute attribute :
                List.of(Literals.RANGE__FROM, Literals.RANGE__TO, Literals.RANGE__VALUES, Literals.VARIATION__SIGMA)) {
            for (Quantity value :
                    values.has(variation, attribute) ? values.list(variation, attribute) : List.<Quantity>of()) {
                if (!value.isBare() && nominal.fits(value.dimension())) {
                    return value.dimension();
                }
            }
        }
        return Dimension.NUMBER;
    }

    Quantity quantity(double value) {
        return new Quantity(value, dimension);
    }

    Column column() {
        return Column.number(name, name, dimension.symbol()).asKey();
    }
}
