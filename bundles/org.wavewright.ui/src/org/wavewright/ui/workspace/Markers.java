package org.wavewright.ui.workspace;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.wavewright.model.problem.Problem;

/** The faults of a file as entries of the Problems view. */
final class Markers {
    static final String TYPE = "org.wavewright.ui.problem";

    private Markers() {}

    static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    }

    static void add(IFile file, List<Problem> problems, int severity) throws CoreException {
        for (Problem problem : problems) {
            file.createMarker(TYPE, attributesOf(problem, file, severity));
        }
    }

    /** A fault in another file that this one reads keeps that file's name and line in its message. */
    private static Map<String, Object> attributesOf(Problem problem, IFile file, int severity) {
        boolean here = problem.file().isEmpty()
                || new File(problem.file()).equals(file.getLocation().toFile());
        var attributes = new HashMap<String, Object>();
        attributes.put(IMarker.SEVERITY, severity);
        attributes.put(IMarker.MESSAGE, here ? problem.message() : problem.toString());
        if (here && problem.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, problem.line());
        }
        EObject element = problem.element();
        if (here && element != null && element.eResource() != null) {
            String fragment = element.eResource().getURIFragment(element);
            attributes.put(
                    EValidator.URI_ATTRIBUTE,
                    URI.createPlatformResourceURI(file.getFullPath().toString(), true)
                            .appendFragment(fragment)
                            .toString());
        }
        return attributes;
    }
}
