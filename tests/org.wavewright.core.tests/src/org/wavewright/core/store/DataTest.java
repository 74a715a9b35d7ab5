package org.wavewright.core.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.testing.Solve;

class DataTest {
    private record Sample(
            int count,
            boolean flag,
            String text,
            Optional<Column.Type> type,
            List<Complex> numbers,
            RealMatrix matrix) {}

    private record Other(int count) {}

    @Test
    void aRecordComesBackEqual() throws IOException {
        var sample = new Sample(
                -7,
                true,
                "Ω\0試験",
                Optional.of(Column.Type.TEXT),
                List.of(new Complex(-0.0, Double.MIN_VALUE), new Complex(Double.POSITIVE_INFINITY, 0.1)),
                MatrixUtils.createRealMatrix(new double[][] {{1, 2, 3}, {4, 5, 6}}));

        assertEquals(sample, copy(sample, Sample.class));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "meander.wws",
                "coupled_microstrip.wws",
                "circuit_coupler.wws",
                "low_pass.s2p",
                "ridged_guide.wws"
            })
    void aResultComesBackCellForCell(String example) throws IOException {
        Result result = Solve.first(Solve.example(example));
        Result copy = copy(result, Result.class);

        assertEquals(result.errorEstimate(), copy.errorEstimate());
        assertEquals(result.figures(), copy.figures());
        assertEquals(result.warnings(), copy.warnings());
        assertEquals(result.omissions(), copy.omissions());
        for (Table table : result.tables()) {
            Table same = copy.table(table.name()).orElseThrow();
            assertEquals(table.columns(), same.columns());
            IntStream.range(0, table.rowCount()).forEach(row -> assertArrayEquals(table.row(row), same.row(row)));
        }
        result.networks().forEach((name, network) -> {
            int last = network.size() - 1;
            assertEquals(network.s(last, 1, 0), copy.networks().get(name).s(last, 1, 0));
            assertEquals(network.reference(last, 1), copy.networks().get(name).reference(last, 1));
        });
        // This covers the plots, and which tables they share.
        assertArrayEquals(DataWriter.bytesOf(result), DataWriter.bytesOf(copy));
    }

    @Test
    void theBytesCannotChooseTheClass() {
        assertThrows(IOException.class, () -> copy(new Other(1), Sample.class));
    }

    @Test
    void damagedBytesAreRefusedOrReadButNeverCrash() {
        byte[] whole = DataWriter.bytesOf(Solve.first(Solve.example("low_pass.s2p")));
        var random = new Random(3);
        for (int i = 0; i < 200; i++) {
            ByteBuffer cut = ByteBuffer.wrap(whole, 0, random.nextInt(whole.length));
            assertThrows(IOException.class, () -> DataReader.read(cut, Result.class));

            byte[] changed = whole.clone();
            changed[random.nextInt(600)] = (byte) random.nextInt();
            try {
                assertFalse(DataReader.read(ByteBuffer.wrap(changed), Result.class)
                        .tables()
                        .isEmpty());
            } catch (IOException refused) {
                assertTrue(refused.getMessage().contains("data"));
            }
        }
    }

    private static <T> T copy(Object value, Class<T> type) throws IOException {
        return DataReader.read(ByteBuffer.wrap(DataWriter.bytesOf(value)), type);
    }
}
