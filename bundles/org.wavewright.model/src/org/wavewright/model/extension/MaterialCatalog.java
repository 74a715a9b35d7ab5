package org.wavewright.model.extension;

import java.net.URL;

/** Entries for the material library. A bundle contributes it as an OSGi service of this type. */
public interface MaterialCatalog {
    /**
     * A design file whose materials are the entries. They may give only quantities, and those may use no parameter but
     * the temperature. An entry with the kind and name of one of Wavewright's own is left out.
     */
    URL file();
}
