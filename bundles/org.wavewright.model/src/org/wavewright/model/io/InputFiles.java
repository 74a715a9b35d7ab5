package org.wavewright.model.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wavewright.model.Design;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.FilePaths;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.Labels;

/** The files that results are made from, which no output may replace. It holds no reference to the model. */
public final class InputFiles {
    private final Map<Path, String> roles = new LinkedHashMap<>();

    /** Adds a design's own file and all that it names, even one that is missing: a result must not pose as that. */
    public InputFiles add(Design design) {
        roles.putIfAbsent(FileReference.homeOf(design), "the input itself");
        for (FileReference reference : FileReference.allIn(design)) {
            roles.putIfAbsent(reference.file(), "the file of " + Labels.of(reference.owner()));
        }
        return this;
    }

    /** What a file is to the input, such as "the input itself"; nothing if it may be written. */
    public Optional<String> roleOf(Path file) {
        return roles.entrySet().stream()
                .filter(role -> FilePaths.isSame(role.getKey(), file))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** @throws DesignException if the file is one of these, by whatever spelling or link */
    public void refuseAsOutput(Path file) {
        Optional<String> role = roleOf(file);
        if (role.isPresent()) {
            throw DesignException.inFile(
                    file.toString(), 0, "this is " + role.get() + ", so it is not overwritten; write elsewhere");
        }
    }
}
