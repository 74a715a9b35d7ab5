package org.wavewright.studies;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.core.Solver;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.io.DesignResource;
import org.wavewright.model.support.FileAttributes;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.SourceLines;
import org.wavewright.model.values.Values;

/**
 * A private copy of a design with one study, which can be solved at any parameter values while the original is edited.
 *
 * @param values of the copy, whose parameters hold the expressions that were in force
 */
record Snapshot(Study study, Values values) {
    static Snapshot of(Study study, Values values) {
        var copier = new EcoreUtil.Copier();
        var design = (Design) copier.copy(values.design());
        var copy = (Study) (copier.containsKey(study) ? copier.get(study) : copier.copy(study));
        copier.copyReferences();
        copier.forEach((original, duplicate) -> {
            SourceLines.set(duplicate, SourceLines.of(original, null));
            if (original instanceof Parameter parameter) {
                ((Parameter) duplicate).setValue(values.expression(parameter));
            } else if (duplicate instanceof Element element) {
                element.setPosition(null);
            }
        });
        design.getStudies().clear();
        design.getStudies().add(copy);
        Resource resource = values.design().eResource();
        if (resource != null) {
            new DesignResource(resource.getURI()).getContents().add(design);
        }
        return new Snapshot(copy, Values.of(design));
    }

    /** Names the journal, which so holds only the points of these inputs and these builds. */
    String fingerprint(Solver solver) {
        return ResolvedInputs.of(study, values).key(solver.getClass()).digest();
    }

    /** The design as a text that can be opened from any folder. */
    String portableText() {
        var copier = new EcoreUtil.Copier();
        var design = (Design) copier.copy(values.design());
        copier.copyReferences();
        files().forEach((owner, file) -> Objects.requireNonNull(copier.get(owner))
                .eSet(
                        FileAttributes.of(owner).orElseThrow(),
                        file.toAbsolutePath().toString()));
        return DesignFiles.text(design);
    }

    private Map<EObject, Path> files() {
        var files = new LinkedHashMap<EObject, Path>();
        FileReference.allIn(values.design()).forEach(reference -> files.put(reference.owner(), reference.file()));
        return files;
    }
}
