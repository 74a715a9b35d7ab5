package org.wavewright.model.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.BoardLine;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;

/**
 * The part of a printed board that one structure sees: what lies between the nearest planes above and below its copper.
 * A structure that has a plane only above it is turned over, so that the plane is its floor.
 *
 * @param layers from the floor upwards, without the outer copper layer that stands in the air
 * @param surface that outer layer, if there is no cover
 * @param used the copper layers that the structure stands on
 */
public record BoardCut(
        Stackup board,
        List<CrossSectionLayer> layers,
        Optional<CopperLayer> floor,
        Optional<CopperLayer> cover,
        Optional<CopperLayer> surface,
        List<CopperLayer> used,
        boolean turned) {

    /** Nothing unless the structure names a stack-up that is a board. */
    public static Optional<BoardCut> of(Structure structure) {
        return Stackups.namedBy(structure).filter(BoardLayers::isBoard).map(board -> {
            List<CrossSectionLayer> supports = structure.eContents().stream()
                    .flatMap(part -> part.eCrossReferences().stream())
                    .filter(target -> target.eContainer() == board)
                    .map(CrossSectionLayer.class::cast)
                    .distinct()
                    .toList();
            return around(board, supports, structure instanceof BoardLine line ? line.getCutOut() : List.of());
        });
    }

    /** For a structure that stands on some layers of a board; on its uppermost signal layer, if on none. */
    public static BoardCut around(Stackup board, List<? extends CrossSectionLayer> supports, List<CopperLayer> cutOut) {
        List<CrossSectionLayer> all = board.getLayers();
        List<CopperLayer> used =
                BoardLayers.copperOf(board).stream().filter(supports::contains).toList();
        List<CopperLayer> usual = BoardLayers.supports(board);
        List<? extends CrossSectionLayer> places =
                !used.isEmpty() ? used : supports.isEmpty() ? usual.subList(usual.size() - 1, usual.size()) : supports;
        int low = places.stream().mapToInt(all::indexOf).min().orElseThrow();
        int high = places.stream().mapToInt(all::indexOf).max().orElseThrow();
        List<CopperLayer> planes = planes(board, cutOut);
        Optional<CopperLayer> below =
                planes.stream().filter(plane -> all.indexOf(plane) < low).reduce((lower, upper) -> upper);
        Optional<CopperLayer> above =
                planes.stream().filter(plane -> all.indexOf(plane) > high).findFirst();
        boolean turned = below.isEmpty() && !used.isEmpty() && (above.isPresent() || high == 0);
        var layers = new ArrayList<>(all.subList(
                below.map(all::indexOf).orElse(-1) + 1, above.map(all::indexOf).orElse(all.size())));
        if (turned) {
            Collections.reverse(layers);
        }
        Optional<CopperLayer> floor = turned ? above : below;
        Optional<CopperLayer> cover = turned ? below : above;
        Optional<CopperLayer> surface = Optional.empty();
        if (cover.isEmpty() && layers.get(layers.size() - 1) instanceof CopperLayer outer) {
            surface = Optional.of(outer);
            layers.remove(outer);
        }
        if (floor.isEmpty() && !layers.isEmpty() && layers.get(0) instanceof CopperLayer back && !used.contains(back)) {
            layers.remove(back);
        }
        return new BoardCut(board, List.copyOf(layers), floor, cover, surface, used, turned);
    }

    /** Whether a copper layer faces up in this cut, which may be turned over. */
    public boolean facesUp(CopperLayer copper) {
        return BoardLayers.facesUp(copper) != turned;
    }

    /** A trace fills the height of its copper layer. */
    OptionalInt layersUnder(CopperLayer copper) {
        int index = surface.equals(Optional.of(copper)) ? layers.size() : layers.indexOf(copper);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** @throws DesignException if the board is wrong, or a plane runs through the structure */
    void check(Structure structure) {
        BoardLayers.check(board);
        for (CopperLayer plane : planes(board, structure instanceof BoardLine line ? line.getCutOut() : List.of())) {
            if (layers.contains(plane) && !used.contains(plane)) {
                throw DesignException.at(
                        structure,
                        null,
                        "the plane '" + Labels.nameOf(plane)
                                + "' lies between its conductors; cut it out, or move them");
            }
        }
    }

    private static List<CopperLayer> planes(Stackup board, List<CopperLayer> cutOut) {
        return BoardLayers.copperOf(board).stream()
                .filter(copper -> copper.getRole() == CopperRole.PLANE && !cutOut.contains(copper))
                .toList();
    }
}
