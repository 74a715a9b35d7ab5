package org.wavewright.ui.foreign;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.wavewright.core.DesignImporter;
import org.wavewright.core.run.Designs;

/** Opens in {@link ForeignFileEditor} whatever an installed importer reads: by its content, where the file is known. */
@NonNullByDefault({})
public final class ForeignFileAssociation implements IEditorAssociationOverride {
    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
        return withFirst(editorFor(importerFor(input)), editors);
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String fileName, IContentType type, IEditorDescriptor[] editors) {
        return withFirst(editorFor(Designs.importerFor(fileName)), editors);
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor editor) {
        return editorFor(importerFor(input)).orElse(editor);
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String fileName, IContentType type, IEditorDescriptor editor) {
        return editorFor(Designs.importerFor(fileName)).orElse(editor);
    }

    static Optional<DesignImporter> importerFor(IEditorInput input) {
        URI location = input instanceof IURIEditorInput located ? located.getURI() : null;
        return location != null && "file".equals(location.getScheme())
                ? Designs.importerFor(Path.of(location))
                : Designs.importerFor(input.getName());
    }

    private static IEditorDescriptor[] withFirst(Optional<IEditorDescriptor> first, IEditorDescriptor[] editors) {
        return Stream.concat(first.stream(), Stream.of(editors)).distinct().toArray(IEditorDescriptor[]::new);
    }

    private static Optional<IEditorDescriptor> editorFor(Optional<DesignImporter> importer) {
        return importer.map(
                found -> PlatformUI.getWorkbench().getEditorRegistry().findEditor(ForeignFileEditor.ID));
    }
}
