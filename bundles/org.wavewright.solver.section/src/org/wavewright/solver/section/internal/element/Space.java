package org.wavewright.solver.section.internal.element;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.DisjointSets;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.solver.section.internal.mesh.Mesh;

/**
 * The unknowns of a transverse field ∇χ + w on a mesh: first those of χ off the metal, then the potential of each terminal,
 * then those of w. A scalar field has the same layout, with nothing in w.
 *
 * <p>Whitney's functions on a spanning tree are left out of w, so that no w is free of curl. That keeps the equations
 * regular down to DC and in the tiniest elements (S.-C. Lee, J.-F. Lee and R. Lee, IEEE Trans. MTT 51 (2003) 1897).
 */
public final class Space {
    final Mesh mesh;
    final int order;

    /** Of a cell's functions, how many are scalar and how many are vectors. */
    final int scalars;

    final int vectors;

    /** For each cell, the unknown of each vector function; negative for none. */
    final int[][] unknowns;

    private final int free;
    private int size;

    public Space(Mesh mesh, int order) {
        this.mesh = mesh;
        this.order = order;
        scalars = Basis.scalarCount(order);
        vectors = scalars + Basis.curlCount(order);
        unknowns = new int[mesh.cells().size()][vectors];
        numberScalars();
        free = size;
        size += mesh.terminalCount();
        numberTheRest();
    }

    public Mesh mesh() {
        return mesh;
    }

    public int order() {
        return order;
    }

    public int size() {
        return size;
    }

    /** How many unknowns χ has off the metal. */
    public int free() {
        return free;
    }

    /** The unknown of a terminal, counted from 0 without the reference. */
    public int terminal(int number) {
        return free + number;
    }

    /** About what the cells' integrals take. */
    public double bytes() {
        return 4.0 * Double.BYTES * vectors * vectors * unknowns.length;
    }

    /** Copies a cell's share of a field. */
    void gather(int cell, ComplexVector field, double[] re, double[] im) {
        int[] own = unknowns[cell];
        for (int i = 0; i < re.length; i++) {
            re[i] = own[i] < 0 ? 0 : field.re()[own[i]];
            im[i] = own[i] < 0 ? 0 : field.im()[own[i]];
        }
    }

    private void numberScalars() {
        int[] ofVertex = new int[mesh.xs().length];
        int[] ofSide = new int[mesh.sides().size()];
        Arrays.fill(ofVertex, -1);
        Arrays.fill(ofSide, -1);
        for (int number = 0; number < unknowns.length; number++) {
            Mesh.Cell cell = mesh.cells().get(number);
            int[] own = unknowns[number];
            for (int i = 0; i < 3; i++) {
                int vertex = cell.vertices()[i];
                if (ofVertex[vertex] < 0 && mesh.terminals()[vertex] == Mesh.FREE) {
                    ofVertex[vertex] = size++;
                }
                own[i] = ofVertex[vertex];
                int side = cell.sides()[i];
                if (ofSide[side] < 0 && !mesh.sides().get(side).isMetal()) {
                    ofSide[side] = size;
                    size += order - 1;
                }
                for (int k = 0; k < order - 1; k++) {
                    own[3 + i * (order - 1) + k] = ofSide[side] < 0 ? -1 : ofSide[side] + k;
                }
            }
            for (int i = 3 * order; i < scalars; i++) {
                own[i] = size++;
            }
        }
    }

    private void numberTheRest() {
        int[] ofSide = numberSidesOffTheTree();
        for (int number = 0; number < unknowns.length; number++) {
            Mesh.Cell cell = mesh.cells().get(number);
            for (int i = 0; i < 3; i++) {
                int terminal = mesh.terminals()[cell.vertices()[i]];
                if (terminal > Mesh.REFERENCE) {
                    unknowns[number][i] = terminal(terminal - 1);
                }
                unknowns[number][scalars + i] = ofSide[cell.sides()[i]];
            }
            for (int i = scalars + 3; i < vectors; i++) {
                unknowns[number][i] = size++;
            }
        }
    }

    /** The tree takes the shortest sides, so that no flux has to pass through the tiny cells at a corner. */
    private int[] numberSidesOffTheTree() {
        List<Mesh.Side> sides = mesh.sides();
        int vertices = mesh.xs().length;
        var tree = new DisjointSets(vertices + mesh.terminalCount() + 1);
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (mesh.terminals()[vertex] != Mesh.FREE) {
                tree.join(vertex, vertices + mesh.terminals()[vertex]);
            }
        }
        int[] ofSide = new int[sides.size()];
        IntStream.range(0, sides.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        side -> sides.get(side).curve().chord()))
                .forEach(number -> {
                    Mesh.Side side = sides.get(number);
                    ofSide[number] = side.isMetal() || tree.join(side.from(), side.to()) ? -1 : size++;
                });
        return ofSide;
    }
}
