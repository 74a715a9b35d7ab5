package org.wavewright.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;

class StepsTest {
    @Test
    void resultsComeInOrder() {
        assertEquals(
                IntStream.range(0, 500).boxed().toList(), Steps.inParallel(500, n -> n, new NullProgressMonitor()));
    }

    @Test
    void theFirstFailureInOrderIsThrownAsItIs() {
        IntFunction<Integer> failing = n -> {
            if (n >= 200) {
                throw new NoSolutionException("step " + n);
            }
            return n;
        };
        var failure = assertThrows(
                NoSolutionException.class, () -> Steps.inParallel(500, failing, new NullProgressMonitor()));
        assertEquals("step 200", failure.getMessage());
    }

    @Test
    void aCancelledMonitorStartsNoStep() {
        var monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        assertThrows(OperationCanceledException.class, () -> Steps.inParallel(9, n -> fail("step " + n), monitor));
    }
}
