package org.wavewright.studies;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** Joins the shards of a study from the output folders that they wrote. */
public final class Merge {
    private static final int MOST_NAMED = 20;

    private final List<Path> folders;
    private final String fingerprint;
    private final Values values;

    private Merge(List<Path> folders, Path design) {
        this.folders = List.copyOf(folders);
        String name = String.valueOf(design.getFileName());
        fingerprint = name.substring(0, name.indexOf('.'));
        values = Values.of(DesignFiles.read(design));
    }

    /**
     * Finds the study that ran last in any of the folders. Points of other studies, or of an earlier state of the
     * design, are never mixed in.
     *
     * @throws DesignException if a folder holds none
     */
    public static Merge of(List<Path> folders) {
        var designs = new ArrayList<File>();
        for (Path folder : folders) {
            var found = folder.resolve(Journal.FOLDER)
                    .toFile()
                    .listFiles((parent, name) -> name.matches("\\p{XDigit}+\\.wws"));
            if (found == null || found.length == 0) {
                throw DesignException.inFile(
                        folder.toString(),
                        0,
                        "no shard has written here; name the folders that the shards had as --out");
            }
            designs.addAll(List.of(found));
        }
        return new Merge(
                folders,
                Collections.max(designs, Comparator.comparingLong(file -> file.lastModified()))
                        .toPath());
    }

    /** The design as the shards saw it. */
    public Values values() {
        return values;
    }

    /** The study. Running it solves no point, and fails with the names of the shards that are missing or unfinished. */
    public Batch batch() {
        return Batch.of(values.design().getStudies().get(0), values).from(this);
    }

    Journal completeJournal(int points) throws IOException {
        Journal journal = Journal.read(folders, fingerprint, points);
        var missing = new TreeMap<Integer, Integer>();
        for (int index = 0; index < points; index++) {
            if (!journal.has(index)) {
                missing.merge(index % journal.shardCount() + 1, 1, Integer::sum);
            }
        }
        if (missing.isEmpty()) {
            return journal;
        }
        String shards = missing.entrySet().stream()
                .limit(MOST_NAMED)
                .map(entry -> entry.getKey() + "/" + journal.shardCount() + " (" + entry.getValue() + " points)")
                .collect(Collectors.joining(", "));
        throw new NoSolutionException("cannot merge: missing or unfinished shards: " + shards
                + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : ""));
    }
}
