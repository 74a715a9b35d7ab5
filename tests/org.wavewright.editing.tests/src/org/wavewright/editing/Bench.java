package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.io.DesignResource;
import org.wavewright.model.problem.DesignException;
import org.wavewright.testing.Solve;

/** A small design on an undo stack. */
public final class Bench {
    static final String GUIDE = """
              <parameter name="w" value="0.045 in"/>
              <parameter name="er" value="2.2"/>
              <parameter name="b" value="3.556 mm"/>
              <!-- the substrate -->
              <dielectric name="ptfe" permittivity="er"/>
              <dielectric name="quartz" permittivity="3.8"/>
              <structure xsi:type="wave:FinLine" name="guide" width="2*b" height="b" slot="w"
                  substrate="ptfe" substrateThickness="0.254 mm"/>
              <analysis name="modes" structure="guide"/>
            """;

    public final Design design;
    public final DesignResource resource;
    public final EditingDomain domain =
            new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), new BasicCommandStack());

    public Bench() {
        this(GUIDE);
    }

    public Bench(String body) {
        design = Solve.parse(body);
        resource = (DesignResource) design.eResource();
    }

    public Element named(String name) {
        return (Element) Formulas.tree(design).stream()
                .filter(object -> object instanceof Element element && name.equals(element.getName()))
                .findFirst()
                .orElseThrow();
    }

    public String valueOf(String parameter) {
        return ((Parameter) named(parameter)).getValue();
    }

    /** Runs an edit, and checks that one undo restores the text exactly and one redo the result. */
    public Edit run(Edit edit) {
        String before = resource.text();
        edit.runIn(domain);
        String after = resource.text();
        assertNotEquals(before, after);
        domain.getCommandStack().undo();
        assertEquals(before, resource.text());
        domain.getCommandStack().redo();
        assertEquals(after, resource.text());
        return edit;
    }

    /** Checks that an edit is refused and leaves no trace, and returns the reason. */
    public String refusal(Edit edit) {
        String before = resource.text();
        Object latest = domain.getCommandStack().getUndoCommand();
        String reason =
                assertThrows(DesignException.class, () -> edit.runIn(domain)).getMessage();
        assertEquals(before, resource.text());
        assertSame(latest, domain.getCommandStack().getUndoCommand());
        return reason;
    }
}
