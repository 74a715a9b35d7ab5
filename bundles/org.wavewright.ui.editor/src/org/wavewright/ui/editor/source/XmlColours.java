package org.wavewright.ui.editor.source;

import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.LineStyleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.wavewright.scene.Theme;
import org.wavewright.ui.editor.canvas.Pen;

/** Colours tags, values and comments, a line at a time. */
final class XmlColours implements LineStyleListener {
    private static final Pattern TOKEN =
            Pattern.compile("(<!--.*?(?:-->|$)|<\\?.*?(?:\\?>|$))|(\"[^\"]*\"|'[^']*')|(</?[\\w:.-]+|/?>)");
    /** For each group of {@link #TOKEN}. */
    private static final int[] LIGHT = {0x6E7781, 0x0A7A4B, 0x0B5CAD};

    private static final int[] DARK = {0x9198A1, 0x7FD1A2, 0x6CB6FF};
    /** How far back the start of a comment is looked for, in characters. */
    private static final int LOOK_BACK = 4000;

    private final StyledText text;

    XmlColours(StyledText text) {
        this.text = text;
    }

    @Override
    @NonNullByDefault({})
    public void lineGetStyle(LineStyleEvent event) {
        int[] colours = Pen.themeOf(text) == Theme.DARK ? DARK : LIGHT;
        int from = Math.max(0, event.lineOffset - LOOK_BACK);
        String before = text.getTextRange(from, event.lineOffset - from);
        String opening = before.lastIndexOf("<!--") > before.lastIndexOf("-->") ? "<!--" : "";
        var styles = new ArrayList<StyleRange>();
        for (Matcher token = TOKEN.matcher(opening + event.lineText); token.find(); ) {
            int start = Math.max(0, token.start() - opening.length());
            int colour = colours[token.group(1) != null ? 0 : token.group(2) != null ? 1 : 2];
            styles.add(new StyleRange(
                    event.lineOffset + start, token.end() - opening.length() - start, Pen.colour(colour), null));
        }
        event.styles = styles.toArray(StyleRange[]::new);
    }
}
