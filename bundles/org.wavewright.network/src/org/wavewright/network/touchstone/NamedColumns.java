package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.NoisePoint;
import org.wavewright.network.ParameterType;

/**
 * Finds a network among columns that have names, as those of CITIfile and MDIF do. S is preferred where a simulator wrote
 * Y and Z as well. {@code PortZ[n]} gives the references, of power waves.
 */
final class NamedColumns {
    private static final Pattern ENTRY =
            Pattern.compile("([SYZHG])(?:[\\[(]?(?:([1-9]\\d{0,2})[,_]([1-9]\\d{0,2})|([1-9])([1-9]))[\\])]?)?");
    private static final Pattern PORT = Pattern.compile("PORTZ[\\[(]([1-9]\\d{0,2})[\\])]");
    private static final int MOST_NAMED = 6;

    /** Where in a row the two numbers of a complex value are. */
    record Pair(int first, int second, NumberStyle style) {
        Complex in(Records rows, int row) {
            return style.value(rows.get(row, first), rows.get(row, second));
        }
    }

    private record Place(int row, int column) {}

    private final Scanner scanner;
    private final Map<ParameterType, Map<Place, Pair>> matrices = new TreeMap<>();
    private final Map<Integer, Pair> references = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();

    NamedColumns(Scanner scanner) {
        this.scanner = scanner;
    }

    static boolean isEntry(String name) {
        return ENTRY.matcher(name.toUpperCase(Locale.ROOT)).matches();
    }

    static boolean isFrequency(String name) {
        return name.matches("(?i)(.*\\.)?(f|freq|frequency)");
    }

    /** Takes a complex column. One that is no part of a network is noted and left out. */
    void add(String name, Pair pair, int line) throws TouchstoneException {
        Matcher entry = ENTRY.matcher(name.toUpperCase(Locale.ROOT));
        Matcher port = PORT.matcher(name.toUpperCase(Locale.ROOT));
        boolean repeated = false;
        if (entry.matches()) {
            Map<Place, Pair> matrix =
                    matrices.computeIfAbsent(ParameterType.valueOf(entry.group(1)), type -> new HashMap<>());
            repeated = matrix.put(new Place(index(entry, 2), index(entry, 3)), pair) != null;
        } else if (port.matches()) {
            repeated = references.put(Integer.valueOf(port.group(1)), pair) != null;
        } else {
            ignore(name);
        }
        if (repeated) {
            throw scanner.error(line, Scanner.quote(name) + " is given twice; keep the one that is right");
        }
    }

    void ignore(String name) {
        ignored.add(Scanner.quote(name));
    }

    boolean hasNetwork() {
        return !matrices.isEmpty();
    }

    /**
     * @param resistances the references, one for all ports or one for each, where no column gives them
     * @param normalized whether Y, Z, H and G are normalised to those, as in Touchstone 1
     */
    Dataset dataset(String label, Records rows, List<Double> resistances, boolean normalized, List<NoisePoint> noise)
            throws TouchstoneException {
        ParameterType type = matrices.keySet().iterator().next();
        Map<Place, Pair> matrix = matrices.getOrDefault(type, Map.of());
        int[] ports = matrix.keySet().stream()
                .flatMapToInt(place -> IntStream.of(place.row, place.column))
                .distinct()
                .sorted()
                .toArray();
        int size = ports.length;
        int line = rows.line(0);
        if (resistances.size() != 1 && resistances.size() != size) {
            throw scanner.error(line, "the references " + resistances + " do not fit " + size + " ports");
        }
        List<String> notes = notes(type, matrix, ports, line);
        rows.note().ifPresent(notes::add);
        List<Double> own = resistances.size() == 1 ? Collections.nCopies(size, resistances.get(0)) : resistances;
        try {
            NetworkBuilder builder = Network.builder(rows.frequencies(), size).noise(noise);
            double[] scales = Normalization.scales(type, size, port -> normalized ? own.get(port) : 1);
            double[] values = new double[2 * size * size];
            for (int point = 0; point < rows.count(); point++) {
                line = rows.line(point);
                for (int port = 0; port < size; port++) {
                    Pair given = references.get(ports[port]);
                    builder.reference(point, port, given == null ? new Complex(own.get(port)) : given.in(rows, point));
                }
                for (int entry = 0; entry < size * size; entry++) {
                    Pair pair = matrix.get(new Place(ports[entry / size], ports[entry % size]));
                    Complex value = pair == null ? Complex.ZERO : pair.in(rows, point);
                    values[2 * entry] = value.getReal() * scales[entry];
                    values[2 * entry + 1] = value.getImaginary() * scales[entry];
                }
                builder.matrix(point, type, values);
            }
            return new Dataset(label, builder.build(), notes);
        } catch (IllegalArgumentException e) {
            throw scanner.error(line, String.valueOf(e.getMessage()));
        }
    }

    /** An analyser may save only the traces that it shows. */
    private List<String> notes(ParameterType type, Map<Place, Pair> matrix, int[] ports, int line)
            throws TouchstoneException {
        var notes = new ArrayList<String>();
        var missing = new ArrayList<String>();
        for (int row : ports) {
            for (int column : ports) {
                if (!matrix.containsKey(new Place(row, column))) {
                    missing.add(type + "[" + row + "," + column + "]");
                }
            }
        }
        if (!missing.isEmpty() && type != ParameterType.S) {
            throw scanner.error(line, "the " + type + " matrix lacks " + some(missing));
        }
        if (!missing.isEmpty()) {
            notes.add("the file lacks " + some(missing) + ", for which zero is taken");
        }
        if (ports[ports.length - 1] != ports.length) {
            notes.add("the file has only port" + (ports.length > 1 ? "s " : " ")
                    + some(Arrays.stream(ports).mapToObj(String::valueOf).toList()) + ", numbered from 1 here");
        }
        if (!ignored.isEmpty()) {
            notes.add("left out, as no complex network parameters: " + some(ignored));
        }
        return notes;
    }

    private static String some(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    private static int index(Matcher entry, int group) {
        String digits = entry.group(group) != null ? entry.group(group) : entry.group(group + 2);
        return digits == null ? 1 : Integer.parseInt(digits);
    }
}
