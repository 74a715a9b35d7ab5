package org.wavewright.solver.planar.internal.medium;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/**
 * A stack of layers, with the heights at which currents flow or fields are wanted.
 *
 * <p>A current has three parts: J, along the levels; w, up a via and the same at all its heights; and q, the divergence
 * of both on each level. Four kinds of kernel give the reaction of two currents,
 *
 * <pre>Z = jω [gA J'·J + gV w'w + gM (q'w + w'q)] + gφ q'q / jω.</pre>
 *
 * Each depends on the transverse wavenumber kt alone, and is g(ρ) = ∫ g J0(kt ρ) kt dkt / 2π in space. On any level the
 * horizontal field is −jω gA J − ∇φ, with φ = −gφ q / jω − jω gM w.
 */
public final class LayeredMedium {
    /** Heights that differ by less than this share of the stack's are the same. */
    private static final double SAME_HEIGHT = 1e-9;

    private final LayerStack stack;

    /** The floor, the interfaces, the levels and the ends of the vias, ascending. A slab lies between each two. */
    final double[] nodes;

    final int[] levelNodes;
    final int[] viaBottoms;
    final int[] viaTops;

    /**
     * @param levels heights in metres, which may lie inside a layer or above an open top
     * @param vias the heights between which vertical currents flow
     */
    public LayeredMedium(LayerStack stack, double[] levels, List<Span> vias) {
        this.stack = stack;
        List<Double> heights = new ArrayList<>();
        for (int count = 0; count <= stack.layers().size(); count++) {
            heights.add(stack.heightOf(count));
        }
        for (double level : levels) {
            insert(heights, level);
        }
        for (Span via : vias) {
            insert(heights, via.low());
            insert(heights, via.high());
        }
        nodes = heights.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        levelNodes = new int[levels.length];
        for (int level = 0; level < levels.length; level++) {
            levelNodes[level] = nodeAt(levels[level]);
        }
        viaBottoms = vias.stream().mapToInt(via -> nodeAt(via.low())).toArray();
        viaTops = vias.stream().mapToInt(via -> nodeAt(via.high())).toArray();
    }

    public LayerStack stack() {
        return stack;
    }

    public int levelCount() {
        return levelNodes.length;
    }

    public int viaCount() {
        return viaTops.length;
    }

    /** How many kernels there are. */
    public int size() {
        return 2 * pairs(levelCount()) + levelCount() * viaCount() + pairs(viaCount());
    }

    /** The index of gA between two levels. */
    public int vector(int level, int other) {
        return pair(level, other);
    }

    /** The index of gφ between two levels. */
    public int scalar(int level, int other) {
        return pairs(levelCount()) + pair(level, other);
    }

    /** The index of gM. */
    public int mixed(int level, int via) {
        return 2 * pairs(levelCount()) + level * viaCount() + via;
    }

    /** The index of gV. */
    public int vertical(int via, int other) {
        return 2 * pairs(levelCount()) + levelCount() * viaCount() + pair(via, other);
    }

    /** The kernels at a frequency in hertz, with the loss of the layers, the floor and the cover. */
    public SpectralKernels at(double frequency) {
        return at(frequency, List.of());
    }

    /**
     * As {@link #at(double)}, with the loss that metal has beyond an even share of its current between its faces. That is summed
     * over the whole level, and so is a few per cent of a narrow strip's loss too much.
     *
     * @param sheets the impedance of the metal on each level, in ohms per square
     */
    public SpectralKernels at(double frequency, List<Phasor> sheets) {
        double perReactance = -1 / (2 * Math.PI * frequency * PhysicalConstants.MU_0);
        return new SpectralKernels(
                this,
                slabs(frequency, true),
                frequency,
                depth(stack.floor(), frequency),
                depth(stack.cover(), frequency),
                sheets.stream().map(sheet -> sheet.timesJ(perReactance)).toArray(Phasor[]::new));
    }

    /** The kernels with no loss. They are real unless the wave radiates through an open top. */
    public SpectralKernels losslessAt(double frequency) {
        return new SpectralKernels(this, slabs(frequency, false), frequency, Phasor.ZERO, Phasor.ZERO);
    }

    /** The least distance in metres from a level or the end of a via to another of them or to an interface. */
    public double shortestDistance() {
        double shortest = Double.POSITIVE_INFINITY;
        for (int[] used : List.of(levelNodes, viaBottoms, viaTops)) {
            for (int node : used) {
                if (node > 0) {
                    shortest = Math.min(shortest, nodes[node] - nodes[node - 1]);
                }
                if (node + 1 < nodes.length) {
                    shortest = Math.min(shortest, nodes[node + 1] - nodes[node]);
                }
            }
        }
        return shortest;
    }

    private Slab[] slabs(double frequency, boolean lossy) {
        var slabs = new Slab[nodes.length - 1];
        int layer = 0;
        for (int i = 0; i < slabs.length; i++) {
            double middle = (nodes[i] + nodes[i + 1]) / 2;
            while (layer < stack.layers().size() && stack.heightOf(layer + 1) < middle) {
                layer++;
            }
            double thickness = nodes[i + 1] - nodes[i];
            if (layer == stack.layers().size()) {
                slabs[i] = new Slab(thickness, Phasor.ONE, Phasor.ONE);
            } else {
                slabs[i] = slab(thickness, stack.layers().get(layer), frequency, lossy);
            }
        }
        return slabs;
    }

    private static Slab slab(double thickness, Layer layer, double frequency, boolean lossy) {
        if (layer.material().isDielectric()) {
            Permittivity value = layer.material().permittivityAt(frequency);
            if (value.x().equals(value.z())
                    && value.x().getReal() > 0
                    && value.y().getReal() > 0) {
                return new Slab(thickness, part(value.x(), lossy), part(value.y(), lossy));
            }
        }
        throw new IllegalArgumentException("the full-wave method needs dielectrics that are the same in every"
                + " direction of their plane, and layer '" + layer.name() + "' is not one");
    }

    private static Phasor part(Complex value, boolean lossy) {
        return new Phasor(value.getReal(), lossy ? value.getImaginary() : 0);
    }

    private static Phasor depth(Surface wall, double frequency) {
        return Phasor.of(wall.impedance(frequency)).timesJ(-1 / (2 * Math.PI * frequency * PhysicalConstants.MU_0));
    }

    private void insert(List<Double> heights, double height) {
        double slack = SAME_HEIGHT * Math.max(stack.height(), height);
        if (!(height >= -slack) || stack.top() != Boundary.OPEN && height > stack.height() + slack) {
            throw new IllegalArgumentException(
                    "a height of " + height + " m lies outside the stack, which is " + stack.height() + " m high");
        }
        if (heights.stream().noneMatch(known -> Math.abs(known - height) <= slack)) {
            heights.add(height);
        }
    }

    private int nodeAt(double height) {
        int nearest = 0;
        for (int node = 1; node < nodes.length; node++) {
            if (Math.abs(nodes[node] - height) < Math.abs(nodes[nearest] - height)) {
                nearest = node;
            }
        }
        return nearest;
    }

    private static int pairs(int count) {
        return count * (count + 1) / 2;
    }

    private static int pair(int first, int second) {
        return pairs(Math.max(first, second)) + Math.min(first, second);
    }
}
