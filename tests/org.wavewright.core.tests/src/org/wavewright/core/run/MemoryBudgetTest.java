package org.wavewright.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wavewright.core.NoSolutionException;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(100_000_000);

    @Test
    void workThatCanNeverFitIsRefusedWithItsSize() {
        var refusal = assertThrows(NoSolutionException.class, () -> reserve(2500));
        assertTrue(refusal.getMessage().startsWith("the mesh would need 2,500 MB of memory, and 100 MB can be had"));
        reserve(60);
        assertThrows(NoSolutionException.class, () -> reserve(60), "what the thread holds counts too");
    }

    @Test
    void largeWorkWaitsItsTurnAndIsNotOvertaken() {
        var order = new CopyOnWriteArrayList<Integer>();
        var others = new ArrayList<CompletableFuture<Void>>();
        var first = reserve(60);
        for (int megabytes : List.of(100, 10)) {
            var queued = new CompletableFuture<Boolean>();
            others.add(onThread(() -> {
                var reserved = budget.reserve(megabytes * 1e6, "the mesh", () -> {
                    queued.complete(true);
                    return false;
                });
                order.add(megabytes);
                reserved.close();
            }));
            queued.join();
        }
        assertEquals(List.of(), order);
        first.close();
        others.forEach(CompletableFuture::join);
        assertEquals(List.of(100, 10), order);
    }

    @Test
    void aCancelledWaitLeavesTheQueue() {
        reserve(60);
        onThread(() -> {
                    assertThrows(OperationCanceledException.class, () -> budget.reserve(60e6, "the mesh", () -> true));
                    reserve(40);
                })
                .join();
    }

    @Test
    void holdersThatBothWantMoreDoNotWaitForEachOther() {
        var bothHold = new Phaser(2);
        var finished = new CopyOnWriteArrayList<Thread>();
        Runnable work = () -> {
            var outer = reserve(50);
            bothHold.arriveAndAwaitAdvance();
            reserve(40).close();
            outer.close();
            finished.add(Thread.currentThread());
        };
        CompletableFuture.allOf(onThread(work), onThread(work)).join();
        assertEquals(2, finished.size());
    }

    private MemoryBudget.Reservation reserve(double megabytes) {
        return budget.reserve(megabytes * 1e6, "the mesh", () -> false);
    }

    private static CompletableFuture<Void> onThread(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }
}
