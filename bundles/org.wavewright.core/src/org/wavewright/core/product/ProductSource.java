package org.wavewright.core.product;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;

/**
 * A method that is ready to give a product. It holds no reference to the model.
 *
 * @param <R> the request, a record
 * @param <P> the product, a record that states its own error
 */
@FunctionalInterface
public interface ProductSource<R, P> {
    /**
     * @param tolerance the relative error to aim for
     * @throws NoSolutionException if there is no answer that the method can stand behind
     * @throws OperationCanceledException within a second of the monitor being cancelled
     */
    P solve(R request, double tolerance, IProgressMonitor monitor);

    /** Whether that takes a second or less. */
    default boolean isQuick(R request, double tolerance) {
        return true;
    }

    /** As {@link org.wavewright.core.Computation#costNotice}. */
    default Optional<String> costNotice(R request, double tolerance) {
        return Optional.empty();
    }
}
