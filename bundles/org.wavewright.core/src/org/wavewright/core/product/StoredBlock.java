package org.wavewright.core.product;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;

/**
 * A block behind the store. Two are equal if they have the same inputs, whatever they are called.
 *
 * @param inputs the key of all that the source has read, and of its method and tolerance
 */
public record StoredBlock(BlockSource source, ContentKey inputs, OptionalDouble tolerance) implements BlockSource {
    @Override
    public int ports() {
        return source.ports();
    }

    @Override
    public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
        return Store.shared()
                .get(
                        inputs.and(BlockResponse.class.getName(), frequencies),
                        BlockResponse.class,
                        monitor,
                        () -> source.solve(frequencies, monitor));
    }

    @Override
    public boolean boundsScattering() {
        return source.boundsScattering();
    }

    @Override
    public boolean isQuick() {
        return source.isQuick();
    }

    @Override
    public Optional<String> costNotice(int frequencies) {
        return source.costNotice(frequencies).map(cost -> isWorthInterpolating() ? "at most " + cost : cost);
    }

    @Override
    public List<String> omissions() {
        return source.omissions();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredBlock block && inputs.equals(block.inputs);
    }

    @Override
    public int hashCode() {
        return inputs.hashCode();
    }

    boolean isWorthInterpolating() {
        return source instanceof BandSource band && band.isWorthInterpolating();
    }
}
