package org.wavewright.model.support;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.BoardLine;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupFactory;

/** Moves a layered structure between layers of its own and those of a stack-up. What stands on them goes with it. */
public final class StackupSharing {
    private StackupSharing() {}

    /** Makes a new stack-up of the structure's own layers, cover and metal. No result changes. */
    public static void share(Structure structure, String name) {
        Stackup stackup = StackupFactory.eINSTANCE.createStackup();
        // It joins the design first, so that an editor records what is moved into it.
        ((Design) structure.eContainer()).getStackups().add(stackup);
        stackup.setName(name);
        stackup.setCovered(Stackups.isCovered(structure));
        stackup.setMetal(Stackups.metalOf(structure));
        stackup.getLayers().addAll(List.copyOf(Stackups.ownLayers(structure)));
        name(structure, stackup);
    }

    /**
     * Puts a stack-up in place of the layers, cover and metal that a structure has. Each part goes to the layer with
     * the name of its present one, or else to the one as far up the stack.
     */
    public static void join(Structure structure, Stackup stackup) {
        moveParts(
                structure,
                BoardLayers.isBoard(stackup) ? List.copyOf(BoardLayers.supports(stackup)) : stackup.getLayers());
        if (structure instanceof BoardLine line) {
            List<String> cleared = Labels.namesOf(line.getCutOut());
            line.getCutOut().clear();
            cleared.forEach(
                    name -> Labels.find(BoardLayers.copperOf(stackup), name).ifPresent(line.getCutOut()::add));
        }
        Stackups.ownLayers(structure).clear();
        name(structure, stackup);
    }

    /**
     * Gives a structure a copy of what its stack-up holds, in place of that. No result changes.
     *
     * @throws DesignException for a printed board, which own layers cannot describe
     */
    public static void leave(Structure structure) {
        if (!(Stackups.holderOf(structure) instanceof Stackup stackup)) {
            return;
        }
        if (BoardLayers.isBoard(stackup)) {
            throw DesignException.of(Labels.of(structure) + " takes its copper from " + Labels.of(stackup)
                    + "; delete it first, or move it to another stack-up");
        }
        // One that wrongly has both keeps its own.
        List<CrossSectionLayer> own = Stackups.ownLayers(structure);
        if (own.isEmpty()) {
            own.addAll(EcoreUtil.copyAll(stackup.getLayers()));
        }
        moveParts(structure, own);
        Stackups.set(structure, Stackups.STACKUP, null);
        Stackups.setCovered(structure, Stackups.isCovered(structure) || stackup.isCovered());
        if (Stackups.metalOf(structure) == null) {
            Stackups.set(structure, Stackups.METAL, stackup.getMetal());
        }
    }

    private static void name(Structure structure, Stackup stackup) {
        Stackups.set(structure, Stackups.COVERED, false);
        Stackups.set(structure, Stackups.METAL, null);
        Stackups.set(structure, Stackups.STACKUP, stackup);
    }

    private static void moveParts(Structure structure, List<CrossSectionLayer> layers) {
        for (EObject part : structure.eContents()) {
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (part.eGet(reference) instanceof CrossSectionLayer old) {
                    int level = Math.max(0, Stackups.layersOf(structure).indexOf(old));
                    part.eSet(
                            reference,
                            layers.isEmpty()
                                    ? null
                                    : Labels.find(layers, Labels.nameOf(old))
                                            .orElse(layers.get(Math.min(level, layers.size() - 1))));
                }
            }
        }
    }
}
