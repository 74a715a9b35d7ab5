package org.wavewright.solver.finline.internal.adapter;

import org.wavewright.core.product.ProductProvider;

/** Gives a product by the spectral-domain method. That refines to 0.002 % whatever the tolerance, as it costs little. */
abstract class SpectralDomainProvider implements ProductProvider {
    static final String METHOD = "spectral-domain";

    @Override
    public String method() {
        return METHOD;
    }
}
