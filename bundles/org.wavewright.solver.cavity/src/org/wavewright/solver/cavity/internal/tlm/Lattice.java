package org.wavewright.solver.cavity.internal.tlm;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.mesh.Mesh;

/** All the nodes of a mesh, with their pulses. */
final class Lattice {
    private final Layout layout;
    private final Plane[] planes;
    private final int[][] shortsBelow;
    private final float[] bottom;
    private final float[] top;

    /** @param checkpoint called now and then, to throw if the work has been cancelled */
    Lattice(Layout layout, Walls walls, double lossRate, Runnable checkpoint) {
        this.layout = layout;
        Mesh mesh = layout.mesh();
        int count = layout.planes();
        var loadings = new Loading.Factory(layout, TimeStep.of(mesh), lossRate);
        var boundariesByLayer = new HashMap<Integer, List<Boundaries>>();
        planes = new Plane[count];
        shortsBelow = new int[count][];
        for (int index = 0; index < count; index++) {
            checkpoint.run();
            int plane = index;
            List<Boundaries> boundaries = boundariesByLayer.computeIfAbsent(
                    layout.axis(0).block()[plane],
                    layer -> List.of(Boundaries.of(layout, walls, plane, 1), Boundaries.of(layout, walls, plane, 2)));
            planes[plane] = new Plane(layout, loadings.of(plane), boundaries.get(0), boundaries.get(1));
            shortsBelow[plane] = IntStream.range(0, layout.axis(0).blockPlaneAt(plane) > 0 ? layout.planeCells() : 0)
                    .filter(cell -> layout.isShorted(0, plane, plane, cell))
                    .toArray();
        }
        bottom = reflections(walls.low(layout.meshAxis(0)), 0, 0);
        top = reflections(walls.high(layout.meshAxis(0)), count, count - 1);
    }

    Plane plane(int index) {
        return planes[index];
    }

    /**
     * Takes one plane a step on. Neither neighbour may be behind it. Of two neighbours, the second to take a step
     * connects them, so the planes may be visited in any order that respects this.
     */
    void advance(int index, Scratch scratch, float[][] source, float drive) {
        Plane plane = planes[index];
        plane.advance(scratch, source, drive);
        if (index == 0) {
            plane.reflect(false, bottom);
        } else if (planes[index - 1].steps() == plane.steps()) {
            planes[index - 1].connectTo(plane, shortsBelow[index]);
        }
        if (index == planes.length - 1) {
            plane.reflect(true, top);
        } else if (planes[index + 1].steps() == plane.steps()) {
            plane.connectTo(planes[index + 1], shortsBelow[index + 1]);
        }
    }

    /** Returns the energy of all pulses, in arbitrary units. */
    double energy() {
        double energy = 0;
        for (int plane = 0; plane < planes.length; plane++) {
            for (int cell = 0; cell < layout.planeCells(); cell++) {
                double volume = 1;
                for (int axis = 0; axis < 3; axis++) {
                    volume *= layout.axis(axis).size(layout.indexAlong(axis, plane, cell));
                }
                energy += volume * planes[plane].energyDensity(cell);
            }
        }
        return energy;
    }

    private float[] reflections(Boundary wall, int line, int plane) {
        float[] reflections = layout.newArray();
        for (int cell = layout.planeCells() - 1; cell >= 0; cell--) {
            reflections[cell] = Boundaries.reflection(wall, layout.isShorted(0, line, plane, cell));
        }
        return reflections;
    }
}
