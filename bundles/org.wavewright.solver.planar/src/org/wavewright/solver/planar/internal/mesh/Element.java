package org.wavewright.solver.planar.internal.mesh;

import org.wavewright.physics.material.Metal;

/**
 * A piece of metal, or of a via's footprint, with the coordinates u and v from 0 to 1.
 *
 * @param stratum its index in the mesh
 * @param thickness of the metal that it stands for, in metres; only the loss depends on it
 */
public record Element(Quadrilateral shape, Course u, Course v, int stratum, Metal metal, double thickness) {
    /**
     * One of the two directions.
     *
     * @param order how many polynomials the charge needs along it at the lowest refinement
     */
    public record Course(Squeeze squeeze, int order) {
        /**
         * The order is enough for about 1 % in a line's constants.
         *
         * @param detail the distance from an edge within which the field changes
         * @param wavelength the shortest in the dielectric; all are in metres
         */
        public static Course of(Squeeze squeeze, double length, double detail, double wavelength) {
            double forEdges = squeeze.ends() * Math.log1p(length / detail);
            double forWaves = (3 + squeeze.ends()) * length / wavelength;
            return new Course(squeeze, 1 + (int) (0.8 * Math.min(forEdges, 5) + forWaves + 0.35));
        }
    }

    /** Direction 0 is u, and 1 is v. */
    public Course course(int direction) {
        return direction == 0 ? u : v;
    }

    /** Gives x, z, ∂x/∂u, ∂z/∂u, ∂x/∂v and ∂z/∂v. */
    public void locate(double atU, double atV, double[] place) {
        shape.locate(u.squeeze.position(atU), v.squeeze.position(atV), place);
        double slopeU = u.squeeze.slope(atU);
        double slopeV = v.squeeze.slope(atV);
        place[2] *= slopeU;
        place[3] *= slopeU;
        place[4] *= slopeV;
        place[5] *= slopeV;
    }
}
