package org.wavewright.solver.crosssection.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.solver.crosssection.Sections;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.mesh.LayoutBuilder;

class RefinementTest {
    private final SectionGeometry pair = Sections.microstrip(2, 0.6, 0.3, 0.635, 0.017, 9.8);

    @Test
    void aMeshCutShortStillBoundsItsError() {
        Refinement.Result result = Refinement.run(LayoutBuilder.of(pair), 1e-3, 2 * 35 * 35, new NullProgressMonitor());

        assertTrue(result.error() > 1e-3);
        Sections.assertRelative(
                Sections.solve(pair).capacitance().getEntry(0, 0),
                result.matrices().capacitance().getEntry(0, 0),
                result.error());
    }

    @Test
    void refusesWhenTwoMeshesDoNotFit() {
        assertThrows(
                NoSolutionException.class,
                () -> Refinement.run(LayoutBuilder.of(pair), 1e-3, 100, new NullProgressMonitor()));
    }

    @Test
    void onlyALongRunIsAnnounced() {
        assertTrue(Cost.of(LayoutBuilder.of(pair), 1e-3).isQuick());
        assertTrue(Cost.of(LayoutBuilder.of(pair), 1e-5).notice().isEmpty());
        assertTrue(Cost.of(LayoutBuilder.of(Sections.microstrip(200, 1, 1, 1, 0.1, 4)), 1e-4)
                .notice()
                .orElseThrow()
                .contains("panels"));
    }

    /** Under the middle of a wide strip the potential rises in proportion to thickness over permittivity. */
    @Test
    void potentialUnderAWideStripIsThatOfParallelPlates() {
        SectionGeometry geometry =
                Sections.covered(Sections.row(2, 20, 1, 1, 0), Sections.layer(0.5, 4), Sections.layer(1.5, 1));
        var field = new PotentialField(
                LayoutBuilder.of(geometry), List.of(new double[] {1, -0.5}), new NullProgressMonitor());

        double[][] volts = field.sample(new double[] {0.010, 0.031}, new double[] {0.5e-3, 1e-3, 1.5e-3})[0];

        double[] expected = {0.2, 1, 0.5};
        for (int row = 0; row < expected.length; row++) {
            assertEquals(expected[row], volts[row][0], 0.01);
            assertEquals(-0.5 * expected[row], volts[row][1], 0.01);
        }
    }
}
