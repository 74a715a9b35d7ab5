package org.wavewright.ui.results.internal.view;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.wavewright.editing.Edits;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.InputFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.ui.LocalFiles;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.internal.run.Runner;

/** Asks where an export is to go, and writes it there in a job. */
final class Exporter {
    private Exporter() {}

    static void ask(Shell shell, Export export, Runner runner) {
        if (!runner.isUpToDate()
                && !MessageDialog.openQuestion(
                        shell,
                        "Export",
                        "The design has changed since these results were computed. Export them anyway?")) {
            return;
        }
        InputFiles inputs = new InputFiles().add(Edits.designOf(runner.subject()));
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export " + export.label());
        dialog.setOverwrite(true);
        Optional<File> design = fileOf(runner.subject());
        design.map(File::getParent).ifPresent(dialog::setFilterPath);
        dialog.setFileName(suggestedName(design.map(File::getName).orElse(""), export.fileName()));
        String chosen = dialog.open();
        if (chosen != null) {
            Job.create("Exporting " + chosen, (IJobFunction) monitor -> write(export, Path.of(chosen), inputs))
                    .schedule();
        }
    }

    static IStatus write(Export export, Path file, InputFiles inputs) {
        Optional<String> role = inputs.roleOf(file);
        if (role.isPresent()) {
            return Status.error(file + " is " + role.get() + ", so it is not overwritten. Export under another name.");
        }
        try {
            AtomicFiles.write(file, export.content().bytes());
            LocalFiles.refresh(file);
            return Status.OK_STATUS;
        } catch (IOException e) {
            return Status.error(file + " cannot be written: " + AtomicFiles.reason(e) + ".");
        } catch (DesignException e) {
            return Status.error(file + " is not written: " + e.getMessage());
        }
    }

    /** Led by the design's name, since the designs of a folder often have analyses of the same name. No word comes twice. */
    static String suggestedName(String designFile, String exportFile) {
        int dot = exportFile.lastIndexOf('.') < 0 ? exportFile.length() : exportFile.lastIndexOf('.');
        String words = designFile.replaceFirst("\\.[^.]*$", "") + "_" + exportFile.substring(0, dot);
        return Stream.of(words.split("[^\\p{L}\\p{M}\\p{N}-]+"))
                        .filter(word -> !word.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("_"))
                + exportFile.substring(dot);
    }

    private static Optional<File> fileOf(EObject object) {
        return Optional.ofNullable(object.eResource())
                .map(resource -> CommonPlugin.resolve(resource.getURI()).toFileString())
                .map(File::new);
    }
}
