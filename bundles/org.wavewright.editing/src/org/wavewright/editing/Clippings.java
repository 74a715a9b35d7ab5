package org.wavewright.editing;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Design;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.support.FileReference;

/** Elements on the clipboard: the text of a design with all that they need, and a last line that says which they are. */
public final class Clippings {
    private static final String START = "<?wavewright-selection ";
    private static final Pattern SELECTION = Pattern.compile(Pattern.quote(START) + "([^?]*)\\?>");
    private static final String ORIGIN_START = "<?wavewright-origin ";
    private static final Pattern ORIGIN = Pattern.compile(Pattern.quote(ORIGIN_START) + "([^?]*)\\?>");
    private static final Path NO_FILE = Path.of("clipboard");

    private Clippings() {}

    /** The text for some objects of one design. */
    public static String copy(Collection<? extends EObject> objects) {
        List<EObject> chosen = EcoreUtil.filterDescendants(objects);
        Set<EObject> needed = Needs.closure(chosen.stream().map(Link::topOf).toList());
        var copier = new EcoreUtil.Copier();
        Design clipping = DesignFiles.locate(WaveFactory.eINSTANCE.createDesign(), NO_FILE);
        clipping.setName("Copy");
        for (EObject original : Edits.designOf(chosen.get(0)).eContents()) {
            if (needed.contains(original)) {
                NewObjects.attach(clipping, original.eContainmentFeature(), copier.copy(original));
            }
        }
        copier.copyReferences();
        return DesignFiles.text(clipping)
                + origin(clipping, FileReference.homeOf(chosen.get(0)))
                + chosen.stream()
                        .map(object -> clipping.eResource().getURIFragment(copier.get(object)))
                        .collect(Collectors.joining(" ", START, "?>\n"));
    }

    /** Whether a text is worth trying to paste. */
    public static boolean isClipping(String text) {
        return text.contains(WavePackage.eNS_URI);
    }

    /** The chosen objects, which name their files as a design in the file {@code home} must. */
    static List<EObject> read(String text, Path home) {
        Design clipping = DesignFiles.parse(text, NO_FILE);
        Matcher origin = ORIGIN.matcher(text);
        if (origin.find()) {
            try {
                FileReference.rebase(
                        clipping, Path.of(URLDecoder.decode(origin.group(1), StandardCharsets.UTF_8)), home);
            } catch (IllegalArgumentException foreign) {
                // It is no path on this system, so the names stay as they are.
            }
        }
        Matcher selection = SELECTION.matcher(text);
        if (!selection.find()) {
            return List.copyOf(clipping.eContents());
        }
        Set<String> fragments = new HashSet<>(List.of(selection.group(1).split("\\s+")));
        List<EObject> chosen = Formulas.tree(clipping);
        chosen.removeIf(object -> !fragments.contains(clipping.eResource().getURIFragment(object)));
        return chosen;
    }

    /** The file to which the names of files are relative, if there are any. */
    private static String origin(Design clipping, Path home) {
        return FileReference.allIn(clipping).isEmpty()
                ? ""
                : ORIGIN_START + URLEncoder.encode(home.toAbsolutePath().toString(), StandardCharsets.UTF_8) + "?>\n";
    }
}
