package org.wavewright.model.support;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * The place where a design names a file that it reads.
 *
 * @param name as it is given there: absolute, or relative to the design's file
 */
public record FileReference(EObject owner, EAttribute attribute, Path name) {
    /** That of an object, if it has one that could be a file's name. */
    public static Optional<FileReference> of(EObject owner) {
        Optional<EAttribute> attribute = FileAttributes.of(owner);
        try {
            return attribute.isPresent() && owner.eGet(attribute.get()) instanceof String text && !text.isBlank()
                    ? Optional.of(new FileReference(
                            owner, attribute.get(), Path.of(text.strip().replace('\\', '/'))))
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Those of all that an object holds. */
    public static List<FileReference> allIn(EObject root) {
        var references = new ArrayList<FileReference>();
        root.eAllContents().forEachRemaining(object -> of(object).ifPresent(references::add));
        return references;
    }

    /** The file on disk that holds an object; an empty path if it is in none. */
    public static Path homeOf(EObject object) {
        Resource resource = object.eResource();
        URI uri = resource == null ? null : resource.getURI();
        if (uri != null && uri.isPlatform()) {
            uri = CommonPlugin.resolve(uri);
        }
        return Path.of(uri == null || uri.scheme() != null && !uri.isFile() ? "" : SourceLines.fileOf(uri));
    }

    /** Renames the files of a design that was in one file, so that it finds them from another. */
    public static void rebase(EObject design, Path from, Path to) {
        for (FileReference reference : allIn(design)) {
            reference.pointAt(from.resolveSibling(reference.name), to);
        }
    }

    /** The file, which need not exist. */
    public Path file() {
        return homeOf(owner).resolveSibling(name);
    }

    public boolean isMissing() {
        return !Files.isRegularFile(file());
    }

    /** Names a file as the design in {@code home} must, unless it does so already. An absolute name stays absolute. */
    public void pointAt(Path file, Path home) {
        if (!FilePaths.real(home.resolveSibling(name)).equals(FilePaths.real(file))) {
            owner.eSet(
                    attribute,
                    name.isAbsolute() ? file.toString() : FilePaths.nameFrom(FilePaths.folderOf(home), file));
        }
    }
}
