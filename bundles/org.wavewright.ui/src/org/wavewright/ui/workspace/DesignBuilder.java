package org.wavewright.ui.workspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.measure.MissingMeasurements;
import org.wavewright.core.run.Designs;
import org.wavewright.model.Design;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.FileAttributes;
import org.wavewright.model.values.Values;

/** Checks the designs, netlists and Touchstone files that have changed, and those that may read a changed file. */
public final class DesignBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.wavewright.ui.builder";

    /** Files known to read no other. After a restart none is known, which costs one more check of each. */
    private final Set<IFile> selfContained = new HashSet<>();

    @Override
    @NonNullByDefault({})
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        var due = new ArrayList<IFile>();
        getProject().accept(resource -> {
            if (resource instanceof IFile file && isCheckable(file) && (delta == null || isAffected(file, delta))) {
                due.add(file);
            }
            return !resource.isDerived();
        });
        SubMonitor progress = SubMonitor.convert(monitor, "Checking designs", due.size());
        for (IFile file : due) {
            progress.split(1);
            var warnings = new ArrayList<Problem>();
            List<Problem> errors = check(file, warnings);
            Markers.clear(file);
            Markers.add(file, errors, IMarker.SEVERITY_ERROR);
            Markers.add(file, warnings, IMarker.SEVERITY_WARNING);
        }
        return null;
    }

    @Override
    protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
        Markers.clear(getProject());
    }

    private boolean isAffected(IFile file, IResourceDelta delta) {
        return !selfContained.contains(file) || delta.findMember(file.getProjectRelativePath()) != null;
    }

    private static boolean isCheckable(IFile file) {
        return file.getLocation() != null
                && (DesignFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension())
                        || Designs.importerFor(file.getLocation().toPath()).isPresent());
    }

    private List<Problem> check(IFile file, List<Problem> warnings) {
        selfContained.remove(file);
        try {
            Design design = Designs.open(file.getLocation().toPath());
            if (!readsOtherFiles(design, file)) {
                selfContained.add(file);
            }
            warnings.addAll(MissingMeasurements.of(design));
            return Designs.check(Values.of(design));
        } catch (DesignException unreadable) {
            return unreadable.problems();
        } catch (RuntimeException | LinkageError crash) {
            ILog.of(DesignBuilder.class).error(file.getFullPath() + " could not be checked", crash);
            return List.of(Problem.inFile("", 0, "the file could not be checked: " + crash));
        }
    }

    /** An imported Touchstone file names only itself. */
    private static boolean readsOtherFiles(Design design, IFile own) {
        for (Iterator<EObject> objects = design.eAllContents(); objects.hasNext(); ) {
            EObject object = objects.next();
            if (FileAttributes.of(object)
                    .filter(file -> object.eIsSet(file) && !own.getName().equals(object.eGet(file)))
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }
}
