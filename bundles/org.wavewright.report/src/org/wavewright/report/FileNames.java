package org.wavewright.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Hands out file names that keep the letters of any script, are safe on every system, and differ even where letter case
 * does not count.
 */
final class FileNames {
    private static final int MOST_CHARACTERS = 60;

    /** Two parts, a number and an extension must fit in the 255 bytes that most file systems allow. */
    private static final int MOST_BYTES = 117;

    private final Set<String> taken = new HashSet<>();

    /** Returns owner_part.extension. The underscore also keeps it from being a device name on Windows. */
    String next(String owner, String part, String extension) {
        String stem = safe(owner) + "_" + safe(part);
        String name = stem + "." + extension;
        for (int copy = 2; !taken.add(folded(name)); copy++) {
            name = stem + "_" + copy + "." + extension;
        }
        return name;
    }

    /** By way of upper case, which also joins ς with σ and ß with ss. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
    }

    private static String safe(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", "_")
                .replaceAll("^[_\\p{M}-]+|_$", "");
        var kept = new StringBuilder();
        int bytes = 0;
        for (int character : plain.codePoints().limit(MOST_CHARACTERS).toArray()) {
            String written = written(character);
            bytes += written.getBytes(StandardCharsets.UTF_8).length;
            if (bytes <= MOST_BYTES) {
                kept.append(written);
            }
        }
        return kept.isEmpty() ? "unnamed" : kept.toString();
    }

    /** Under a locale such as Latin-1, Java cannot name a file with other letters; their numbers still tell names apart. */
    private static String written(int character) {
        try {
            Path.of(Character.toString(character));
            return Character.toString(character);
        } catch (InvalidPathException unmappable) {
            return "u" + Integer.toHexString(character);
        }
    }
}
