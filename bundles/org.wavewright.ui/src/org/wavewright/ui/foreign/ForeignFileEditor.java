package org.wavewright.ui.foreign;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.IEncodingSupport;
import org.eclipse.ui.editors.text.TextEditor;
import org.wavewright.core.DesignImporter;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.ui.LocalFiles;
import org.wavewright.ui.Tone;
import org.wavewright.ui.UiThread;

/** The text of a netlist or of network data. The Results view shows the plots of what is saved. */
@NonNullByDefault({})
public final class ForeignFileEditor extends TextEditor implements IEditingDomainProvider {
    static final String ID = "org.wavewright.ui.foreignFile";

    private static final String RESULTS_VIEW = "org.wavewright.ui.results.view";

    private final ImportedDesign imported = new ImportedDesign(this::showState);
    private Label state;
    private Button convert;

    @Override
    public EditingDomain getEditingDomain() {
        return imported.domain();
    }

    @Override
    public void createPartControl(Composite parent) {
        var frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        var banner = new Composite(frame, SWT.NONE);
        banner.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(banner);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
        state = new Label(banner, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(state);
        convert = new Button(banner, SWT.PUSH);
        convert.setText("Import as Design");
        convert.setToolTipText("Write a design file beside this one, and open it");
        convert.addListener(SWT.Selection, event -> importAsDesign());
        var text = new Composite(frame, SWT.NONE);
        text.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        super.createPartControl(text);
        readAgain();
        UiThread.post(parent.getDisplay(), this::showResults);
    }

    /** The text editor calls this whenever the file is saved, reloaded or moved. */
    @Override
    protected void firePropertyChange(int property) {
        super.firePropertyChange(property);
        if (property == PROP_INPUT || property == PROP_DIRTY && !isDirty()) {
            readAgain();
        }
    }

    private void readAgain() {
        if (state != null
                && getEditorInput() instanceof IURIEditorInput input
                && "file".equals(input.getURI().getScheme())) {
            imported.read(Path.of(input.getURI()));
        }
    }

    private void showState() {
        if (!state.isDisposed()) {
            String kind = ForeignFileAssociation.importerFor(getEditorInput())
                    .map(DesignImporter::title)
                    .orElse("Design");
            String fault = imported.fault();
            state.setText(LegacyActionTools.escapeMnemonics(
                    fault.isEmpty() ? kind + ". Results shows the file as it is saved." : fault));
            (fault.isEmpty() ? Tone.PLAIN : Tone.ERROR).applyTo(state);
            convert.setEnabled(fault.isEmpty());
            state.requestLayout();
            adoptEncoding();
        }
    }

    /** Instruments write Latin-1 and the like. Read as UTF-8, their comments would be garbled by the next save. */
    private void adoptEncoding() {
        IEncodingSupport encoding = getAdapter(IEncodingSupport.class);
        String found = imported.charset().name();
        if (!isDirty() && !found.startsWith("UTF-") && !found.equals(encoding.getEncoding())) {
            encoding.setEncoding(found);
        }
    }

    private void showResults() {
        try {
            if (!state.isDisposed()
                    && PlatformUI.getWorkbench().getViewRegistry().find(RESULTS_VIEW) != null) {
                getSite().getPage().showView(RESULTS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (PartInitException e) {
            ILog.of(ForeignFileEditor.class).log(e.getStatus());
        }
    }

    private void importAsDesign() {
        try {
            if (getSite().getPage().saveEditor(this, true)) {
                LocalFiles.open(getSite().getPage(), imported.writeBeside());
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(),
                    convert.getText(),
                    "The design cannot be written: " + AtomicFiles.describe(e) + ".");
        } catch (DesignException e) {
            MessageDialog.openError(getSite().getShell(), convert.getText(), e.getMessage());
        }
    }
}
