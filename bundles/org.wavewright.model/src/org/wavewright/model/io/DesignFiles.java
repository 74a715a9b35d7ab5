package org.wavewright.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.wavewright.model.Design;
import org.wavewright.model.problem.DesignException;

/** Reads and writes designs in one call. Whatever cannot be read gives a {@link DesignException}. */
public final class DesignFiles {
    /** The extension of a design file, without its dot. */
    public static final String EXTENSION = "wws";

    private DesignFiles() {}

    /** Reads a file. Errors name it as it is given here. */
    public static Design read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, uriOf(file));
        } catch (IOException e) {
            throw DesignException.inFile(file.toString(), 0, "cannot be read: " + AtomicFiles.reason(e));
        }
    }

    /** Reads a design that a bundle holds, such as a template. */
    public static Design read(URL url) {
        try (InputStream in = url.openStream()) {
            return read(in, URI.createURI(url.toString()));
        } catch (IOException e) {
            throw DesignException.inFile(url.toString(), 0, "cannot be read: " + AtomicFiles.reason(e));
        }
    }

    /** Reads a text as if it stood in the given file. */
    public static Design parse(String text, Path file) {
        return new DesignResource(uriOf(file)).loadText(text);
    }

    /** Gives a design that was built in memory a file: errors then name it, and the files it uses are found beside it. */
    public static Design locate(Design design, Path file) {
        new DesignResource(uriOf(file)).getContents().add(design);
        return design;
    }

    /** The text of a design as it would be saved. */
    public static String text(Design design) {
        return design.eResource() instanceof DesignResource resource
                ? resource.text()
                : DesignWriter.write(design, "\n");
    }

    /** Saves a design atomically. */
    public static void write(Design design, Path file) throws IOException {
        AtomicFiles.write(
                file,
                design.eResource() instanceof DesignResource resource
                        ? resource.bytes()
                        : text(design).getBytes(StandardCharsets.UTF_8));
    }

    /** The content of a design's file after a change, in the same encoding; the very same if it is no design or is not changed. */
    public static byte[] edited(byte[] content, Consumer<Design> change) {
        try {
            Design design = read(new ByteArrayInputStream(content), URI.createURI("unsaved"));
            String before = text(design);
            change.accept(design);
            return text(design).equals(before) ? content : ((DesignResource) design.eResource()).bytes();
        } catch (DesignException | IOException unreadable) {
            return content;
        }
    }

    private static URI uriOf(Path file) {
        return URI.createFileURI(file.toString());
    }

    private static Design read(InputStream in, URI uri) throws IOException {
        var resource = new DesignResource(uri);
        try {
            resource.load(in, null);
        } catch (IOException e) {
            if (e.getCause() instanceof DesignException unreadable) {
                throw unreadable;
            }
            throw e;
        }
        return resource.design().orElseThrow();
    }
}
