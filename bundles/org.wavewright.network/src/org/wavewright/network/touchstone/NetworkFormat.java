package org.wavewright.network.touchstone;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of network data, which are known by their content. */
public enum NetworkFormat {
    TOUCHSTONE,
    CITIFILE,
    MDIF;

    private static final Pattern MDIF_START = Pattern.compile("VAR\\s+[^=\\s][^=]*=.*|BEGIN\\s+(?:AC|N)DATA");
    private static final Pattern NUMBERS = Pattern.compile("[-+.\\d]\\S*+(?:\\s++[-+.\\d]\\S*+){2}.*");

    /** The format of a file that starts with this text, if it is one of ours. */
    public static Optional<NetworkFormat> ofContent(String start) {
        return ofContent(new Scanner("", start.getBytes(StandardCharsets.UTF_8)));
    }

    /** The format that a name suggests. It decides only whose error a file gets when its content is of none. */
    public static Optional<NetworkFormat> ofName(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".cti") || lower.endsWith(".citi")) {
            return Optional.of(CITIFILE);
        }
        if (lower.endsWith(".mdf") || lower.endsWith(".mdif")) {
            return Optional.of(MDIF);
        }
        return Optional.of(TOUCHSTONE).filter(format -> Touchstone.isTouchstone(fileName));
    }

    /**
     * Reads every network of a file, of which there is at least one.
     *
     * @throws TouchstoneException with the line, if the file is malformed, too large or of none of the formats
     */
    public static List<Dataset> read(Path file) throws IOException {
        return read(file.toString(), Touchstone.bytes(file));
    }

    static List<Dataset> read(String fileName, byte[] bytes) throws TouchstoneException {
        var scanner = new Scanner(fileName, bytes);
        NetworkFormat format = ofContent(scanner.copy())
                .or(() -> ofName(fileName))
                .orElseThrow(() -> scanner.error(
                        0, "these are not network data in a format that can be read: Touchstone, CITIfile or MDIF"));
        return switch (format) {
            case TOUCHSTONE -> List.of(new TouchstoneReader(scanner).read());
            case CITIFILE -> CitiPackage.readAll(scanner);
            case MDIF -> new MdifReader(scanner).read();
        };
    }

    private static Optional<NetworkFormat> ofContent(Scanner scanner) {
        boolean hasOptions = false;
        while (scanner.nextContent()) {
            boolean remark = scanner.seesWord("REM") || scanner.seesWord("COMMENT");
            String line = scanner.restOfLine().toUpperCase(Locale.ROOT);
            if (line.startsWith("#")) {
                hasOptions |= OptionLine.resembles(line);
            } else if (line.startsWith("CITIFILE")) {
                return Optional.of(CITIFILE);
            } else if (MDIF_START.matcher(line).matches()) {
                return Optional.of(MDIF);
            } else if (line.startsWith("BEGIN")) {
                // The CSV of Keysight's analysers has such blocks too.
                return Optional.of(MDIF)
                        .filter(mdif -> scanner.nextContent() && (scanner.sees('%') || scanner.sees('#')));
            } else if (!remark) {
                boolean data = line.startsWith("[") || NUMBERS.matcher(line).matches();
                boolean touchstone = line.startsWith("[VERSION]") || hasOptions && data;
                return touchstone ? Optional.of(TOUCHSTONE) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
