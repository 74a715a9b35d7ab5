package org.wavewright.solver.cavity.internal.resonance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;
import org.wavewright.solver.cavity.HoeferCavities;
import org.wavewright.solver.cavity.Tlm;
import org.wavewright.solver.cavity.internal.geometry.Cavity;

class LimitsTest {
    private static final Cavity FINS = HoeferCavities.CASES.get(3).cavity();
    private static final TlmSettings SETTINGS = TlmSettings.of(Wanted.lowest(1), 1e-3);

    @Test
    void aMeshThatCannotFitIsRefusedWithItsSize() {
        var refusal = assertThrows(NoSolutionException.class, () -> Tlm.solve(FINS, SETTINGS.withUniformCell(1e-6)));

        assertTrue(
                refusal.getMessage().matches("a mesh of [\\d,]+ cells would need [\\d,]+ MB of memory.*"),
                refusal.getMessage());
    }

    @Test
    void theForecastOfTheWorkIsRightToAFactorOfThreeAndUsualRunsGetNoNotice() {
        TlmSettings settings = SETTINGS.withResources(2, 1L << 30);
        double work = Tlm.solve(FINS, settings).cellUpdates();

        assertEquals(0, Math.log(CostForecast.updates(FINS, settings) / work), Math.log(3));
        for (HoeferCavities.Case each : HoeferCavities.CASES) {
            assertEquals(
                    Optional.empty(),
                    CostForecast.notice(
                            each.cavity(),
                            TlmSettings.of(Wanted.lowest(6), 1e-3).withResources(2, 1L << 30)));
        }
    }

    @Test
    void aMeshWaitsForMemoryThatOtherWorkHolds() {
        var monitor = new NullProgressMonitor() {
            /** Cancels only once the solver is blocked, so that a run that does not wait ends normally. */
            @Override
            public boolean isCanceled() {
                setCanceled(super.isCanceled()
                        || StackWalker.getInstance()
                                .walk(frames -> frames.anyMatch(
                                        frame -> frame.getClassName().equals(MemoryBudget.class.getName()))));
                return super.isCanceled();
            }
        };
        MemoryBudget shared = MemoryBudget.shared();
        var all = CompletableFuture.supplyAsync(
                        () -> shared.reserve(shared.capacity(), "other work", () -> false),
                        task -> new Thread(task).start())
                .join();
        try (all) {
            assertThrows(OperationCanceledException.class, () -> TlmSolver.solve(FINS, SETTINGS, monitor));
        }
    }

    @Test
    void tooManyModesAreRefused() {
        var refusal =
                assertThrows(NoSolutionException.class, () -> Tlm.solve(FINS, TlmSettings.of(Wanted.upTo(1e18), 1e-3)));

        assertTrue(refusal.getMessage().contains("more than 200 resonances"), refusal.getMessage());
    }

    @Test
    void runningOutOfMemoryAfterThreeMeshesGivesAResultThatIsNotKeptAndAWarning() {
        var store = new Store(Optional.empty(), note -> {});
        ContentKey key = ContentKey.of(getClass());
        TlmSettings settings = TlmSettings.of(Wanted.lowest(1), 2e-5).withResources(1, 4_000_000);
        TlmResult result = Tlm.solve(FINS, settings);
        double onManyCores = store.get(key, Double.class, new NullProgressMonitor(), () -> Tlm.solve(
                        FINS, settings.withResources(8, 4_000_000))
                .error());

        assertEquals(result.error(), onManyCores);
        assertEquals(Optional.empty(), store.find(key, Double.class));
        assertEquals(20.5756e9, result.resonances().get(0).frequency(), result.error() * 20.5756e9);
        assertTrue(
                result.warnings().get(0).matches(".*above the tolerance.*would need.*"),
                result.warnings().get(0));
    }

    @Test
    void aResultThatFitsIsKeptAndIsTheSameOnAnyNumberOfCores() {
        var store = new Store(Optional.empty(), note -> {});
        ContentKey key = ContentKey.of(getClass());
        TlmSettings settings = TlmSettings.of(Wanted.lowest(2), 0.05);
        Resonance alone = store.get(key, Resonance.class, new NullProgressMonitor(), () -> Tlm.solve(
                        FINS, settings.withResources(1, 1L << 30))
                .resonances()
                .get(1));
        Resonance shared = Tlm.solve(FINS, settings.withResources(5, 1L << 30))
                .resonances()
                .get(1);

        assertTrue(store.find(key, Resonance.class).isPresent());
        assertEquals(alone.onMeshes(), shared.onMeshes());
        assertArrayEquals(alone.field().values(), shared.field().values());
    }

    @Test
    void aRunShowsProgressAndStopsWhenCancelled() {
        var monitor = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                setCanceled(true);
            }
        };

        assertThrows(OperationCanceledException.class, () -> TlmSolver.solve(FINS, SETTINGS, monitor));
    }

    @Test
    void extrapolationRemovesBothOrders() {
        List<Integer> divisions = List.of(2, 3, 4, 5);
        List<Double> values =
                divisions.stream().map(n -> 7 - 0.1 / n + 0.3 / n / n).toList();

        assertEquals(7, new Extrapolation(1, 2).limit(divisions, values).value(), 1e-12);
    }
}
