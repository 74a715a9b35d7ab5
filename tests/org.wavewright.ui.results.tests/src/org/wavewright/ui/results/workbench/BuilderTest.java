package org.wavewright.ui.results.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.wavewright.ui.results.harness.InWorkbench;
import org.wavewright.ui.results.harness.ScriptedSolver;

class BuilderTest extends InWorkbench {
    private static final String GOOD = ScriptedSolver.DESIGN.replace(" method=\"scripted\"", "");

    @Test
    void aFaultIsMarkedOnItsLineLeadsToItsElementAndGoesWhenMended() throws CoreException {
        IFile file = write("a.wws", GOOD.replace("6.5", "6.5 GHz"));
        IMarker marker = markers(file).get(0);
        assertEquals(4, marker.getAttribute(IMarker.LINE_NUMBER, 0));
        assertTrue(marker.getAttribute(IMarker.MESSAGE, "").startsWith("dielectric 'substrate': permittivity"));

        IEditorPart editor = IDE.openEditor(page, marker);
        assertEquals(
                new StructuredSelection(design().getDielectrics().get(0)),
                editor.getSite().getSelectionProvider().getSelection());

        assertEquals(List.of(), markers(write("a.wws", GOOD)));
    }

    @Test
    void aFileThatIsNoXmlIsMarkedWhateverTheCaseOfItsName() throws CoreException {
        assertEquals(1, markers(write("B.WWS", "<wave:Design")).size());
    }

    @Test
    void anUnchangedDesignIsNotCheckedAgain() throws CoreException {
        IFile faulty = write("a.wws", GOOD.replace("6.5", "oops"));
        List<IMarker> before = markers(faulty);
        write("b.wws", GOOD);

        assertEquals(1, before.size());
        assertEquals(before, markers(faulty));
    }

    @Test
    void aDesignIsCheckedAgainWhenAFileThatItReadsChanges() throws CoreException {
        IFile design = write("a.wws", """
                <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <structure xsi:type="wave:TouchstoneNetwork" name="load" file="load.s1p"/>
                  <analysis name="s" structure="load"/>
                </wave:Design>
                """);
        assertTrue(markers(design).get(0).getAttribute(IMarker.MESSAGE, "").contains("there is no file"));

        write("load.s1p", "# GHz S RI R 50\n1 0.5 0\n");
        assertEquals(List.of(), markers(design));

        IFile data = write("load.s1p", "# GHz S RI R 50\n1 half 0\n");
        assertEquals(2, markers(data).get(0).getAttribute(IMarker.LINE_NUMBER, 0));
        assertTrue(markers(design).get(0).getAttribute(IMarker.MESSAGE, "").contains("load.s1p:2"));
    }

    @Test
    void aMissingMeasurementIsAWarning() throws CoreException {
        IFile design = write("a.wws", GOOD.replace("</wave:Design>", """
                <analysis name="measured" structure="line"><measurement name="m" x="a" y="b" file="gone.csv"/></analysis>
                </wave:Design>"""));

        assertEquals(
                List.of(IMarker.SEVERITY_WARNING),
                markers(design).stream()
                        .map(marker -> marker.getAttribute(IMarker.SEVERITY, -1))
                        .toList());
    }

    private static List<IMarker> markers(IFile file) throws CoreException {
        file.getProject().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    }
}
