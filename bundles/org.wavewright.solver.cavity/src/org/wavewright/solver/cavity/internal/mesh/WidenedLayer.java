package org.wavewright.solver.cavity.internal.mesh;

import java.util.Arrays;

/**
 * A thin layer whose cells are widened at the cost of its neighbours, so that it does not set the time step. The cells
 * hold the mean of what truly lies there. What is added falls as the square of the division of the mesh, so
 * extrapolation takes its effect out again, with that of dispersion.
 */
final class WidenedLayer {
    /** The most that is taken from the neighbours on the first mesh, as a fraction of the nearer. */
    private static final double OF_ROOM = 0.25;

    /** The most that a cell is widened on the first mesh, as a fraction of the cells beside it. */
    private static final double OF_CELL = 0.8;

    /** The fraction of the neighbour where that moves metal, which has an effect of the first order. */
    private static final double OF_ROOM_WITH_METAL = 0.12;

    /** The most that a dense film is spread on the first mesh, in decay lengths of the wave that clings to it. */
    private static final double OF_DECAY = 0.25;

    private final ThinLayer layer;
    private final int cellsPerLayer;

    /** The place that does not move, counted in cells from the low side. */
    private final double anchor;

    private final double addedAtFirst;

    /** Such a cell is right to the second order in its size, so it may shrink as slowly as the others. */
    private final boolean isCentredOffset;

    /**
     * @param cellSize that of the first mesh beside the layer, in metres
     * @param wavenumber in vacuum, at the highest frequency of interest, in 1/m
     */
    WidenedLayer(ThinLayer layer, double cellSize, double wavenumber) {
        this.layer = layer;
        int[] metal = layer.content().metalPlanes();
        cellsPerLayer = layer.isLoneFilm() && !layer.isAtEnd() ? 2 : 1;
        if (layer.isAtEnd()) {
            anchor = layer.low() == 0 ? 0 : cells();
        } else {
            anchor = Arrays.stream(metal)
                    .map(plane -> plane - layer.low())
                    .average()
                    .orElse(cells() / 2.0);
        }
        double total = Math.min(
                layer.room() * (metal.length > 1 ? OF_ROOM_WITH_METAL : OF_ROOM),
                OF_DECAY * (metal.length == 0 ? 1 : 0.5) / layer.decay(wavenumber));
        addedAtFirst = Math.min(OF_CELL * cellSize, total / cells());
        isCentredOffset = metal.length == 0 && cells() == 1 && !layer.content().hasFilm();
    }

    /**
     * A member of the family of meshes.
     *
     * @param fineness how many times finer it is than the first
     * @param reach how far a wave travels in its time step, in metres
     */
    record Member(double fineness, double reach) {}

    ThinLayer layer() {
        return layer;
    }

    int cellsPerLayer() {
        return cellsPerLayer;
    }

    /** Returns how far one of its planes is moved. */
    double shift(int plane, Member member) {
        return ((plane - layer.low()) * cellsPerLayer - anchor) * added(member);
    }

    /** Returns the size of the cells in one of its layers of blocks. */
    double cellSize(int index, Member member) {
        return layer.blocks().length(layer.axis(), index) / cellsPerLayer + added(member);
    }

    Padding padding(int index, int cell, Member member) {
        double share = added(member) / cellSize(index, member);
        double below = Math.max(0, Math.min(1, anchor - (index - layer.low()) * cellsPerLayer - cell));
        return new Padding(layer.low() - 1, below * share, layer.high(), (1 - below) * share);
    }

    /**
     * Returns the relative error in frequency from dispersion in its cells, roughly. It falls faster than the terms
     * that extrapolation removes, and so upsets it.
     *
     * @param wavenumber in its neighbours, in 1/m
     */
    double dispersion(double wavenumber, double fineness) {
        double size = isCentredOffset ? 0 : addedAtFirst / (fineness * fineness);
        return Math.pow(wavenumber * size, 2) / 12 * cells() * size / layer.room();
    }

    private double added(Member member) {
        double fineness = member.fineness();
        if (isCentredOffset) {
            return Math.hypot(layer.thickness(), addedAtFirst / fineness) - layer.thickness();
        }
        double added = addedAtFirst / (fineness * fineness);
        if (!layer.isLoneFilm()) {
            return added;
        }
        // A node of size s holds its charge as if at (3 s - reach) / 4 from the film's middle. Half a film of thickness
        // h does so at 2 h / 3. The two then differ only by a term that extrapolation removes.
        return Math.max(0, added + member.reach() / 3 - layer.thickness() / cellsPerLayer / 9);
    }

    private int cells() {
        return cellsPerLayer * (layer.high() - layer.low());
    }
}
