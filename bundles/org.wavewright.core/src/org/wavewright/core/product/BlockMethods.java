package org.wavewright.core.product;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;

/** The providers of a structure's network, and the one that a block asks for. */
public final class BlockMethods {
    private BlockMethods() {}

    public static List<BlockProvider> forType(EClass type) {
        return Services.forType(BlockProvider.class, BlockProvider::structureType, type);
    }

    /**
     * @param user the block or termination that names a structure by this reference
     * @throws DesignException if no installed method gives its network
     */
    public static BlockProvider of(EObject user, EReference reference, Values values) {
        Structure structure = values.target(user, reference, Structure.class);
        List<BlockProvider> providers = forType(structure.eClass());
        String method = user instanceof StructureBlock block
                ? Objects.requireNonNullElse(block.getMethod(), "").strip()
                : "";
        return Methods.choose(providers, method)
                .orElseThrow(() -> providers.isEmpty()
                        ? DesignException.at(
                                user, reference, "no installed solver gives a network for " + Labels.of(structure))
                        : DesignException.at(
                                user,
                                Literals.STRUCTURE_BLOCK__METHOD,
                                Methods.missing(providers, method, Network.class)));
    }
}
