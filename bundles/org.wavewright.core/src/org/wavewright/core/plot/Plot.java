package org.wavewright.core.plot;

/** A picture that a solver suggests for its result. */
public sealed interface Plot permits LinePlot, SmithPlot, MapPlot, PhasorPlot {
    /** For programs and file names. Plots of the same name from different analyses can be laid over each other. */
    String name();

    /** For people. */
    String title();
}
