package org.wavewright.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.Designs;
import org.wavewright.core.run.RunPlan;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.values.Values;

/** Runs designs as the command line does. */
public final class Solve {
    private Solve() {}

    /** The checked values of an example, with overrides such as {@code "w=0.3 mm"}. */
    public static Values example(String name, String... settings) {
        return values(Designs.open(Checkout.example(name)), settings);
    }

    /** As {@link #example}, for a {@linkplain Checkout#regression regression}. */
    public static Values regression(String name, String... settings) {
        return values(Designs.open(Checkout.regression(name)), settings);
    }

    /** The checked values of a design whose root element holds {@code body}, starting on line 2 of "test.wws". */
    public static Values design(String body, String... settings) {
        return values(parse(body), settings);
    }

    /** A design whose root element holds {@code body}, unchecked. */
    public static Design parse(String body) {
        return DesignFiles.parse(
                "<wave:Design xmlns:wave=\"urn:wavewright:model:1\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" name=\"Test\">\n"
                        + body + "</wave:Design>\n",
                Path.of("test.wws"));
    }

    /** The result of the first analysis. */
    public static Result first(Values values) {
        return named(values, values.design().getAnalyses().get(0).getName());
    }

    /** The result of an analysis or study. */
    public static Result named(Values values, String name) {
        Element element = Stream.<Element>concat(
                        values.design().getAnalyses().stream(), values.design().getStudies().stream())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return RunPlan.taskOf(element, values).run(new NullProgressMonitor()).result();
    }

    private static Values values(Design design, String... settings) {
        var overrides = new HashMap<String, String>();
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            overrides.put(sides[0], sides[1]);
        }
        return Designs.checked(Values.of(design, overrides));
    }
}
