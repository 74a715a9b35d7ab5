package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.crosssection.Sections.bar;
import static org.wavewright.solver.crosssection.Sections.covered;
import static org.wavewright.solver.crosssection.Sections.ground;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.open;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.skin.SkinSolver;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

class BadGeometryTest {
    @Test
    void namesBothConductorsThatTouchOrOverlap() {
        for (double gap : new double[] {0, -0.5, 1e-12}) {
            assertRefused("'strip2' touches or overlaps conductor 'strip1'", () -> stripline(2, 1, gap, 2, 0, 1));
        }
    }

    @Test
    void namesAConductorOutsideThePlanes() {
        assertRefused("'low' touches or lies below", () -> open(List.of(bar("low", 0, 0, 1, 1))));
        assertRefused("'high' touches or lies above", () -> covered(List.of(bar("high", 0, 1, 1, 1)), layer(2, 1)));
    }

    @Test
    void needsASignalConductor() {
        assertRefused("no signal conductor", () -> open(List.of(ground(0, 1, 1))));
        assertRefused("no signal conductor", () -> open(List.of()));
    }

    @Test
    void namesALayerOfNoThickness() {
        assertRefused("thickness of layer 'core'", () -> Sections.layerOf("core", 0, 2, 0));
    }

    @Test
    void statesTheLimitOnConductors() {
        assertRefused("201 conductors; the limit is 200", () -> stripline(201, 1, 1, 2, 0, 1));
    }

    @Test
    void refusesAToleranceItCannotMeet() {
        assertRefused("tolerance", () -> solve(stripline(1, 1, 0, 2, 0, 1), 1e-9));
    }

    @Test
    void canBeCancelled() {
        var monitor = new NullProgressMonitor();
        monitor.setCanceled(true);

        assertThrows(
                OperationCanceledException.class,
                () -> SectionSolver.solve(stripline(2, 1, 1, 2, 0, 1), 1e-3, monitor));
    }

    @Test
    void canBeCancelledInTheMiddleOfALayeredMesh() {
        var asked = new AtomicInteger();
        var monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return asked.incrementAndGet() > 200;
            }
        };

        assertThrows(
                OperationCanceledException.class,
                () -> SectionSolver.solve(Sections.microstrip(200, 1, 1, 1, 0.1, 4), 1e-5, monitor));
    }

    @Test
    void shapesAndTheirMetalCanBeCancelledWithinAMesh() {
        var asked = new AtomicInteger();
        var monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return asked.incrementAndGet() > 20;
            }
        };
        SectionShapes pair = ShapedSections.coated(2, 0.02, ShapedSections.COPPER);

        assertThrows(
                OperationCanceledException.class, () -> SectionSolver.solve(new SectionGeometry(pair), 1e-5, monitor));
        asked.set(0);
        assertThrows(OperationCanceledException.class, () -> SkinSolver.solve(pair, 1e11, 1e-4, monitor));
    }

    private static void assertRefused(String phrase, Executable action) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, action).getMessage());
        assertTrue(message.contains(phrase), message);
    }
}
