package org.wavewright.model.support;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Design;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupFactory;

/** Moves a cross-section between layers of its own and those of a stack-up. Its strips go with it. */
public final class StackupSharing {
    private StackupSharing() {}

    /** Makes a new stack-up of the cross-section's own layers, cover and metal. No result changes. */
    public static void share(CrossSection section, String name) {
        Stackup stackup = StackupFactory.eINSTANCE.createStackup();
        // It joins the design first, so that an editor records what is moved into it.
        ((Design) section.eContainer()).getStackups().add(stackup);
        stackup.setName(name);
        stackup.setCovered(section.isCovered());
        stackup.setMetal(section.getMetal());
        stackup.getLayers().addAll(List.copyOf(section.getLayers()));
        name(section, stackup);
    }

    /**
     * Puts a stack-up in place of the layers, cover and metal that a cross-section has. Each strip goes to the layer
     * with the name of its present one, or else to the one as far up the stack.
     */
    public static void join(CrossSection section, Stackup stackup) {
        moveStrips(section, stackup.getLayers());
        section.getLayers().clear();
        name(section, stackup);
    }

    /** Gives a cross-section a copy of what its stack-up holds, in place of that. No result changes. */
    public static void leave(CrossSection section) {
        if (!(section.getStackup() instanceof Stackup stackup)) {
            return;
        }
        // One that wrongly has both keeps its own.
        if (section.getLayers().isEmpty()) {
            section.getLayers().addAll(EcoreUtil.copyAll(stackup.getLayers()));
        }
        moveStrips(section, section.getLayers());
        section.setCovered(section.isCovered() || stackup.isCovered());
        section.setMetal(section.getMetal() == null ? stackup.getMetal() : section.getMetal());
        section.setStackup(null);
    }

    private static void name(CrossSection section, Stackup stackup) {
        section.setCovered(false);
        section.setMetal(null);
        section.setStackup(stackup);
    }

    private static void moveStrips(CrossSection section, List<CrossSectionLayer> layers) {
        for (CrossSectionStrip strip : section.getStrips()) {
            CrossSectionLayer old = strip.getOn();
            if (old != null && layers.isEmpty()) {
                strip.setOn(null);
            } else if (old != null) {
                int level = Math.max(0, Stackups.layersOf(section).indexOf(old));
                strip.setOn(
                        Labels.find(layers, Labels.nameOf(old)).orElse(layers.get(Math.min(level, layers.size() - 1))));
            }
        }
    }
}
