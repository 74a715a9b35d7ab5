package org.wavewright.solver.planar.internal.mesh;

/** A height at which there is thin metal, or the span of a via between two such heights, the floor or the cover. */
public record Stratum(double low, double high) {
    public boolean isVia() {
        return high > low;
    }
}
