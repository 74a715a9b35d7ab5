package org.wavewright.network.touchstone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.ParameterType;
import org.wavewright.testing.Peers;

class ScikitRfTest {
    private static final String PRINT_S = """
            entries = [s for name in sys.argv[1:] for s in skrf.Network(name).s.flatten()]
            print(*[float(part) for s in entries for part in (s.real, s.imag)])
            """;

    @Test
    void scikitRfReadsWhatWeWrite(@TempDir Path folder) throws IOException, InterruptedException {
        var random = new Random(1);
        var files = new ArrayList<Path>();
        DoubleStream.Builder expected = DoubleStream.builder();
        for (int ports : new int[] {1, 2, 3, 5}) {
            for (NumberStyle style : NumberStyle.values()) {
                NetworkBuilder builder = Network.builder(new double[] {1e9, 2e9}, ports);
                for (int point = 0; point < 2; point++) {
                    double[] matrix =
                            random.doubles(2L * ports * ports, -0.3, 0.3).toArray();
                    DoubleStream.of(matrix).forEach(expected);
                    builder.matrix(point, ParameterType.S, matrix);
                }
                Path file = folder.resolve(style + ".s" + ports + "p");
                try (Writer out = Files.newBufferedWriter(file)) {
                    Touchstone.write(builder.build(), new TouchstoneFormat(1, ParameterType.S, style), out);
                }
                files.add(file);
            }
        }

        double[] read = ScikitRf.run(PRINT_S, files).orElseGet(() -> Peers.missing("scikit-rf"));
        assertArrayEquals(expected.build().toArray(), read, 1e-12);
    }
}
