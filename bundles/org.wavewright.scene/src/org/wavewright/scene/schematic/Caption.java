package org.wavewright.scene.schematic;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.scene.Rect;

/**
 * A text beside a symbol.
 *
 * @param feature what it shows of the symbol's element: the name, a value or a reference
 */
public record Caption(Rect box, String text, EStructuralFeature feature) {}
