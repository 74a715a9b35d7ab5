package org.wavewright.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Design;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.SourceLines;

/**
 * A design file as an EMF resource. It reads and writes the same XML as EMF's own resources, but keeps comments, spacing
 * and encoding, knows the line of every value, and refuses to save over a file that it could not read.
 */
public final class DesignResource extends ResourceImpl {
    /** In bytes; a thousand times a large real design. */
    private static final int LARGEST = 64 << 20;

    private DecodedText source = new DecodedText("", StandardCharsets.UTF_8, false);
    private List<Problem> problems = List.of();

    /** An empty resource for the file at this address. */
    public DesignResource(URI uri) {
        super(uri);
    }

    /** The design; nothing if the file could not be read. */
    public Optional<Design> design() {
        return !getContents().isEmpty() && getContents().get(0) instanceof Design design
                ? Optional.of(design)
                : Optional.empty();
    }

    /** Why the file could not be read; empty if it could. */
    public List<Problem> problems() {
        return problems;
    }

    /** The text that was last read, with its encoding. */
    public DecodedText source() {
        return source;
    }

    /**
     * Replaces the content by what a text says, keeping the encoding for the next save.
     *
     * @throws DesignException if the text is no design; the resource is then empty
     */
    public Design loadText(String text) {
        source = new DecodedText(text, source.charset(), source.byteOrderMark());
        getContents().clear();
        try {
            Design design = DesignReader.read(SourceLines.fileOf(getURI()), text);
            problems = List.of();
            getContents().add(design);
            return design;
        } catch (DesignException e) {
            problems = e.problems();
            throw e;
        }
    }

    /** The text that a save would write. */
    public String text() {
        return design().map(design -> DesignWriter.write(design, source.text().contains("\r\n") ? "\r\n" : "\n"))
                .orElse(source.text());
    }

    /** The bytes that a save would write. */
    public byte[] bytes() throws IOException {
        if (design().isEmpty()) {
            throw new IOException("the design could not be read, so it is not saved");
        }
        return source.encodeXml(text());
    }

    @Override
    @NonNullByDefault({})
    public String getURIFragment(EObject object) {
        return Fragments.of(object);
    }

    @Override
    @NonNullByDefault({})
    public EObject getEObject(String fragment) {
        Optional<EObject> found = design().flatMap(design -> Fragments.find(design, fragment));
        return found.isPresent() ? found.get() : null;
    }

    /** The content is complete before the file is touched, and a local file is replaced atomically. In a workspace, its local history keeps the old content. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        byte[] bytes = bytes();
        if (getURI().isFile()) {
            AtomicFiles.write(Path.of(getURI().toFileString()), bytes);
        } else if (getURI().isPlatformResource() && EcorePlugin.getWorkspaceRoot() != null) {
            WorkspaceFiles.write(getURI(), bytes);
        } else {
            super.save(options);
            return;
        }
        setTimeStamp(FileReference.homeOf(design().orElseThrow()).toFile().lastModified());
        setModified(false);
    }

    @Override
    @NonNullByDefault({})
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    @Override
    @NonNullByDefault({})
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        try {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw DesignException.inFile(
                        SourceLines.fileOf(getURI()), 0, "a design may have at most " + (LARGEST >> 20) + " MB");
            }
            source = DecodedText.of(bytes);
            loadText(source.text());
        } catch (DesignException e) {
            problems = e.problems();
            throw new IOException(e.getMessage(), e);
        }
    }
}
