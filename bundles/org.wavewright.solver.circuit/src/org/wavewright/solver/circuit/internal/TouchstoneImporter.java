package org.wavewright.solver.circuit.internal;

import java.nio.file.Path;
import org.wavewright.core.DesignImporter;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.TouchstoneNetwork;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.support.FileAttributes;
import org.wavewright.network.touchstone.NetworkFormat;

/** Opens a file of network data as a design that refers to it. */
public final class TouchstoneImporter implements DesignImporter {
    @Override
    public String title() {
        return "Touchstone (.s2p, .ts and so on), CITIfile or MDIF data";
    }

    @Override
    public boolean accepts(String fileName) {
        return NetworkFormat.ofName(fileName).isPresent();
    }

    @Override
    public boolean recognizes(String start) {
        return NetworkFormat.ofContent(start).isPresent();
    }

    @Override
    public Design read(Path file) {
        int networks = NetworkFiles.datasets(file).size();
        String fileName = String.valueOf(file.getFileName());
        TouchstoneNetwork network = WaveFactory.eINSTANCE.createTouchstoneNetwork();
        network.setName("network");
        network.setFile(fileName);
        Analysis analysis = WaveFactory.eINSTANCE.createAnalysis();
        analysis.setName("data");
        analysis.setStructure(network);
        Design design = WaveFactory.eINSTANCE.createDesign();
        design.setName(fileName);
        if (networks > 1) {
            Parameter selector = WaveFactory.eINSTANCE.createParameter();
            selector.setName(FileAttributes.SELECTOR);
            selector.setValue("1");
            design.getParameters().add(selector);
        }
        design.getStructures().add(network);
        design.getAnalyses().add(analysis);
        return DesignFiles.locate(design, file);
    }
}
