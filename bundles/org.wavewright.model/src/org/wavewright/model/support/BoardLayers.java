package org.wavewright.model.support;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.CopperFacing;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;

/** How the layers of a printed board relate to one another. A board is a stack-up that has a copper layer. */
public final class BoardLayers {
    private BoardLayers() {}

    public static boolean isBoard(Stackup stackup) {
        return stackup.getLayers().stream().anyMatch(CopperLayer.class::isInstance);
    }

    /** From the bottom upwards. */
    public static List<CopperLayer> copperOf(Stackup stackup) {
        return stackup.getLayers().stream()
                .filter(CopperLayer.class::isInstance)
                .map(CopperLayer.class::cast)
                .toList();
    }

    /** The copper layers that are meant to carry traces, from the bottom upwards; all of them if none is. */
    public static List<CopperLayer> supports(Stackup stackup) {
        List<CopperLayer> signal = copperOf(stackup).stream()
                .filter(copper -> copper.getRole() == CopperRole.SIGNAL)
                .toList();
        return signal.isEmpty() ? copperOf(stackup) : signal;
    }

    public static boolean isOuter(CopperLayer copper) {
        List<CrossSectionLayer> all = siblingsOf(copper);
        return all.get(0) == copper || all.get(all.size() - 1) == copper;
    }

    public static boolean facesUp(CopperLayer copper) {
        return isOuter(copper) ? siblingsOf(copper).get(0) != copper : copper.getFacing() == CopperFacing.UP;
    }

    /** The dielectric of a layer, which in a copper layer is what lies between the traces; null for air. */
    public static @Nullable Dielectric fillOf(CrossSectionLayer layer) {
        if (layer instanceof CopperLayer copper && copper.getDielectric() == null && !isOuter(copper)) {
            List<CrossSectionLayer> all = siblingsOf(copper);
            return all.get(all.indexOf(copper) + (facesUp(copper) ? 1 : -1)).getDielectric();
        }
        return layer.getDielectric();
    }

    /** Null for a perfect conductor. */
    public static @Nullable Conductor foilOf(CopperLayer copper) {
        return copper.getMetal() == null && copper.eContainer() instanceof Stackup stackup
                ? stackup.getMetal()
                : copper.getMetal();
    }

    /** @throws DesignException if a stack-up is a board that cannot be made */
    public static void check(Stackup stackup) {
        if (isBoard(stackup) && stackup.isCovered()) {
            throw DesignException.at(
                    stackup,
                    StackupPackage.Literals.STACKUP__COVERED,
                    "its planes are copper layers, so it takes no cover");
        }
        List<CrossSectionLayer> all = stackup.getLayers();
        for (int i = 1; i < all.size(); i++) {
            if (all.get(i) instanceof CopperLayer && all.get(i - 1) instanceof CopperLayer) {
                throw DesignException.at(
                        all.get(i),
                        null,
                        "it touches " + Labels.of(all.get(i - 1)) + "; put a dielectric between them");
            }
        }
    }

    private static List<CrossSectionLayer> siblingsOf(CopperLayer copper) {
        return copper.eContainer() instanceof Stackup stackup ? stackup.getLayers() : List.of(copper);
    }
}
