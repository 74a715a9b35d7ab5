package org.wavewright.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.harness.InWorkbench;
import org.wavewright.ui.results.harness.Widgets;

class LossPerInchTest extends InWorkbench {
    private static final String LINE = """
            <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Line">
              <dielectric name="glass" permittivity="4" lossTangent="0.02"/>
              <structure xsi:type="wave:CrossSection" name="line" covered="true">
                <layer name="all" thickness="1 mm" dielectric="glass"/>
                <strip name="strip" width="0.5 mm" elevation="0.5 mm"/>
              </structure>
              <analysis name="modes" structure="line"><sweep values="5 GHz; 10 GHz"/></analysis>
            </wave:Design>
            """;

    /** A filled line loses 27.29 dB times the loss tangent in a wavelength, which at 10 GHz is 0.5901 inch. */
    @Test
    void lossIsShownAndReportedPerInchButExportedPerMetre() throws CoreException, IOException {
        open("a.wws", LINE);
        solved();
        Control view = results().control();
        Widgets.chooseTab(view, "Tables");
        Widgets.choose(offering(view, "Attenuation"), "Attenuation");
        Combo unit = offering(view, "dB/inch");
        Table table = Widgets.first(view, Table.class);
        try {
            Widgets.choose(unit, "dB/inch");

            Widgets.await("the heading", () -> table.getColumn(2).getText().equals("Attenuation (dB/inch)"));
            assertEquals(
                    27.29 * 0.02 / 0.5901, Double.parseDouble(table.getItem(1).getText(2)), 1e-3);
            assertTrue(exported("HTML Report").contains("Attenuation (dB/inch)"));
            assertTrue(exported("Table as CSV").contains(",36.4"), exported("Table as CSV"));
        } finally {
            Widgets.choose(unit, "dB/m");
        }
    }

    private static Combo offering(Control view, String entry) {
        return Widgets.all(view, Combo.class).stream()
                .filter(combo -> combo.indexOf(entry) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private String exported(String label) throws IOException {
        Export export = results().exports().stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        return new String(export.content().bytes(), StandardCharsets.UTF_8);
    }
}
