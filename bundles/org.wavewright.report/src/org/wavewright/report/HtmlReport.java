package org.wavewright.report;

import static org.wavewright.scene.Markup.escape;

import org.wavewright.core.plot.Plot;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.Outcome;

/** A report as one page that needs no other file, no script and no network. */
public final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="generator" content="Wavewright">
            <style>
            body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1f2328; background: #fff;
                   max-width: 860px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
            h1 { margin-bottom: .2em }
            h2 { margin-top: 1.8em; padding-bottom: .2em; border-bottom: 1px solid #c8ccd1; break-after: avoid }
            a { color: #0b5cad }
            nav a { margin-right: 1.2em }
            figure { margin: 1.5em 0; text-align: center; break-inside: avoid }
            figcaption { font-weight: bold }
            svg { max-width: 100%; height: auto }
            table { border-collapse: collapse; margin: .6em 0 1em; font-size: 14px }
            th, td { padding: .2em .7em; text-align: left; vertical-align: baseline; border-bottom: 1px solid #e4e6e9 }
            th { border-bottom-color: #1f2328; vertical-align: bottom }
            .n { text-align: right; font-variant-numeric: tabular-nums }
            td.n { white-space: nowrap }
            .figures .n { font-weight: bold }
            .code { font-family: ui-monospace, Consolas, monospace; font-size: 13px }
            .note { color: #59636e }
            .wide { overflow-x: auto }
            .warning { margin: .5em 0; padding: .5em .8em; background: #fff6df; border-left: 4px solid #e69f00 }
            dl { display: grid; grid-template-columns: max-content auto; gap: .15em 1.2em }
            dt { color: #59636e }
            dd { margin: 0 }
            summary { margin-top: .6em; font-weight: bold; cursor: pointer }
            </style>
            """;

    private final Pictures pictures;
    private final StringBuilder html = new StringBuilder(HEAD);

    private HtmlReport(Pictures pictures) {
        this.pictures = pictures;
    }

    /** Returns the page, to be saved as UTF-8. */
    public static String of(Report report) {
        return of(report, new Pictures());
    }

    static String of(Report report, Pictures pictures) {
        var page = new HtmlReport(pictures);
        page.heading(report);
        page.inputs(report);
        for (int i = 0; i < report.outcomes().size(); i++) {
            Outcome outcome = report.outcomes().get(i);
            page.outcome(outcome.with(report.lossUnit().shown(outcome.result())), i + 1);
        }
        return page.html.append("</body>\n</html>\n").toString();
    }

    private void heading(Report report) {
        element("title", "", report.title());
        html.append("</head>\n<body>\n");
        element("h1", "", report.title());
        if (!report.description().isEmpty()) {
            element("p", "", report.description());
        }
        html.append("<nav>\n");
        element("a", " href=\"#inputs\"", "Inputs");
        for (int i = 0; i < report.outcomes().size(); i++) {
            Outcome outcome = report.outcomes().get(i);
            int warnings = outcome.result().warnings().size();
            String caution = warnings == 0 ? "" : " (" + warnings + (warnings == 1 ? " warning)" : " warnings)");
            element("a", " href=\"#outcome" + (i + 1) + "\"", outcome.name() + caution);
        }
        html.append("</nav>\n");
    }

    private void inputs(Report report) {
        element("h2", " id=\"inputs\"", "Inputs");
        for (Report.View view : report.views()) {
            html.append("<figure>\n");
            element("figcaption", "", view.title() + " of '" + view.structure() + "'");
            html.append(view.svg()).append("</figure>\n");
        }
        html.append(report.parameters().isEmpty() ? "" : HtmlTables.parameters(report.parameters()));
        html.append(report.inputs().isEmpty() ? "" : HtmlTables.inputs(report.inputs()));
    }

    private void outcome(Outcome outcome, int number) {
        Result result = outcome.result();
        element("h2", " id=\"outcome" + number + "\"", outcome.name());
        html.append("<dl>\n");
        fact("Structure", outcome.structure());
        fact("Method", outcome.method());
        fact("Source", outcome.source());
        fact("Error estimate", result.errorEstimate().text());
        fact("Not modelled", String.join("; ", result.omissions()));
        outcome.proposal().forEach((parameter, expression) -> fact("Proposed " + parameter, expression));
        html.append("</dl>\n");
        result.warnings().forEach(this::warning);
        html.append(result.figures().isEmpty() ? "" : HtmlTables.figures(result.figures()));
        for (Plot plot : result.plots()) {
            pictures.of(plot)
                    .ifPresentOrElse(
                            svg -> html.append("<figure>\n").append(svg).append("</figure>\n"),
                            () -> warning("'" + plot.title() + "' is missing: " + Pictures.NO_FONTS));
        }
        result.tables().forEach(table -> html.append(HtmlTables.result(table)));
    }

    private void warning(String text) {
        element("p", " class=\"warning\"", "Warning: " + text);
    }

    private void fact(String name, String text) {
        if (!text.isEmpty()) {
            element("dt", "", name);
            element("dd", "", text);
        }
    }

    private void element(String tag, String attributes, String text) {
        html.append('<' + tag + attributes + '>' + escape(text) + "</" + tag + ">\n");
    }
}
