package org.wavewright.model.extension;

import java.net.URL;
import org.eclipse.emf.ecore.EPackage;

/** A package of types that extend Wavewright's. A bundle contributes it as an OSGi service of this type. */
public interface ModelExtension {
    /** The package; the same one on every call. Its namespace is written into design files, so it must not change. */
    EPackage ePackage();

    /**
     * Reads a package from an Ecore file, so that no code need be generated. The file refers to Wavewright's types as
     * in {@code urn:wavewright:model:1#//Structure}. Its classes may extend {@code Structure}, {@code Settings},
     * {@code Medium}, {@code Element} or any class that is not abstract.
     *
     * @throws IllegalArgumentException if the file cannot be read, is no valid package or names an unknown type
     */
    static EPackage load(URL ecore) {
        return EcoreFile.load(ecore);
    }
}
