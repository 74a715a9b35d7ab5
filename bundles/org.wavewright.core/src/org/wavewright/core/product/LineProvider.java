package org.wavewright.core.product;

import org.wavewright.physics.shape.SectionShapes;

/** Gives the parameters and modes of cross-sections. A bundle contributes it as an OSGi service of this type. */
public interface LineProvider extends ProductProvider {
    /** The usual tolerance, 0.1 %. */
    double DEFAULT_TOLERANCE = 1e-3;

    /** The tightest tolerance that may be asked for. */
    double TIGHTEST_TOLERANCE = 1e-5;

    /** The loosest tolerance that may be asked for. */
    double LOOSEST_TOLERANCE = 0.1;

    /** The most conductors, signal and ground together, that one cross-section may have. */
    int MOST_CONDUCTORS = 200;

    /**
     * Checks the shapes, in milliseconds.
     *
     * @throws IllegalArgumentException naming the region, if they cannot lie as given or the method does not take them
     */
    ProductSource<LineParameters.Request, LineParameters> prepare(SectionShapes shapes);
}
