package org.wavewright.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSectionPart;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.DelayLineSection;
import org.wavewright.model.Element;
import org.wavewright.model.Measurement;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.Labels;

/**
 * Makes the texts of a design follow a new name. Expressions and sweeps name a parameter. Goals, limits, measurements and
 * studies name tables, columns and rows of a result, and some of those are named after an element.
 */
final class Mentions {
    private static final List<EAttribute> NAMING_RESULTS = List.of(
            Literals.MEASUREMENT__X,
            Literals.MEASUREMENT__Y,
            Literals.MEASUREMENT__WHERE,
            Literals.STUDY__TABLE,
            Literals.GOAL__QUANTITY,
            Literals.LIMIT__QUANTITY);

    /** What follows a swept parameter's name in that of its column: its SI unit. */
    private static final String UNIT = "_(?:value|m|s|hz|rad|ohm|f|h|s_m|t|k|per_m3|m_2_vs)\\b";

    private Mentions() {}

    /** @param users the parts of the design in which the old name meant this element */
    static void follow(Element element, String old, List<EObject> users) {
        String name = Labels.nameOf(element);
        for (Analysis analysis : Formulas.allOf(Analysis.class, users)) {
            boolean analysed = analysis.getStructure() == element.eContainer();
            if (element instanceof Parameter && SweptParameters.nameIn(analysis).equals(old)) {
                analysis.getSweep().setVariable(name);
                rewrite(analysis, users, replacing("(^\\s*|[\\[,;]\\s*)", old, UNIT, name));
            } else if (element instanceof Measurement && element.eContainer() == analysis) {
                rewrite(analysis, users, replacing("(^\\s*)", stem(old), "_deviation", stem(name)));
                rewrite(analysis, users, replacing("(^\\s*)", stem(old + " "), "s[\\d_]+_deviation", stem(name + " ")));
            } else if ((element instanceof CrossSectionStrip || element instanceof CrossSectionPart) && analysed) {
                // The copies of a repeated strip are numbered.
                rewrite(analysis, users, replacingCell("name", old, "(?: \\d+)?", name));
            } else if (element instanceof DelayLineSection && analysed) {
                rewrite(analysis, users, replacingCell("section", old, "", name));
            }
        }
        if (element instanceof Parameter) {
            users.forEach(user -> Formulas.rename(user, old, name));
        }
    }

    /** How the tables and key figures of a measurement begin. */
    private static String stem(String measurement) {
        return measurement.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_");
    }

    /** A row filter ignores letter case. */
    private static UnaryOperator<String> replacingCell(String column, String old, String suffix, String name) {
        return replacing("(\\b" + column + "\\s*=\\s*)(?iu)", old, suffix + "\\s*(?:$|[,;\\]])", name);
    }

    /** @param before a pattern with one group, which is kept */
    private static UnaryOperator<String> replacing(String before, String old, String after, String name) {
        Pattern pattern = Pattern.compile(before + Pattern.quote(old) + "(?=" + after + ")");
        return text -> pattern.matcher(text).replaceAll("$1" + Matcher.quoteReplacement(name));
    }

    /** Rewrites all that reads the result of an analysis. */
    private static void rewrite(Analysis analysis, List<EObject> users, UnaryOperator<String> rewriting) {
        var readers = new ArrayList<EObject>(analysis.getMeasurements());
        for (Study study : Formulas.allOf(Study.class, users)) {
            if (study.getAnalysis() == analysis) {
                readers.addAll(Formulas.tree(study));
            }
        }
        for (EObject reader : readers) {
            for (EAttribute attribute : NAMING_RESULTS) {
                if (attribute.getEContainingClass().isInstance(reader)
                        && reader.eGet(attribute) instanceof String text
                        && !rewriting.apply(text).equals(text)) {
                    reader.eSet(attribute, rewriting.apply(text));
                }
            }
        }
    }
}
