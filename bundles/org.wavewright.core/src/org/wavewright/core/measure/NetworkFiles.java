package org.wavewright.core.measure;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.store.Digests;
import org.wavewright.model.Parameter;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.FileAttributes;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.touchstone.Dataset;
import org.wavewright.network.touchstone.NetworkFormat;
import org.wavewright.network.touchstone.TouchstoneException;

/** Reads the files of network data that a design names. The last few are kept, since a study reads them at every point. */
public final class NetworkFiles {
    private static final int KEPT = 16;
    private static final int MOST_LISTED = 5;

    private record Version(Path file, String digest) {}

    private static final Map<Version, SoftReference<List<Dataset>>> RECENT = new ConcurrentHashMap<>();

    private NetworkFiles() {}

    /** Whether a file holds network data, by its content. Its name counts only where that tells nothing. */
    public static boolean holdsNetwork(Path file) {
        return NetworkFormat.ofName(file.toString()).isPresent()
                || NetworkFormat.ofContent(FileStart.of(file)).isPresent();
    }

    /**
     * Reads the file that an attribute names.
     *
     * @throws DesignException with the line at fault in that file
     */
    public static Network read(EObject owner, EAttribute attribute, Values values) {
        return open(owner, attribute, values).network();
    }

    /** As {@link #read}, with the notes that the user should see. Each starts with the file's name. */
    public static Dataset open(EObject owner, EAttribute attribute, Values values) {
        Path file = values.file(owner, attribute);
        List<Dataset> all = datasets(file);
        int chosen = all.size() == 1 ? 0 : choice(owner, all, values);
        Dataset dataset = all.get(chosen);
        var notes = new ArrayList<String>();
        if (all.size() > 1) {
            notes.add("number " + (chosen + 1) + " of its " + all.size() + " networks is used" + listing(all)
                    + "; the parameter '" + FileAttributes.SELECTOR + "' chooses");
        }
        notes.addAll(dataset.notes());
        notes.replaceAll(note -> file.getFileName() + ": " + note);
        return new Dataset(dataset.label(), dataset.network(), notes);
    }

    /** Every network in a file, of which there is at least one. */
    public static List<Dataset> datasets(Path file) {
        try {
            var version = new Version(file.toAbsolutePath(), Digests.of(file));
            Optional<List<Dataset>> kept =
                    Optional.ofNullable(RECENT.get(version)).map(SoftReference::get);
            if (kept.isPresent()) {
                return kept.get();
            }
            List<Dataset> datasets = NetworkFormat.read(file);
            if (RECENT.size() >= KEPT) {
                RECENT.clear();
            }
            RECENT.put(version, new SoftReference<>(datasets));
            return datasets;
        } catch (TouchstoneException e) {
            throw DesignException.inFile(file.toString(), e.line(), e.reason());
        } catch (IOException e) {
            throw DesignException.inFile(file.toString(), 0, AtomicFiles.reason(e));
        }
    }

    private static int choice(EObject owner, List<Dataset> all, Values values) {
        Optional<Parameter> selector = FileAttributes.selectorOf(owner, values.design());
        if (selector.isEmpty()) {
            return 0;
        }
        Quantity number = values.parameter(selector.get());
        if (!number.isBare() || number.value() % 1 != 0 || number.value() < 1 || number.value() > all.size()) {
            throw DesignException.at(
                    owner,
                    null,
                    "'" + selector.get().getName() + "' is " + number
                            + ", but the file's networks are numbered from 1 to " + all.size() + listing(all));
        }
        return (int) number.value() - 1;
    }

    private static String listing(List<Dataset> all) {
        if (all.stream().allMatch(dataset -> dataset.label().isEmpty())) {
            return "";
        }
        return IntStream.range(0, Math.min(MOST_LISTED, all.size()))
                .mapToObj(i -> (i + 1) + ": " + all.get(i).label())
                .collect(Collectors.joining("; ", " (", all.size() > MOST_LISTED ? "; ...)" : ")"));
    }
}
