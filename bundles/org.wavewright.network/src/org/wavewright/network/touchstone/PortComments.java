package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.WaveDefinition;

/** Collects the port impedances that HFSS, and programs that imitate it, write in a comment after each frequency. */
final class PortComments {
    static final Pattern NUMBER = Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");

    private static final String LABEL = "Port Impedance";
    private static final Pattern DEFINITION =
            Pattern.compile("S-parameter uses the (power|pseudo|traveling) definition", Pattern.CASE_INSENSITIVE);

    private final List<List<Double>> lists = new ArrayList<>();
    private boolean continuing;
    private final Set<String> definitions = new TreeSet<>();

    /** Takes a comment from before the data, where scikit-rf says which waves it means. */
    void acceptHeading(String comment) {
        Matcher matcher = DEFINITION.matcher(comment);
        if (matcher.find()) {
            definitions.add(matcher.group(1).toLowerCase(Locale.ROOT));
        }
    }

    /** Takes a comment from among the data. A long list runs on over further comment lines. */
    void accept(String comment) {
        String text = comment.strip();
        boolean labelled = text.regionMatches(true, 0, LABEL, 0, LABEL.length());
        if (labelled || continuing) {
            List<Double> numbers = numbers(labelled ? text.substring(LABEL.length()) : text);
            continuing = !numbers.isEmpty();
            if (continuing && labelled) {
                lists.add(numbers);
            } else if (continuing) {
                lists.get(lists.size() - 1).addAll(numbers);
            }
        }
    }

    void endList() {
        continuing = false;
    }

    boolean isEmpty() {
        return lists.isEmpty();
    }

    /** Tells whether there is a list for just this many frequencies, and this one is whole. */
    boolean isWholeAt(int point, int points, int ports) {
        int size = point < lists.size() ? lists.get(point).size() : 0;
        return lists.size() <= points && (size == 2 * ports || size == 2 * ports * ports);
    }

    /** Terminal data come as a whole matrix, with the references on its diagonal. */
    Complex impedance(int point, int port, int ports) {
        List<Double> list = lists.get(point);
        int at = 2 * (list.size() == 2 * ports ? port : port * (ports + 1));
        return new Complex(list.get(at), list.get(at + 1));
    }

    /** @throws IllegalArgumentException if it matters, and the headings name two */
    WaveDefinition waves() {
        if (lists.stream().allMatch(PortComments::isReal)) {
            return WaveDefinition.POWER;
        }
        if (definitions.size() > 1) {
            throw new IllegalArgumentException("the comments name the " + String.join(" and the ", definitions)
                    + " definition of waves; keep the one that is right");
        }
        if (definitions.contains("power")) {
            return WaveDefinition.POWER;
        }
        return definitions.contains("pseudo") ? WaveDefinition.PSEUDO : WaveDefinition.TRAVELLING;
    }

    private static boolean isReal(List<Double> list) {
        for (int at = 1; at < list.size(); at += 2) {
            if (list.get(at) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Empty unless the text is all numbers. */
    private static List<Double> numbers(String text) {
        List<Double> numbers = new ArrayList<>();
        for (String word : text.replace('!', ' ').strip().split("\\s+")) {
            if (!NUMBER.matcher(word).matches()) {
                return List.of();
            }
            numbers.add(Double.valueOf(word));
        }
        return numbers;
    }
}
