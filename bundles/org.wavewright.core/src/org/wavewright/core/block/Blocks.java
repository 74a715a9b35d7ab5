package org.wavewright.core.block;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.core.product.BlockMethods;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** The installed {@link BlockProvider}s. */
public final class Blocks {
    private Blocks() {}

    /** Whether structures of this type can be blocks. */
    public static boolean canBeBlock(EClass type) {
        return !BlockMethods.forType(type).isEmpty();
    }

    /**
     * Prepares the structure of a block.
     *
     * @throws DesignException if it gives no network, or its input is wrong
     */
    public static BlockSource prepare(StructureBlock block, Values values) {
        return prepare(block, Literals.STRUCTURE_BLOCK__STRUCTURE, values);
    }

    static BlockSource prepare(EObject user, EReference reference, Values values) {
        return prepare(user, reference, BlockMethods.of(user, reference, values), OptionalDouble.empty(), values);
    }

    /**
     * Prepares a structure with one of its providers.
     *
     * @param user the block or termination that names the structure by this reference
     * @param tolerance the relative error to aim for, or none for the provider's usual one
     * @throws DesignException if the input is wrong
     */
    public static BlockSource prepare(
            EObject user, EReference reference, BlockProvider provider, OptionalDouble tolerance, Values values) {
        Structure structure = values.target(user, reference, Structure.class);
        var settings = new BlockSettings(user, tolerance, values);
        try {
            BlockSource source = provider.prepare(structure, settings, values);
            settings.refuseUnread(structure);
            return source;
        } catch (IllegalArgumentException e) {
            throw DesignException.at(user, reference, String.valueOf(e.getMessage()));
        }
    }
}
