package org.wavewright.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Study;
import org.wavewright.model.Variation;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import picocli.CommandLine.Mixin;

/** A verb that runs a study: the one that its options describe or, without --vary, one saved in the design. */
abstract class StudyCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    /** The option that each made-up part of the study came from, to name in errors. */
    private final Map<EObject, String> origins = new HashMap<>();

    /** The values of --vary. */
    abstract List<String> varied();

    /** An empty study of this verb's kind. */
    abstract Study newStudy();

    /** Reads what follows NAME= in --vary; false if it has the wrong form. */
    abstract boolean describe(Variation variation, String text);

    /** The right form of --vary, with an example. */
    abstract String form();

    /** Adds the verb's other options to a new study. */
    void complete(Study study) {}

    abstract void run(Study study, Values values, Terminal terminal) throws IOException;

    @Override
    final void run(Terminal terminal) throws IOException {
        Values values = input.open();
        // Before an option takes the place of a measurement.
        output.protect(values);
        Study study = varied().isEmpty() ? saved(values.design()) : described(values.design());
        complete(study);
        try {
            run(study, values, terminal);
        } catch (DesignException e) {
            throw new DesignException(
                    e.problems().stream().map(this::inTermsOfOptions).toList());
        }
    }

    /** Notes which option a part of the study stands for. */
    final <T extends EObject> T from(T part, String option, String value) {
        origins.put(part, option + " '" + value + "'");
        return part;
    }

    private Study saved(Design design) {
        EClass kind = newStudy().eClass();
        List<Study> studies =
                design.getStudies().stream().filter(kind::isInstance).toList();
        if (studies.isEmpty()) {
            throw DesignException.of("give --vary " + form());
        }
        return input.analysis.isEmpty()
                ? studies.get(0)
                : InputOptions.named(design, Labels.words(kind), input.analysis, studies);
    }

    private Study described(Design design) {
        Study study = newStudy();
        origins.put(study, study.getName());
        Element chosen = input.chosen(design).get(0);
        study.setAnalysis(chosen instanceof Study other ? other.getAnalysis() : (Analysis) chosen);
        for (String option : varied()) {
            Map.Entry<String, String> sides = InputOptions.split("--vary", option, form());
            Variation variation = from(WaveFactory.eINSTANCE.createVariation(), "--vary", option);
            variation.setParameter(InputOptions.named(design, "parameter", sides.getKey(), design.getParameters()));
            if (!describe(variation, sides.getValue())) {
                throw DesignException.of("--vary '" + option + "' should be " + form());
            }
            study.getVariations().add(variation);
        }
        return study;
    }

    private Problem inTermsOfOptions(Problem problem) {
        EObject element = problem.element();
        if (element == null || !origins.containsKey(element)) {
            return problem;
        }
        return Problem.inFile(
                "",
                0,
                origins.get(element)
                        + problem.message().substring(Labels.of(element).length()));
    }
}
