package org.wavewright.solver.cavity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.GuideResonances;
import org.wavewright.core.product.Products;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.resonance.TlmSolver;
import org.wavewright.solver.cavity.internal.resonance.Wanted;

/** Short ways to run the TLM solver. */
public final class Tlm {
    /** Three or four meshes meet this, so it keeps tests quick. */
    public static final double LOOSE = 1e-2;

    private Tlm() {}

    public static TlmResult solve(Cavity cavity, TlmSettings settings) {
        return TlmSolver.solve(cavity, settings, new NullProgressMonitor());
    }

    public static TlmResult lowest(Cavity cavity, int count, double tolerance) {
        return solve(cavity, TlmSettings.of(Wanted.lowest(count), tolerance));
    }

    /** Finds all resonances up to a little above the last that the source lists. */
    public static TlmResult solve(HoeferCavities.Case each, double tolerance) {
        double highest = each.modes().get(each.modes().size() - 1).reference() * 1.005e9;
        return solve(each.cavity(), TlmSettings.of(Wanted.upTo(highest), tolerance));
    }

    public static Resonance nearest(TlmResult result, double frequency) {
        return result.resonances().stream()
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.frequency() - frequency)))
                .orElseThrow();
    }

    /** Asserts that the modes are these and no others, each within its own estimate of the error. */
    public static void assertSpectrum(List<Double> expected, TlmResult result) {
        assertEquals(expected.size(), result.resonances().size(), "number of modes");
        for (int n = 0; n < expected.size(); n++) {
            Resonance mode = result.resonances().get(n);
            assertEquals(expected.get(n), mode.frequency(), mode.error() * mode.frequency(), "mode " + (n + 1));
        }
        assertEquals(List.of(), result.warnings());
    }

    /** Returns graded meshes of a whole cavity, for a wavelength in metres. */
    public static MeshFamily graded(Cavity cavity, double wavelength) {
        return new MeshFamily(Symmetry.ignored(cavity), wavelength, OptionalDouble.empty(), 0);
    }

    /** Returns uniform meshes of a whole cavity, for a cell size and a wavelength in metres. */
    public static MeshFamily uniform(Cavity cavity, double cell, double wavelength) {
        return new MeshFamily(Symmetry.ignored(cavity), wavelength, OptionalDouble.of(cell), 0);
    }

    /** Returns a region from its bounds along x, y and z in millimetres. */
    public static Brick region(double x0, double x1, double y0, double y1, double z0, double z1) {
        return new Brick(new Span(x0 / 1e3, x1 / 1e3), new Span(y0 / 1e3, y1 / 1e3), new Span(z0 / 1e3, z1 / 1e3));
    }

    /** Returns the resonances of a shorted guide by the spectral-domain method, up to a frequency in hertz. */
    public static GuideResonances galerkin(FinLineSection section, double length, double top) {
        return Products.guideResonances(section.shapes(Metal.PERFECT, 0), "spectral-domain")
                .solve(new GuideResonances.Request(length, top), 1e-4, new NullProgressMonitor());
    }
}
