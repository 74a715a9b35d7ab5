package org.wavewright.cli;

import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.model.quantity.Notation;

/** Outcomes as JSON, with SI values. An empty or infinite cell is null. */
final class Json {
    private final PrintWriter out;

    Json(PrintWriter out) {
        this.out = out;
    }

    /** @param wanted which tables to write */
    void print(String design, List<Outcome> outcomes, Predicate<Table> wanted) {
        out.print("{\"design\": " + quoted(design) + ", \"analyses\": ");
        array(outcomes, "\n  ", outcome -> outcome(outcome, wanted));
        out.println("}");
    }

    private void outcome(Outcome outcome, Predicate<Table> wanted) {
        Result result = outcome.result();
        OptionalDouble error = result.errorEstimate().relative();
        out.print("{\"name\": " + quoted(outcome.name()) + ", \"structure\": " + quoted(outcome.structure())
                + ", \"method\": " + quoted(outcome.method()) + ", \"source\": " + quoted(outcome.source()));
        out.print(
                ",\n   \"error_estimate\": {\"relative\": " + (error.isPresent() ? number(error.getAsDouble()) : "null")
                        + ", \"basis\": " + quoted(result.errorEstimate().basis()) + "},\n   \"warnings\": ");
        array(result.warnings(), "\n    ", warning -> out.print(quoted(warning)));
        out.print(",\n   \"not_modelled\": ");
        array(result.omissions(), "\n    ", omission -> out.print(quoted(omission)));
        out.print(",\n   \"figures\": ");
        array(
                result.figures(),
                "\n    ",
                figure -> out.print(heading(figure.name(), figure.title(), figure.unit()) + ", \"value\": "
                        + number(figure.value()) + "}"));
        out.print(",\n   \"tables\": ");
        array(result.tables().stream().filter(wanted).toList(), "\n    ", this::table);
        out.print("}");
    }

    private void table(Table table) {
        out.print("{\"name\": " + quoted(table.name()) + ", \"title\": " + quoted(table.title()) + ", \"columns\": ");
        array(
                table.columns(),
                "\n      ",
                column -> out.print(heading(column.name(), column.title(), column.unit()) + "}"));
        out.print(", \"rows\": ");
        array(IntStream.range(0, table.rowCount()).boxed().toList(), "\n      ", row -> {
            var cells = new StringJoiner(", ", "[", "]");
            for (Object cell : table.row(row)) {
                cells.add(
                        cell instanceof Double value
                                ? number(value)
                                : cell instanceof String text ? quoted(text) : "null");
            }
            out.print(cells);
        });
        out.print("}");
    }

    private <T> void array(List<T> items, String before, Consumer<T> item) {
        out.print('[');
        for (int i = 0; i < items.size(); i++) {
            out.print(i == 0 ? before : "," + before);
            item.accept(items.get(i));
        }
        out.print(']');
    }

    private static String heading(String name, String title, String unit) {
        return "{\"name\": " + quoted(name) + ", \"title\": " + quoted(title) + ", \"unit\": " + quoted(unit);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Notation.exact(value) : "null";
    }

    private static String quoted(String text) {
        var quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c == '<' || c == '\u2028' || c == '\u2029') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
