package org.wavewright.report;

import static org.wavewright.scene.Markup.escape;

import java.util.List;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Table;
import org.wavewright.core.text.ReadableTable;

/** The tables of the page. */
final class HtmlTables {
    /** A page is for reading; the CSV files hold the rest. */
    private static final int MOST_ROWS = 500;

    private static final int MOST_COLUMNS = 40;
    private static final int MOST_ROWS_UNFOLDED = 40;

    private HtmlTables() {}

    static String parameters(List<Input> parameters) {
        var html = new StringBuilder(
                "<table>\n<tr><th>Parameter</th><th>As typed</th><th class=\"n\">Value</th><th></th></tr>\n");
        for (Input input : parameters) {
            html.append("<tr>" + cell("", input.name()) + cell("code", input.typed()) + cell("n", input.value())
                    + cell("note", input.owner()) + "</tr>\n");
        }
        return html.append("</table>\n").toString();
    }

    static String inputs(List<Input> inputs) {
        var html = new StringBuilder(
                "<table>\n<tr><th>Element</th><th>Property</th><th>As typed</th><th class=\"n\">Value</th></tr>\n");
        String owner = "";
        for (Input input : inputs.subList(0, Math.min(inputs.size(), MOST_ROWS))) {
            html.append("<tr>" + cell("", input.owner().equals(owner) ? "" : input.owner()) + cell("", input.name())
                    + cell("code", input.typed()) + cell("n", input.value()) + "</tr>\n");
            owner = input.owner();
        }
        html.append("</table>\n").append(shortened(inputs.size(), MOST_ROWS, "lines", "the design file"));
        return folded("Materials, structures and analyses", inputs.size() <= MOST_ROWS_UNFOLDED, html);
    }

    static String figures(List<Figure> figures) {
        var html = new StringBuilder("<table class=\"figures\">\n");
        for (Figure figure : figures) {
            html.append("<tr>" + cell("", figure.title()) + cell("n", figure.text()) + cell("code note", figure.name())
                    + "</tr>\n");
        }
        return html.append("</table>\n").toString();
    }

    static String result(Table table) {
        var readable = new ReadableTable(table);
        int columns = Math.min(table.columns().size(), MOST_COLUMNS);
        var html = new StringBuilder("<div class=\"wide\"><table>\n<tr>");
        for (int i = 0; i < columns; i++) {
            Column column = table.columns().get(i);
            html.append("<th class=\"" + style(column) + "\" title=\"" + escape(column.name()) + "\">"
                    + escape(readable.heading(i)) + "</th>");
        }
        html.append("</tr>\n");
        for (int row = 0; row < Math.min(table.rowCount(), MOST_ROWS); row++) {
            html.append("<tr>");
            for (int i = 0; i < columns; i++) {
                html.append(cell(style(table.columns().get(i)), readable.cell(row, i)));
            }
            html.append("</tr>\n");
        }
        html.append("</table></div>\n")
                .append(shortened(table.rowCount(), MOST_ROWS, "rows", "its CSV file"))
                .append(shortened(table.columns().size(), MOST_COLUMNS, "columns", "its CSV file"));
        String rows = table.rowCount() + (table.rowCount() == 1 ? " row" : " rows");
        return folded(table.title() + " (" + rows + ")", table.rowCount() <= MOST_ROWS_UNFOLDED, html);
    }

    private static String folded(String title, boolean open, CharSequence body) {
        return "<details" + (open ? " open" : "") + "><summary>" + escape(title) + "</summary>\n" + body
                + "</details>\n";
    }

    private static String shortened(int count, int most, String things, String whole) {
        return count <= most
                ? ""
                : "<p class=\"note\">The first " + most + " of " + count + " " + things + "; " + whole
                        + " has all.</p>\n";
    }

    private static String style(Column column) {
        return column.type() == Column.Type.TEXT ? "" : "n";
    }

    private static String cell(String style, String text) {
        return (style.isEmpty() ? "<td>" : "<td class=\"" + style + "\">") + escape(text) + "</td>";
    }
}
