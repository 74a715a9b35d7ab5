package org.wavewright.core.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.core.DesignImporter;
import org.wavewright.core.measure.FileStart;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Services;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;

/** Opens and checks designs, with all that the installed bundles know about them. */
public final class Designs {
    private Designs() {}

    /**
     * Reads a design file, or any file for which an importer is installed.
     *
     * @throws DesignException if it cannot be read
     */
    public static Design open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw DesignException.inFile(
                    file.toString(), 0, Files.isDirectory(file) ? "this is a folder, not a file" : missing(file));
        }
        Optional<DesignImporter> importer = importerFor(file);
        if (importer.isEmpty()) {
            if (!isDesignName(file.toString()) && Files.isReadable(file) && !isDesign(FileStart.of(file))) {
                throw DesignException.inFile(file.toString(), 0, unknownFormat());
            }
            return DesignFiles.read(file);
        }
        Design design = importer.get().read(file);
        return design.eResource() == null ? DesignFiles.locate(design, file) : design;
    }

    /** The importer that reads a file, by its content or else by its name, if it is not a design and one does. */
    public static Optional<DesignImporter> importerFor(Path file) {
        String start = FileStart.of(file);
        if (isDesign(start)) {
            return Optional.empty();
        }
        return Services.all(DesignImporter.class, importer -> importer.recognizes(start)).stream()
                .findFirst()
                .or(() -> importerFor(String.valueOf(file.getFileName())));
    }

    /** Whether a file that starts with this text is a design, sound or not. */
    public static boolean isDesign(String start) {
        return start.stripLeading().startsWith("<") && start.contains("urn:wavewright:");
    }

    /** The importer that reads files of this name, if they are not designs and one does. */
    public static Optional<DesignImporter> importerFor(String fileName) {
        if (isDesignName(fileName)) {
            return Optional.empty();
        }
        return Services.all(DesignImporter.class, importer -> importer.accepts(fileName)).stream()
                .findFirst();
    }

    /** Every fault that can be found without solving: against the metamodel, and then as the solvers see it. */
    public static List<Problem> check(Values values) {
        List<Problem> general = DesignValidator.validate(values);
        if (!general.isEmpty()) {
            return general;
        }
        var problems = new LinkedHashMap<String, Problem>();
        for (Element element : toPrepare(values.design())) {
            try {
                RunPlan.taskOf(element, values);
            } catch (DesignException e) {
                for (Problem problem : e.problems()) {
                    // A stand-in analysis may lack what a real one would give, such as a sweep.
                    if (EcoreUtil.isAncestor(values.design(), problem.element()) || problem.element() == null) {
                        problems.putIfAbsent(problem.toString(), problem);
                    }
                }
            }
        }
        return List.copyOf(problems.values());
    }

    /** As {@link #check}, but throws what it finds. */
    public static Values checked(Values values) {
        List<Problem> problems = check(values);
        if (!problems.isEmpty()) {
            throw new DesignException(problems);
        }
        return values;
    }

    /** A structure that nothing analyses gets a stand-in analysis, so that its solver checks it too. */
    private static List<Element> toPrepare(Design design) {
        var elements = new ArrayList<Element>(design.getAnalyses());
        elements.addAll(design.getStudies());
        var unanalysed = new LinkedHashSet<Structure>(design.getStructures());
        design.getAnalyses().forEach(analysis -> unanalysed.remove(analysis.getStructure()));
        for (Structure structure : unanalysed) {
            Analysis standIn = WaveFactory.eINSTANCE.createAnalysis();
            standIn.setStructure(structure);
            elements.add(standIn);
        }
        return elements;
    }

    private static boolean isDesignName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith("." + DesignFiles.EXTENSION);
    }

    private static String unknownFormat() {
        return "the content is of no format that can be read; those are: Wavewright design (.wws); "
                + String.join("; ", Services.collect(DesignImporter.class, importer -> List.of(importer.title())));
    }

    private static String missing(Path file) {
        String[] neighbours = file.toAbsolutePath().resolveSibling("").toFile().list();
        return "no such file"
                + Spelling.nearest(
                                String.valueOf(file.getFileName()),
                                neighbours == null ? List.of() : List.of(neighbours))
                        .map(name -> "; did you mean '" + file.resolveSibling(name) + "'?")
                        .orElse("");
    }
}
