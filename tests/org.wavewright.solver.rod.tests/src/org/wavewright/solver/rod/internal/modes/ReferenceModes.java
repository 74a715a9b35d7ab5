package org.wavewright.solver.rod.internal.modes;

import java.util.List;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.DrudeSemiconductor.Plasma;
import org.wavewright.physics.material.GreenSandyFerrite;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.material.UniaxialCrystal;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.Rod.Layer;

/**
 * Propagation constants computed elsewhere, both by mode matching and by radial finite elements.
 *
 * @param complete whether these are all the modes, or only the first
 * @param pairs the phase constant in rad/m and the attenuation in Np/m of each
 */
record ReferenceModes(String title, Rod rod, int azimuthalIndex, int gigahertz, boolean complete, double[] pairs) {
    private static final Rod PARTIAL = Rods.of(
            new Layer(1e-3, new GreenSandyFerrite(13.5, 5e-4, 0.4, 0.7, 0.005)),
            new Layer(0.3e-3, new UniaxialCrystal(4, 1e-3, 12, 1e-3)));
    private static final List<Plasma> CARRIERS =
            List.of(new Plasma(false, 2e19, 2, 0.067), new Plasma(true, 1e20, 0.04, 0.5));
    private static final Rod SLEEVED = Rods.of(
            new Layer(1e-3, new DrudeSemiconductor(12.9, 0, 0.5, CARRIERS)),
            new Layer(0.5e-3, new PolderFerrite(13.5, 5e-4, 0.4, 0.5, 0.01)));

    private record Guide(String title, Rod rod) {
        ReferenceModes all(int azimuthalIndex, int gigahertz, double... pairs) {
            return new ReferenceModes(title, rod, azimuthalIndex, gigahertz, true, pairs);
        }

        ReferenceModes first(int azimuthalIndex, int gigahertz, double beta, double alpha) {
            return new ReferenceModes(title, rod, azimuthalIndex, gigahertz, false, new double[] {beta, alpha});
        }
    }

    static List<ReferenceModes> cases() {
        Guide bare = new Guide("Bare rod", Rods.BARE);
        Guide paper = new Guide("`rod_ferrite_loss`", Rods.PAPER);
        Guide ferrite = new Guide("`rod_ferrite`", Rods.FERRITE);
        Guide semiconductor = new Guide("`rod_semiconductor`", Rods.SEMICONDUCTOR);
        Guide unbiased = new Guide("`rod_semiconductor`, no bias", Rods.semiconductor(0, 1e19));
        Guide partial = new Guide("Partly magnetised core, uniaxial coating", PARTIAL);
        Guide sleeved = new Guide("Electrons and holes in a ferrite sleeve", SLEEVED);
        return List.of(
                bare.all(1, 20, 419.3223894, 0),
                bare.all(1, 30, 1023.097075, 0),
                bare.all(1, 40, 2215.264455, 0),
                bare.all(1, 60, 4061.720847, 0, 2124.026849, 0, 1260.953917, 0),
                paper.first(1, 25, 886.0657971, 6.0423414),
                paper.first(1, 35, 2014.981151, 7.7459492),
                paper.first(1, 65, 4622.283549, 13.690910),
                ferrite.all(1, 30, 1840.505624, 2.1709491),
                ferrite.all(-1, 30, 937.8688819, 3.7604393),
                ferrite.all(0, 30, 877.6884998, 0.79041313, 640.2565611, 0.20294419),
                ferrite.all(1, 50, 3735.070467, 2.0264790, 1672.685885, 1.2417618, 1066.860983, 0.22775794),
                ferrite.all(-1, 50, 2908.236616, 2.3478546, 1851.439453, 1.4831658, 1055.442213, 0.12403008),
                semiconductor.all(1, 30, 1466.102025, 63.563319),
                semiconductor.all(-1, 30, 1561.660249, 70.571598),
                semiconductor.all(1, 50, 3249.720500, 38.448078, 1800.831684, 43.763512, 1128.425343, 40.005843),
                unbiased.all(1, 30, 1495.035016, 160.58160),
                unbiased.all(-1, 30, 1495.035016, 160.58160),
                partial.first(1, 30, 1722.917747, 6.5256140),
                partial.first(-1, 30, 1139.783647, 8.1483239),
                sleeved.first(1, 30, 1677.752755, 155.22243),
                sleeved.first(-1, 30, 1693.375913, 232.54646),
                galliumArsenide(19, 125).first(1, 30, 1392.017781, 78.622629),
                galliumArsenide(19, 200).first(1, 30, 1404.790091, 62.890466),
                galliumArsenide(20, 125).first(1, 30, 1134.566761, 712.72594),
                galliumArsenide(20, 200).first(1, 30, 1121.398825, 637.27269));
    }

    private static Guide galliumArsenide(int densityExponent, int kelvin) {
        return new Guide(
                "n-GaAs, 1e" + densityExponent + " /m³, " + kelvin + " K",
                Rods.galliumArsenide(Math.pow(10, densityExponent), kelvin));
    }

    List<Mode> ours() {
        List<Mode> modes = Rods.search(rod, azimuthalIndex, gigahertz * 1e9).modes();
        return complete ? modes : modes.subList(0, 1);
    }

    @Override
    public String toString() {
        return title + ", " + gigahertz + " GHz, m = " + azimuthalIndex;
    }
}
