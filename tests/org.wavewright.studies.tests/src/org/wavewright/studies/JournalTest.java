package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

class JournalTest {
    private static final String STUDY = "abc";
    private static final double[] AT = {0};

    @TempDir
    Path folder;

    @Test
    void aSecondStartOnOneShareIsRefusedAndCutsNothingOff() throws IOException {
        try (Journal first = resume(1)) {
            first.append(solved(0));
            assertTrue(assertThrows(IOException.class, () -> resume(1))
                    .getMessage()
                    .contains("another process"));
            try (Journal other = resume(2)) {
                assertTrue(other.isSolved(0));
                other.append(solved(1));
            }
            first.append(solved(2));
        }
        assertEquals(List.of(0, 1, 2), solvedPoints());
    }

    @Test
    void aSolutionOutranksAFailureInWhicheverFile() throws IOException {
        for (int shard = 1; shard <= 2; shard++) {
            try (Journal journal = resume(shard)) {
                journal.append(solved(shard));
                journal.append(Sample.failed(3 - shard, AT, "no room"));
                journal.append(Sample.failed(0, AT, "no room"));
            }
        }
        try (Journal journal = Journal.read(List.of(folder), STUDY, 4)) {
            assertTrue(journal.has(0) && !journal.isSolved(0));
            for (int index = 1; index <= 2; index++) {
                assertEquals(
                        List.of("radiation"),
                        journal.sample(index, AT).solution().orElseThrow().omissions());
            }
        }
    }

    @Test
    void aDamagedRecordCostsOnlyItsOwnPoint() throws IOException {
        try (Journal journal = resume(1)) {
            IntStream.range(0, 3).forEach(index -> journal.append(solved(index)));
        }
        Path file = folder.resolve("points/abc-1-of-2.bin");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, Arrays.copyOf(bytes, bytes.length + 30));
        try (Journal journal = resume(1)) {
            journal.append(solved(3));
        }
        assertEquals(List.of(0, 2, 3), solvedPoints());
    }

    private Journal resume(int shard) throws IOException {
        return Journal.resume(folder, STUDY, 4, new Shard(shard, 2));
    }

    private List<Integer> solvedPoints() throws IOException {
        try (Journal journal = Journal.read(List.of(folder), STUDY, 4)) {
            return IntStream.range(0, 4).filter(journal::isSolved).boxed().toList();
        }
    }

    private static Sample solved(int index) {
        Table table = Table.builder("t", "T", Column.number("f", "F", "Hz"))
                .numbers(index)
                .build();
        Result result = Result.builder(ErrorEstimate.of(0, "exact"))
                .table(table)
                .omissions(List.of("radiation"))
                .build();
        return new Sample(index, AT, Optional.of(Sample.Solution.of(result, table, List.of())), List.of());
    }
}
