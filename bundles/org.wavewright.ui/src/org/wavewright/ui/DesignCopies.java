package org.wavewright.ui;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.editing.Edits;
import org.wavewright.model.io.DesignResource;

/** Private copies of a design, to try a change on or to read in a job. */
public final class DesignCopies {
    private DesignCopies() {}

    /** The counterpart of an object in a copy of its whole design, which finds the same files beside it. */
    public static <T extends EObject> T of(EObject original, Class<T> type) {
        var copier = new EcoreUtil.Copier();
        EObject design = copier.copy(Edits.designOf(original));
        copier.copyReferences();
        new DesignResource(original.eResource().getURI()).getContents().add(design);
        return type.cast(copier.get(original));
    }
}
