package org.wavewright.ui.wizard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.model.Design;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.ui.workspace.Examples;

/** Copies the examples into the workspace and opens the chosen one. */
public final class ExamplesWizard extends CreationWizard {
    private final List<Path> files = new ArrayList<>();
    private int chosen;

    public ExamplesWizard() {
        super("Examples");
        addPage(new ChoicePage());
    }

    @Override
    Creation creation() {
        Path file = files.get(chosen);
        return () -> Examples.copyAll(file);
    }

    private final class ChoicePage extends WizardPage {
        ChoicePage() {
            super("examples", "Examples", null);
            setDescription("All are copied into the project Examples, and the one that you choose is opened.");
        }

        @Override
        @NonNullByDefault({})
        public void createControl(Composite parent) {
            var gallery = new Gallery(parent, read());
            gallery.onChoice(index -> chosen = index);
            setPageComplete(!files.isEmpty());
            setControl(gallery);
        }

        private List<Design> read() {
            var designs = new ArrayList<Design>();
            try {
                for (Path file : Examples.designs()) {
                    designs.add(DesignFiles.read(file));
                    files.add(file);
                }
            } catch (IOException e) {
                setErrorMessage(
                        "The folder 'examples' of the installation cannot be read: " + AtomicFiles.describe(e) + ".");
            } catch (DesignException e) {
                setErrorMessage(e.getMessage());
            }
            return designs;
        }
    }
}
