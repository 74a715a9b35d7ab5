package org.wavewright.editing;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.io.DesignResource;

/** A private copy of a design, to try a change on or to read in a job. It finds the same files beside it. */
public final class DesignCopies {
    private final EcoreUtil.Copier copier = new EcoreUtil.Copier();

    /** Copies the design that holds an analysis's structure. An analysis that is in no design joins the copy. */
    public DesignCopies(Analysis analysis) {
        Design design = copyDesign(analysis.getStructure());
        if (!copier.containsKey(analysis)) {
            design.getAnalyses().add((Analysis) copier.copy(analysis));
        }
        copier.copyReferences();
    }

    private DesignCopies() {}

    /** The counterpart of an object in a copy of its whole design. */
    public static <T extends EObject> T of(EObject original, Class<T> type) {
        var copies = new DesignCopies();
        copies.copyDesign(original);
        copies.copier.copyReferences();
        return copies.counterpart(original, type);
    }

    public <T extends EObject> T counterpart(EObject original, Class<T> type) {
        return type.cast(copier.get(original));
    }

    private Design copyDesign(EObject inDesign) {
        var design = (Design) copier.copy(Edits.designOf(inDesign));
        new DesignResource(inDesign.eResource().getURI()).getContents().add(design);
        return design;
    }
}
