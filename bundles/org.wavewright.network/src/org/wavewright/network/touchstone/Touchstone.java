package org.wavewright.network.touchstone;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.network.Network;
import org.wavewright.network.ParameterType;

/** Reads and writes Touchstone files. */
public final class Touchstone {
    /** The largest file that is read, in bytes. */
    public static final int MAX_BYTES = 256 << 20;

    /** The most ports that a file may have. */
    public static final int MAX_PORTS = 1000;

    private static final Pattern NUMBERED = Pattern.compile("\\.([syzhg])(\\d{1,9})p$", Pattern.CASE_INSENSITIVE);

    private Touchstone() {}

    /** Tells whether a file name ends as a Touchstone file's does: {@code .s2p}, {@code .Y12P}, {@code .ts} and so on. */
    public static boolean isTouchstone(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        return lower.endsWith(".ts")
                || lower.endsWith(".snp")
                || NUMBERED.matcher(fileName).find();
    }

    /** Returns the number of ports that a name such as {@code filter.s2p} promises. */
    public static OptionalInt portsOf(String fileName) {
        Matcher matcher = NUMBERED.matcher(fileName);
        return matcher.find() ? OptionalInt.of(Integer.parseInt(matcher.group(2))) : OptionalInt.empty();
    }

    /** Returns the form that a name promises: version 2 for {@code .ts}, Y-parameters for {@code .y2p} and so on. */
    public static TouchstoneFormat formatOf(String fileName) {
        Matcher matcher = NUMBERED.matcher(fileName);
        ParameterType type =
                matcher.find() ? ParameterType.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)) : ParameterType.S;
        return new TouchstoneFormat(fileName.toLowerCase(Locale.ROOT).endsWith(".ts") ? 2 : 1, type, NumberStyle.RI);
    }

    /** Returns the extension, without its dot, for what {@link #write(Network, Writer)} writes: {@code s2p}, say. */
    public static String extension(Network network) {
        return "s" + network.ports() + "p";
    }

    /**
     * Reads a file as S-parameters against the file's own references.
     *
     * @throws TouchstoneException with the line, if the file is malformed or too large
     */
    public static Network read(Path file) throws IOException {
        return new TouchstoneReader(new Scanner(file.toString(), bytes(file)))
                .read()
                .network();
    }

    /** As {@link #read(Path)}; the name appears in errors, and gives a version 1 file its number of ports. */
    public static Network read(String fileName, InputStream content) throws IOException {
        return new TouchstoneReader(new Scanner(fileName, bytes(fileName, content)))
                .read()
                .network();
    }

    /** Writes a network in {@link TouchstoneFormat#DEFAULT}. */
    public static void write(Network network, Writer out) throws IOException {
        write(network, TouchstoneFormat.DEFAULT, out);
    }

    /**
     * Writes a network. If the version cannot state its references, the same physical network is written against 50 ohm.
     *
     * @throws IllegalArgumentException if the network has no matrix of the format's type at some frequency
     */
    public static void write(Network network, TouchstoneFormat format, Writer out) throws IOException {
        new TouchstoneWriter(network, format, out).write();
    }

    /** Says how the file that is written differs from the network, or from the format that was asked for. */
    public static List<String> changes(Network network, TouchstoneFormat format) {
        return TouchstoneWriter.changes(network, format);
    }

    static byte[] bytes(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw tooLarge(file.toString());
        }
        if (Files.isRegularFile(file)) {
            return Files.readAllBytes(file);
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return bytes(file.toString(), stream);
        }
    }

    private static byte[] bytes(String fileName, InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(fileName);
        }
        return bytes;
    }

    private static TouchstoneException tooLarge(String fileName) {
        return new TouchstoneException(
                fileName, 1, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
}
