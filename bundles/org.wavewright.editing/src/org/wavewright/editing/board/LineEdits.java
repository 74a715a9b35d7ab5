package org.wavewright.editing.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.diagram.units.TypedUnits;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Design;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.stackup.BoardLine;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Puts lines on a board. The kinds of line are the templates whose structure is a {@link BoardLine}. */
public final class LineEdits {
    private LineEdits() {}

    public static List<Template> templates() {
        return Presenters.templates().stream()
                .filter(template -> lineOf(template.load()).isPresent())
                .toList();
    }

    /**
     * Adds a template's line, parameters and analyses. The line goes on a layer that has planes as in the template, and
     * its lengths are scaled to the distance from those, and written in the unit of the board.
     *
     * @param preferred is taken if it suits
     */
    public static Edit add(Stackup board, Template template, Optional<CopperLayer> preferred) {
        return Edit.creating("Add " + template.title(), board, () -> {
            Design source = template.load();
            BoardLine line = lineOf(source).orElseThrow();
            BoardCut model = BoardCut.of(line).orElseThrow();
            BoardCut place = placeLike(model, board, preferred);
            if (model.floor().isPresent()) {
                CrossSectionLayer nearest = nearestDielectric(place);
                double ratio = clearance(place) / clearance(model);
                Values values = Values.of(source);
                Literal unit = TypedUnits.of(
                        nearest, Literals.CROSS_SECTION_LAYER__THICKNESS, Values.of(Edits.designOf(board)));
                source.getParameters().stream()
                        .filter(parameter ->
                                values.parameter(parameter).dimension().equals(Dimension.LENGTH))
                        .forEach(parameter -> parameter.setValue(unit.withValue(
                                ratio * values.parameter(parameter).value(), 3)));
            }
            line.getCutOut().clear();
            line.setStackup(null);
            line.getStrips().forEach(strip -> strip.setOn(null));
            var parts = new ArrayList<EObject>(List.of(line));
            parts.addAll(source.getAnalyses());
            Edit insertion = Edits.insert(Edits.designOf(board), template.title(), parts);
            insertion.apply();
            var added = (BoardLine) insertion.created().get(0);
            added.setStackup(board);
            added.getStrips().forEach(strip -> strip.setOn(place.used().get(0)));
            if (model.floor().isEmpty()) {
                added.getCutOut().addAll(planesOf(board));
            }
            return List.of(added);
        });
    }

    /** Moves all conductors of a line to one copper layer. */
    public static Edit move(CrossSection line, CopperLayer layer) {
        return Edit.of(
                "Move to " + Labels.nameOf(layer), line, () -> line.getStrips().forEach(strip -> strip.setOn(layer)));
    }

    /** Clears a plane away around a line, or puts it back. */
    public static Edit toggleCutOut(BoardLine line, CopperLayer plane) {
        return Edit.of("Change the planes", line, () -> {
            if (!line.getCutOut().remove(plane)) {
                line.getCutOut().add(plane);
            }
        });
    }

    /** From the bottom upwards. */
    public static List<CopperLayer> planesOf(Stackup board) {
        return BoardLayers.copperOf(board).stream()
                .filter(copper -> copper.getRole() == CopperRole.PLANE)
                .toList();
    }

    private static Optional<BoardLine> lineOf(Design design) {
        return design.getStructures().stream()
                .limit(1)
                .filter(BoardLine.class::isInstance)
                .map(BoardLine.class::cast)
                .findFirst();
    }

    private static BoardCut placeLike(BoardCut model, Stackup board, Optional<CopperLayer> preferred) {
        BoardLayers.check(board);
        List<CopperLayer> cutOut = model.floor().isEmpty() ? planesOf(board) : List.of();
        return BoardLayers.copperOf(board).stream()
                .filter(copper -> copper.getRole() == CopperRole.SIGNAL)
                .filter(copper -> model.cover().isPresent()
                        || BoardLayers.isOuter(copper)
                        || preferred.equals(Optional.of(copper)))
                .sorted(Comparator.comparing((CopperLayer copper) -> !preferred.equals(Optional.of(copper)))
                        .thenComparing(copper -> -board.getLayers().indexOf(copper)))
                .map(copper -> BoardCut.around(board, List.of(copper), cutOut))
                .filter(cut -> cut.floor().isPresent() == model.floor().isPresent()
                        && cut.cover().isPresent() == model.cover().isPresent())
                .findFirst()
                .orElseThrow(() -> DesignException.of(Labels.of(board) + " has no "
                        + (model.cover().isPresent()
                                ? "signal layer between two planes"
                                : "outer signal layer" + (model.floor().isPresent() ? " over a plane" : ""))
                        + "; add copper, or change the type of a layer"));
    }

    /** The distance from the line's layer to its floor, in parallel with that to its cover. */
    private static double clearance(BoardCut cut) {
        Values values = Values.of(Edits.designOf(cut.board()));
        int index = cut.layers().indexOf(cut.used().get(0));
        int count = cut.layers().size();
        double below = BoardPicture.thickness(cut.layers().subList(0, index < 0 ? count : index), values);
        return cut.cover().isEmpty()
                ? below
                : 1 / (1 / below + 1 / BoardPicture.thickness(cut.layers().subList(index + 1, count), values));
    }

    private static CrossSectionLayer nearestDielectric(BoardCut cut) {
        int index = cut.layers().indexOf(cut.used().get(0));
        return cut.layers().get((index < 0 ? cut.layers().size() : index) - 1);
    }
}
