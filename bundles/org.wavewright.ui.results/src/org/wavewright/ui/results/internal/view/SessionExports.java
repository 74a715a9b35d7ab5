package org.wavewright.ui.results.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.text.LossUnit;
import org.wavewright.network.Network;
import org.wavewright.network.touchstone.Touchstone;
import org.wavewright.report.HtmlReport;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.internal.LossUnitChooser;
import org.wavewright.ui.results.internal.TextFiles;
import org.wavewright.ui.results.internal.run.ReportDraft;
import org.wavewright.ui.results.internal.run.Runner;
import org.wavewright.ui.results.internal.run.Session;

/** The exports that belong to no viewer: networks and the report. */
final class SessionExports {
    private SessionExports() {}

    static List<Export> of(Session session) {
        var exports = new ArrayList<Export>();
        session.chosen().flatMap(Runner::solution).ifPresent(solution -> {
            Outcome outcome = solution.outcome();
            Map<String, Network> networks = outcome.result().networks();
            networks.forEach((name, network) -> exports.add(new Export(
                    (networks.size() == 1 ? "Network" : "Network " + name) + " as Touchstone",
                    outcome.name() + "_" + name + "." + Touchstone.extension(network),
                    TextFiles.of(out -> Touchstone.write(network, out)))));
            LossUnit unit = LossUnitChooser.unit();
            ReportDraft draft = ReportDraft.of(session, solution);
            exports.add(new Export(
                    "HTML Report",
                    "report.html",
                    TextFiles.of(out -> out.write(HtmlReport.of(draft.complete().in(unit))))));
        });
        return exports;
    }
}
