package org.wavewright.solver.section.internal.mesh;

/**
 * Three vertices, anticlockwise.
 *
 * @param part of the partition that fills it
 */
record Triangle(int a, int b, int c, int part) {
    /** The vertex at a place from 0, counted round and round. */
    int vertex(int place) {
        return place % 3 == 0 ? a : place % 3 == 1 ? b : c;
    }

    /** The place of one of its vertices. */
    int placeOf(int vertex) {
        return vertex == a ? 0 : vertex == b ? 1 : 2;
    }

    boolean has(int vertex) {
        return vertex == a || vertex == b || vertex == c;
    }

    int opposite(int from, int to) {
        return a + b + c - from - to;
    }
}
