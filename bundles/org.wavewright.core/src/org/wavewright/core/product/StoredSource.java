package org.wavewright.core.product;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;

/**
 * A source behind the store.
 *
 * @param <R> the request
 * @param <P> the product
 * @param inputs the key of all that the source has read, and of its method
 */
record StoredSource<R, P>(ProductSource<R, P> source, ContentKey inputs, Class<P> product)
        implements ProductSource<R, P> {
    @Override
    public P solve(R request, double tolerance, IProgressMonitor monitor) {
        return Store.shared()
                .get(
                        key(request, tolerance),
                        product,
                        monitor,
                        () -> Objects.requireNonNull(source.solve(request, tolerance, monitor)));
    }

    @Override
    public boolean isQuick(R request, double tolerance) {
        return source.isQuick(request, tolerance)
                || Store.shared().find(key(request, tolerance), product).isPresent();
    }

    @Override
    public Optional<String> costNotice(R request, double tolerance) {
        return source.costNotice(request, tolerance).filter(notice -> !isQuick(request, tolerance));
    }

    private ContentKey key(R request, double tolerance) {
        return inputs.and(product.getName(), Objects.requireNonNull(request), tolerance);
    }
}
