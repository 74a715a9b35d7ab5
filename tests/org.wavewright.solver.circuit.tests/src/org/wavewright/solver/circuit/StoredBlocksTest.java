package org.wavewright.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.product.BlockSweep;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.Products;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.AnalysisTask;
import org.wavewright.core.store.DataWriter;
import org.wavewright.core.store.Store;
import org.wavewright.core.store.StoreFolder;
import org.wavewright.model.Circuit;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;

/** Counts what the blocks of a circuit solve, and what they find in the store. */
class StoredBlocksTest {
    private static final String STUDIES = """
            <study xsi:type="wave:SweepStudy" name="swept" analysis="response">
              <vary parameter="r" from="1 ohm" to="9 ohm" points="5"/>
            </study>
            <study xsi:type="wave:TuneStudy" name="tuned" analysis="response">
              <vary parameter="r" from="0 ohm" to="30 ohm"/>
              <goal quantity="peak_s21_db" target="-1"/>
            </study>""";

    private Store usual;

    @BeforeEach
    void emptyTheStore() {
        usual = Store.use(new Store(Optional.empty(), note -> {}));
    }

    @AfterEach
    void restoreTheStore() {
        Store.use(usual);
    }

    @Test
    void aResistorBesideAnyBlockSolvesNoField() {
        for (BlockDesigns kind : BlockDesigns.values()) {
            long networks = networks();
            Result first = Solve.first(kind.design("points=201"));
            List<Long> solved = List.of(networks(), sections());
            Result second = Solve.first(kind.design("points=201", "r=4 ohm"));

            assertEquals(networks + 1, solved.get(0), kind.name());
            assertEquals(solved, List.of(networks(), sections()), kind.name());
            assertTrue(peak(second) != peak(first), kind.name());
        }
    }

    @Test
    void norDoesASweepOrATuningOfIt() {
        for (BlockDesigns kind : List.of(BlockDesigns.CROSS_SECTION, BlockDesigns.FIN_LINE)) {
            long networks = networks();
            Values values = kind.with("", STUDIES, "points=101");
            Solve.named(values, "swept");
            Solve.named(values, "tuned");
            assertEquals(networks + 1, networks(), kind.name());
        }
        assertEquals(1, sections());
    }

    @Test
    void aChangeOfTheStructureIsSolvedAndItsUndoingIsNot() {
        double before = peak(Solve.first(BlockDesigns.DELAY_LINE.design("points=51")));
        assertTrue(before != peak(Solve.first(BlockDesigns.DELAY_LINE.design("points=51", "k=1.1"))));
        Solve.first(BlockDesigns.DELAY_LINE.design("points=51", "r=1 ohm"));
        assertEquals(2, networks());
    }

    @Test
    void copiesAndTerminationsShareOneSolution() {
        String more = """
                <termination xsi:type="wave:NetworkTermination" name="far" structure="load"/>
                <structure xsi:type="wave:Circuit" name="load">
                  <port name="in" node="1"/>
                  <part xsi:type="wave:StructureBlock" name="Z" nodes="1 2" structure="line" length="2 cm"/>
                  <part xsi:type="wave:Resistor" name="R" nodes="2 0" resistance="50 ohm + r"/>
                </structure>
                <structure xsi:type="wave:Circuit" name="terminated">
                  <port name="in" node="1" termination="far"/>
                  <part xsi:type="wave:StructureBlock" name="X" nodes="1 2" structure="line" length="20 mm"/>
                  <part xsi:type="wave:StructureBlock" name="Y" nodes="2 3" structure="line" length="20 mm"/>
                  <part xsi:type="wave:Resistor" name="R" nodes="3 0" resistance="50 ohm"/>
                </structure>
                <analysis name="loaded" structure="terminated"><sweep from="from" to="to" points="101"/></analysis>""";
        Values values = BlockDesigns.FIN_LINE.with("", more);
        Network network =
                Solve.named(values, "loaded").networks().values().iterator().next();
        Solve.named(BlockDesigns.FIN_LINE.with("", more, "r=7 ohm"), "loaded");
        assertEquals(1, networks());

        Network line = BlockDesigns.bare(values)
                .solve(new double[] {network.frequency(60), network.frequency(100)}, new NullProgressMonitor())
                .network();
        var reflection = line.s(0, 0, 0);
        var impedance = reflection.add(1).divide(reflection.negate().add(1)).multiply(50);
        assertEquals(0, network.reference(60, 0).subtract(impedance).abs(), 1e-7 * impedance.abs());
    }

