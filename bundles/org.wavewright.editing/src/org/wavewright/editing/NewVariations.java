package org.wavewright.editing;

import java.util.Optional;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.SweepStudy;
import org.wavewright.model.ToleranceStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.quantity.Notation;

/** Gives a new variation a parameter that its study does not vary yet, and a range about that parameter's value. */
final class NewVariations {
    private static final double SPREAD = 0.2;
    private static final int DIGITS = 3;

    private NewVariations() {}

    static void start(Variation variation) {
        var study = (Study) variation.eContainer();
        for (Parameter parameter : Edits.designOf(study).getParameters()) {
            Optional<Literal> value = Optional.ofNullable(parameter.getValue())
                    .flatMap(Literal::parse)
                    .filter(literal -> literal.number() > 0);
            boolean varied = study.getVariations().stream()
                    .anyMatch(other -> other != variation && other.getParameter() == parameter);
            if (value.isPresent() && !varied && !Formulas.isCount(parameter)) {
                variation.setParameter(parameter);
                spread(variation, value.get());
                return;
            }
        }
    }

    private static void spread(Variation variation, Literal value) {
        if (variation.eContainer() instanceof ToleranceStudy) {
            variation.setSigma("1 %");
            return;
        }
        variation.setFrom(Notation.number((1 - SPREAD) * value.number(), DIGITS) + value.suffix());
        variation.setTo(Notation.number((1 + SPREAD) * value.number(), DIGITS) + value.suffix());
        if (variation.eContainer() instanceof SweepStudy) {
            variation.setPoints("5");
        }
    }
}
