package org.wavewright.core.block;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** What a block adds to its structure. A setting that the user gives and the provider does not read is an error. */
public final class BlockSettings {
    private final EObject user;
    private final OptionalDouble tolerance;
    private final Values values;
    private final Set<EAttribute> read = new HashSet<>();

    BlockSettings(EObject user, OptionalDouble tolerance, Values values) {
        this.user = user;
        this.tolerance = tolerance;
        this.values = values;
    }

    /**
     * The length of line, in metres.
     *
     * @throws DesignException if the block gives none
     */
    public double length() {
        return required(Literals.STRUCTURE_BLOCK__LENGTH);
    }

    /**
     * The number of conductors.
     *
     * @throws DesignException if the block gives none
     */
    public int conductors() {
        return (int) Math.round(required(Literals.STRUCTURE_BLOCK__CONDUCTORS));
    }

    /** The number of conductors, or the structure's own if the block gives none. */
    public int conductorsOr(int own) {
        return isGiven(Literals.STRUCTURE_BLOCK__CONDUCTORS) ? conductors() : own;
    }

    /** The relative error to aim for: the analysis's, brought within what the method can do, or else the usual one. */
    public double tolerance(double usual, double tightest, double loosest) {
        return Math.max(tightest, Math.min(loosest, tolerance.orElse(usual)));
    }

    /** A fault of the block, such as too many conductors, for the provider to throw. */
    public DesignException fault(String message) {
        return DesignException.at(user, null, message);
    }

    void refuseUnread(Structure structure) {
        for (EAttribute setting : List.of(Literals.STRUCTURE_BLOCK__LENGTH, Literals.STRUCTURE_BLOCK__CONDUCTORS)) {
            if (isGiven(setting) && !read.contains(setting)) {
                throw DesignException.at(
                        user, setting, Labels.of(structure) + " takes no " + setting.getName() + "; leave it out");
            }
        }
    }

    private boolean isGiven(EAttribute setting) {
        return user instanceof StructureBlock && values.has(user, setting);
    }

    private double required(EAttribute setting) {
        if (!(user instanceof StructureBlock)) {
            throw fault("its structure needs the " + setting.getName() + " of a block; put that block in a circuit");
        }
        read.add(setting);
        return values.get(user, setting);
    }
}