    @Test
    void aSlowBlockIsQuickOnceItIsStored() {
        assertTrue(
                task(BlockDesigns.FIN_LINE.design("points=20001")).costNotice().isPresent());

        Solve.first(BlockDesigns.FIN_LINE.design("points=20001"));
        assertEquals(
                Optional.empty(),
                task(BlockDesigns.FIN_LINE.design("points=20001", "r=1 ohm")).costNotice());
        assertFalse(task(BlockDesigns.COMB.design("points=11")).isQuick());
        Solve.first(BlockDesigns.COMB.design("points=11"));
        assertTrue(task(BlockDesigns.COMB.design("points=11", "r=1 ohm")).isQuick());
        assertFalse(task(BlockDesigns.COMB.design("points=11", "k=1.01")).isQuick());
    }

    @Test
    void theToleranceOfTheAnalysisReachesItsBlocks() {
        for (BlockDesigns kind : List.of(BlockDesigns.CROSS_SECTION, BlockDesigns.MEANDER)) {
            double loose = error(Solve.first(kind.with("tolerance='1 %'", "", "points=5")));
            double tight = error(Solve.first(kind.with("tolerance='1e-10'", "", "points=5")));
            assertTrue(tight < loose / 3, kind + ": " + tight + " beside " + loose);
        }
        List<String> warnings = Solve.first(BlockDesigns.FIN_LINE.with("tolerance='1e-9'", "", "points=2"))
                .warnings();
        assertTrue(warnings.toString().contains("short of the tolerance of"), warnings.toString());
    }

    @Test
    void aMethodIsAskedForByName() {
        Values values = BlockDesigns.FIN_LINE.design();
        assertEquals(block(values, Products.ANY_METHOD), block(values, "Spectral-Domain"));
        var error = assertThrows(DesignException.class, () -> block(values, "spectral-domian"));
        assertTrue(error.getMessage().contains("'spectral-domain'"), error.getMessage());
    }

    @Test
    void whatTheStoreHeldMakesNoDifference() {
        byte[] cold = DataWriter.bytesOf(Solve.first(BlockDesigns.FIN_LINE.design("points=7")));
        Store.use(new Store(Optional.empty(), note -> {}));
        Solve.first(BlockDesigns.FIN_LINE.design("points=101"));
        Solve.first(BlockDesigns.FIN_LINE.design("points=7", "r=9 ohm"));
        assertArrayEquals(cold, DataWriter.bytesOf(Solve.first(BlockDesigns.FIN_LINE.design("points=7"))));
        Store.use(Store.none());
        assertArrayEquals(cold, DataWriter.bytesOf(Solve.first(BlockDesigns.FIN_LINE.design("points=7"))));
    }

    @Test
    void aNetworkComesBackFromDisk(@TempDir Path folder) {
        var monitor = new NullProgressMonitor();
        StoredBlock block = block(BlockDesigns.FIN_LINE.design(), Products.ANY_METHOD);
        double[] frequencies = new Random(1).doubles(30, 20e9, 30e9).sorted().toArray();
        SweptNetwork network = new BlockSweep(block, frequencies, frequencies[2]).solve(monitor);
        assertTrue(network.samples().isPresent() && !network.pieces().isEmpty());

        Optional<StoreFolder> disk = Optional.of(new StoreFolder(folder, StoreFolder.USUAL_LIMIT));
        new Store(disk, note -> {}).getLasting(block.inputs(), SweptNetwork.class, monitor, () -> network);
        SweptNetwork found = new Store(disk, note -> {})
                .find(block.inputs(), SweptNetwork.class)
                .orElseThrow();
        assertArrayEquals(DataWriter.bytesOf(network), DataWriter.bytesOf(found));
    }

    @Test
    void filesAndSubcircuitsStayOutOfTheStore() {
        Solve.first(Solve.example("comb-x-band.ckt"));
        Solve.first(Solve.example("low_pass.s2p"));
        assertEquals(0, networks());
    }

    private static StoredBlock block(Values values, String method) {
        var circuit = (Circuit) values.design().getStructures().get(0);
        var block = (StructureBlock) circuit.getParts().get(0);
        block.setMethod(method);
        return (StoredBlock)
                Products.network(block, Literals.STRUCTURE_BLOCK__STRUCTURE, OptionalDouble.empty(), values);
    }

    private static AnalysisTask task(Values values) {
        return new AnalysisTask(values.design().getAnalyses().get(0), values);
    }

    private static long networks() {
        return Store.shared().timesComputed(SweptNetwork.class);
    }

    private static long sections() {
        return Store.shared().timesComputed(LineParameters.class);
    }

    private static double peak(Result result) {
        return result.figure("peak_s21_db").orElseThrow().value();
    }

    private static double error(Result result) {
        return result.errorEstimate().relative().orElseThrow();
    }
}
