package org.wavewright.core.run;

import java.time.Duration;
import java.util.Map;
import org.wavewright.core.result.Result;

/**
 * The result of one analysis or study, with what is needed to present it.
 *
 * @param name of the analysis or study
 * @param structure the name of the structure
 * @param method the solver's title
 * @param source the publication behind the method
 * @param proposal new expressions for parameters, by name, that a tuning has found; otherwise empty
 */
public record Outcome(
        String name,
        String structure,
        String method,
        String source,
        Result result,
        Duration elapsed,
        Map<String, String> proposal) {

    /** The same outcome with another result. */
    public Outcome with(Result other) {
        return new Outcome(name, structure, method, source, other, elapsed, proposal);
    }

    /** The same under another name. */
    public Outcome named(String other) {
        return new Outcome(other, structure, method, source, result, elapsed, proposal);
    }
}
