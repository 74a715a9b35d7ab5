package org.wavewright.diagram.targets;

import org.wavewright.model.Analysis;

/**
 * A value that a result should take, and for which a dimension can be solved.
 *
 * @param label for a menu, after "Solve w for", such as "50 Ω"
 * @param analysis what is solved: one of the design's, or a new one that is in no design and names its structure
 * @param quantity as in a goal: a key figure, or a cell such as {@code impedance_ohm[mode=odd]}
 * @param value an expression, such as "50 ohm"; it may use the design's parameters
 */
public record Target(String label, Analysis analysis, String quantity, String value) {}
