package org.wavewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavewright.core.run.Designs;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to solve. */
final class InputOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A design (.wws), a netlist (.ckt) or network data (Touchstone, CITIfile, MDIF).")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 20,
            description = "Override a parameter: --set 'w=0.3 mm'. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--analysis", paramLabel = "NAME", order = 21, description = "Solve this analysis or study alone.")
    String analysis = "";

    @Mixin
    StoreOptions store = new StoreOptions();

    /** Opens the file, applies the settings and checks the result against the metamodel. */
    Values open() {
        var overrides = new LinkedHashMap<String, String>();
        for (String setting : settings) {
            Map.Entry<String, String> sides = split("--set", setting, "NAME=VALUE, such as 'w=0.3 mm'");
            overrides.put(sides.getKey(), sides.getValue());
        }
        Values values = Values.of(Designs.open(file), overrides);
        List<Problem> problems = DesignValidator.validate(values);
        if (!problems.isEmpty()) {
            throw new DesignException(problems);
        }
        return values;
    }

    /** The analysis or study that was named, or else all analyses. */
    List<Element> chosen(Design design) {
        var candidates = new ArrayList<Element>(design.getAnalyses());
        if (candidates.isEmpty()) {
            throw DesignException.at(
                    design,
                    null,
                    "it has no analysis; add one, such as <analysis name=\"result\" structure=\"NAME\"/>");
        }
        if (analysis.isEmpty()) {
            return candidates;
        }
        candidates.addAll(design.getStudies());
        return List.of(named(design, "analysis", analysis, candidates));
    }

    /** The candidate of that name. */
    static <T extends Element> T named(Design design, String kind, String name, List<T> candidates) {
        List<String> names = Labels.namesOf(candidates);
        if (!names.contains(name)) {
            throw DesignException.at(
                    design, null, "there is no " + kind + " '" + name + "'" + Spelling.hint(name, names));
        }
        return candidates.get(names.indexOf(name));
    }

    /** The two sides of an option's value, around its first equals sign outside square brackets. */
    static Map.Entry<String, String> split(String option, String value, String form) {
        int equals = value.indexOf('=', Math.max(0, value.indexOf(']')));
        if (equals < 0
                || value.substring(0, equals).isBlank()
                || value.substring(equals + 1).isBlank()) {
            throw DesignException.of(option + " '" + value + "' should be " + form);
        }
        return Map.entry(
                value.substring(0, equals).strip(), value.substring(equals + 1).strip());
    }
}
