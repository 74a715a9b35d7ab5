package org.wavewright.ui.results.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Edits;
import org.wavewright.editing.ModelTypes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Element;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Parameter;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.WavePackage;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.properties.DesignPropertiesPage;
import org.wavewright.ui.results.harness.InWorkbench;
import org.wavewright.ui.results.harness.Widgets;

class PropertiesTest extends InWorkbench {
    @BeforeEach
    void openMeander() throws Exception {
        open("meander.wws", example("meander.wws"));
    }

    @Test
    void aValueIsCheckedAsItIsTypedAndEnteredAsOneUndoStep() {
        var line = (MeanderLine) design().getStructures().get(0);
        Control form = formOf(line);
        Text gap = Widgets.field(form, "Gap", Text.class);
        assertEquals(Labels.documentation(WavePackage.Literals.MEANDER_LINE__GAP), gap.getToolTipText());

        gap.setText("3 GHz");
        Widgets.awaitText(form, "gap must be a length");
        gap.setText("40 mil");
        Widgets.awaitText(form, "= 1.016 mm");
        assertFalse(Widgets.text(form).contains("must be"));
        assertEquals("gap", line.getGap());

        gap.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("40 mil", line.getGap());
        domain().getCommandStack().undo();
        Widgets.await("the undo", () -> gap.getText().equals("gap"));
        assertFalse(page.getActiveEditor().isDirty());
    }

    @Test
    void whatIsTypedIsEnteredWhenTheSelectionMovesOn() {
        Widgets.field(formOf(parameter("w")), "Value", Text.class).setText("1,5 mm");
        select(design().getDielectrics().get(0));

        Widgets.await("the entry", () -> parameter("w").getValue().equals("1,5 mm"));
    }

    @Test
    void aNameThatIsTakenIsRefused() {
        Parameter width = parameter("w");
        Control form = formOf(width);
        Text name = Widgets.field(form, "Name", Text.class);
        name.setText("gap");
        name.notifyListeners(SWT.DefaultSelection, new Event());

        Widgets.awaitText(form, "already taken");
        assertEquals("w", width.getName());
    }

    @Test
    void anAnalysisOffersTheMethodsAndSettingsOfItsStructure() {
        Analysis analysis = design().getAnalyses().get(0);
        Control form = formOf(analysis);
        Widgets.choose(Widgets.field(form, "Method", Combo.class), "carter");
        Combo settings = Widgets.field(form, "Settings", Combo.class);
        assertEquals(List.of("(none)", "Meander settings", "Planar settings"), List.of(settings.getItems()));
        Widgets.choose(settings, "Meander settings");

        assertEquals("carter", analysis.getMethod());
        Widgets.awaitText(form, "Branches");
    }

    @Test
    void everyClassOfTheMetamodelHasAForm() {
        var shell = new Shell();
        var properties = new DesignPropertiesPage(domain());
        properties.createControl(shell);
        for (EClass type : ModelTypes.concrete(WavePackage.Literals.ELEMENT)) {
            ModelTypes.containment(design(), type).ifPresent(containment -> {
                List<EObject> made = Edits.addChild(design(), containment, type)
                        .runIn(domain())
                        .created();
                properties.selectionChanged(null, new StructuredSelection(made));
                assertTrue(
                        Widgets.text(properties.getControl()).contains(Labels.title(type) + "\nName"), type.getName());
                domain().getCommandStack().undo();
            });
        }
        shell.dispose();
    }

    @Test
    void savingACleanDesignTakesWhatIsStillBeingTyped() throws Exception {
        Widgets.field(formOf(parameter("w")), "Value", Text.class).setText("1.25 mm");
        page.getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(IWorkbenchCommandConstants.FILE_SAVE, null);

        assertTrue(
                workspace.getProject("Test").getFile("meander.wws").readString().contains("1.25 mm"));
        assertFalse(page.getActiveEditor().isDirty());
    }

    @Test
    void aSwitchShowsItsStateAndADescriptionIsEnteredByEnter() {
        var tuning = (TuneStudy) design().getStudies().get(1);
        Control form = formOf(tuning);
        Combo fit = Widgets.field(form, "Fit", Combo.class);
        assertEquals("yes", fit.getText());
        Widgets.choose(fit, "no");
        assertFalse(tuning.isFit());

        Text description = Widgets.field(form, "Description", Text.class);
        description.setText("Corners");
        var enter = new Event();
        enter.character = SWT.CR;
        description.notifyListeners(SWT.KeyDown, enter);
        assertEquals("Corners", tuning.getDescription());
    }

    private Control formOf(EObject object) {
        select(object);
        Control form = ((PropertySheet) page.findView(IPageLayout.ID_PROP_SHEET))
                .getCurrentPage()
                .getControl();
        Widgets.awaitText(form, Labels.title(object.eClass()) + "\nName\n" + ((Element) object).getName());
        return form;
    }
}
