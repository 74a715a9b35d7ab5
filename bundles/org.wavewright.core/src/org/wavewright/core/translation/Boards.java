package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Material;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.BoardLine;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Finish;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Roughness;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Reads what a structure takes from the printed board that it is on: planes, foil and solder mask. */
public final class Boards {
    /**
     * The copper of the traces on one layer.
     *
     * @param thickness in metres
     * @param etchAngle in radians, inside a trace, between its flank and the laminate
     * @param facesUp whether the laminate is below the traces
     */
    public record Foil(double thickness, Metal metal, double etchAngle, boolean facesUp) {}

    private Boards() {}

    /** The copper of a part that stands on a layer; nothing unless that is a copper layer of the structure's board. */
    public static Optional<Foil> foilOf(Structure structure, @Nullable CrossSectionLayer support, Values values) {
        return support instanceof CopperLayer copper
                ? BoardCut.of(structure)
                        .map(cut -> new Foil(
                                values.get(copper, Literals.CROSS_SECTION_LAYER__THICKNESS),
                                traces(structure, cut, copper, values),
                                values.get(copper, StackupPackage.Literals.COPPER_LAYER__ETCH_ANGLE),
                                cut.facesUp(copper)))
                : Optional.empty();
    }

    /** The board whose solder mask lies on the last of a structure's layers; nothing if none does. */
    public static Optional<Stackup> masking(Structure structure) {
        return BoardCut.of(structure)
                .filter(cut -> cut.cover().isEmpty() && !(structure instanceof BoardLine line && line.isBare()))
                .map(BoardCut::board)
                .filter(board -> board.getMask() != null);
    }

    /** The thickness in metres of the plane that is a structure's floor; infinite unless that is a copper layer. */
    public static double planeThickness(Structure structure, Values values) {
        return BoardCut.of(structure)
                .flatMap(BoardCut::floor)
                .map(plane -> values.get(plane, Literals.CROSS_SECTION_LAYER__THICKNESS))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The RMS height in metres of a layer's treated side; nothing if its roughness is described otherwise. */
    public static OptionalDouble roughnessOf(CopperLayer copper, Values values) {
        Roughness roughness = foil(copper, values).underside().roughness();
        if (roughness instanceof Roughness.Gradient gradient) {
            return OptionalDouble.of(gradient.rms());
        }
        return roughness.isSmooth() ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** Those of the part of its board that a structure sees; none if it is on no board. */
    static List<Material> materialsOf(Structure structure) {
        var materials = new ArrayList<Material>();
        Consumer<@Nullable Material> take = material -> {
            if (material != null) {
                materials.add(material);
            }
        };
        BoardCut.of(structure).ifPresent(cut -> {
            cut.layers().forEach(layer -> take.accept(BoardLayers.fillOf(layer)));
            Stream.concat(cut.floor().stream(), cut.cover().stream())
                    .forEach(plane -> take.accept(BoardLayers.foilOf(plane)));
            for (CopperLayer copper : cut.used()) {
                take.accept(BoardLayers.foilOf(copper));
                take.accept(isPlated(structure, copper) ? copper.getFinish() : null);
            }
            take.accept(cut.used().isEmpty() ? cut.board().getMetal() : null);
            if (structure instanceof CrossSection) {
                masking(structure).ifPresent(board -> take.accept(board.getMask()));
            }
        });
        return materials;
    }

    /** Those of a structure's planes and signal layers that state a roughness of their own. */
    static List<CopperLayer> roughenedOf(Structure structure, Values values) {
        return BoardCut.of(structure).stream()
                .flatMap(cut ->
                        Stream.concat(cut.used().stream(), Stream.concat(cut.floor().stream(), cut.cover().stream())))
                .filter(copper -> values.find(copper, StackupPackage.Literals.COPPER_LAYER__ROUGHNESS)
                                .orElse(0)
                        > 0)
                .toList();
    }

    static LayerStack stack(Structure structure, BoardCut cut, List<Layer> layers, Values values) {
        if (cut.floor().isEmpty() && !(structure instanceof CrossSection)) {
            throw DesignException.at(
                    structure,
                    null,
                    "it needs a plane above or below it, and " + Labels.of(cut.board()) + " has none there");
        }
        Metal metal = cut.used().isEmpty()
                ? Materials.metal(cut.board().getMetal(), values)
                : traces(structure, cut, cut.used().get(0), values);
        return new LayerStack(
                layers,
                cut.cover().isPresent() ? Boundary.ELECTRIC : Boundary.OPEN,
                metal,
                cut.floor()
                        .map(plane -> turned(foil(plane, values), cut, plane).surface(Face.TOP))
                        .orElse(metal.surface(Face.UNDERSIDE)),
                cut.cover()
                        .map(plane -> turned(foil(plane, values), cut, plane).surface(Face.UNDERSIDE))
                        .orElse(metal.surface(Face.TOP)));
    }

    /** A finish is plated after the mask is on, and so only where that is open. */
    private static boolean isPlated(Structure structure, CopperLayer copper) {
        return copper.getFinish() != null
                && BoardLayers.isOuter(copper)
                && masking(structure).isEmpty();
    }

    private static Metal traces(Structure structure, BoardCut cut, CopperLayer copper, Values values) {
        Metal metal = foil(copper, values);
        if (isPlated(structure, copper)) {
            Metal finish = Materials.metal(copper.getFinish(), values);
            metal = new Metal(
                    metal.conductivity(),
                    metal.underside(),
                    new Finish(metal.top().roughness(), finish.top().platings()),
                    new Finish(metal.sides().roughness(), finish.sides().platings()));
        }
        return turned(metal, cut, copper);
    }

    /** With its treated side below. */
    private static Metal foil(CopperLayer copper, Values values) {
        Metal foil = Materials.metal(BoardLayers.foilOf(copper), values);
        OptionalDouble rms = values.find(copper, StackupPackage.Literals.COPPER_LAYER__ROUGHNESS);
        return rms.isEmpty()
                ? foil
                : new Metal(
                        foil.conductivity(),
                        new Finish(
                                new Roughness.Gradient(rms.getAsDouble()),
                                foil.underside().platings()),
                        foil.top(),
                        foil.sides());
    }

    private static Metal turned(Metal foil, BoardCut cut, CopperLayer copper) {
        return cut.facesUp(copper) ? foil : foil.flipped();
    }
}
