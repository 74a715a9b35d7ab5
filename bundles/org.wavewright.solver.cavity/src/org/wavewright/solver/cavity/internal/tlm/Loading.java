package org.wavewright.solver.cavity.internal.tlm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * The coefficients of one plane of nodes. Planes that are alike share them.
 *
 * <p>The node is that of P. B. Johns (1987), with three open and three shorted stubs. Each link line has the wave
 * impedance of the tube of cells that it runs through, which is the same all along a rectilinear mesh, so nothing is
 * reflected between cells and the pulses are fields, not voltages. The line along axis i then has the share
 * c dt / (er di) of a capacitance and c dt / di of an inductance, and the stub has what the two lines leave of 1. For
 * cubes this is Johns's node exactly; for flat cells its time step is that of the smallest side, where lines of one
 * impedance would need that step divided by the aspect ratio.
 *
 * @param electric the share of each link in the capacitance, numbered as in {@link Plane}
 * @param magnetic the share of the lines along each axis in the inductance
 * @param loss the fraction of each component that conduction takes in half a step; empty where there is none
 * @param openStubs whether any cell needs an open stub
 * @param shortedStubs whether any cell needs a shorted stub
 */
record Loading(float[][] electric, float[][] magnetic, float[][] loss, boolean openStubs, boolean shortedStubs) {
    /** Builds the loadings of a lattice, sharing equal arrays. */
    static final class Factory {
        private static final float HALF = 0.5f;

        private final Layout layout;
        private final TimeStep step;
        private final double lossRate;
        private final Map<Integer, float[]> arraysByHash = new HashMap<>();
        private final Map<List<Object>, Loading> loadings = new HashMap<>();

        /** @param lossRate conductivity over permittivity for a loss tangent of 1, in 1/s */
        Factory(Layout layout, TimeStep step, double lossRate) {
            this.layout = layout;
            this.step = step;
            this.lossRate = lossRate;
        }

        Loading of(int plane) {
            List<Object> key = List.of(
                    layout.axis(0).padding()[plane],
                    layout.axis(0).block()[plane],
                    share(step.reach() / layout.axis(0).size(plane)));
            return loadings.computeIfAbsent(key, unused -> build(plane));
        }

        private Loading build(int plane) {
            var density = new double[3][layout.planeCells()];
            var halfStepLoss = new double[3][layout.planeCells()];
            for (int j = 0; j < 3; j++) {
                for (int cell = 0; cell < layout.planeCells(); cell++) {
                    var medium = layout.medium(plane, cell, j);
                    density[j][cell] = Math.max(1, medium.permittivity() / step.lightest());
                    halfStepLoss[j][cell] = medium.lossTangent() * lossRate * step.seconds() / 2;
                }
            }
            var electric = new float[6][];
            var magnetic = new float[3][];
            for (int axis = 0; axis < 3; axis++) {
                int along = axis;
                IntToDoubleFunction inVacuum =
                        cell -> step.reach() / layout.axis(along).size(layout.indexAlong(along, plane, cell));
                magnetic[axis] = array(inVacuum);
                electric[2 * axis] = array(cell -> inVacuum.applyAsDouble(cell) / density[(along + 1) % 3][cell]);
                electric[2 * axis + 1] = array(cell -> inVacuum.applyAsDouble(cell) / density[(along + 2) % 3][cell]);
            }
            boolean lossy =
                    Arrays.stream(halfStepLoss).flatMapToDouble(Arrays::stream).anyMatch(loss -> loss > 0);
            var loss = new float[lossy ? 3 : 0][];
            Arrays.setAll(loss, j -> array(cell -> halfStepLoss[j][cell] / (1 + halfStepLoss[j][cell])));
            return new Loading(electric, magnetic, loss, needStubs(electric), needStubs(magnetic));
        }

        private float[] array(IntToDoubleFunction value) {
            float[] array = layout.newArray();
            for (int cell = layout.planeCells() - 1; cell >= 0; cell--) {
                array[cell] = share(value.applyAsDouble(cell));
            }
            float[] known = arraysByHash.computeIfAbsent(Arrays.hashCode(array), unused -> array);
            return Arrays.equals(known, array) ? known : array;
        }

        private boolean needStubs(float[][] shares) {
            for (float[] share : shares) {
                for (int cell = layout.planeCells() - 1; cell >= 0; cell--) {
                    if (share[cell] != HALF) {
                        return true;
                    }
                }
            }
            return false;
        }

        /** Rounds down, since two shares that add up to more than 1 would make a negative, unstable stub. */
        private static float share(double exact) {
            if (Math.abs(exact - HALF) < 1e-9) {
                return HALF;
            }
            float nearest = (float) exact;
            return nearest > exact ? Math.nextDown(nearest) : nearest;
        }
    }
}
