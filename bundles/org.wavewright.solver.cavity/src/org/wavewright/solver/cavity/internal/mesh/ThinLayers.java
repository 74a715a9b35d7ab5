package org.wavewright.solver.cavity.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Edge;
import org.wavewright.solver.cavity.internal.geometry.LayerContent;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;

/**
 * The thin layers of a cavity, and what it costs in accuracy not to resolve them. The errors are relative, in
 * frequency. Their forms are those of perturbation theory; their factors are fitted, with a margin, to slabs and fin
 * lines solved by the other methods and to meshes that do resolve the layers.
 */
final class ThinLayers {
    /** A layer is thin below this fraction of its neighbours, and of a quarter of the wavelength in them. */
    private static final double THIN = 0.1;

    private static final int MOST_LAYERS_TOGETHER = 8;

    /** The error of one cell at each kind of edge, over its size as a fraction of the nearest gap. */
    private static final double[] AT_EDGE = {0.15, 0.04, 0.004};

    /** The same for each unit of a film's strength, and of the logarithm of that fraction. */
    private static final double[] IN_FILM_AT_EDGE = {0.036, 0.012, 0.004};

    private final Blocks blocks;
    private final List<Edge> edges;
    private final double[][] densest = new double[3][];

    /** Each layer is followed by those within it. */
    private final List<ThinLayer> all = new ArrayList<>();

    /** @param wavenumber in vacuum, at the highest frequency of interest, in 1/m */
    ThinLayers(Symmetry symmetry, double wavenumber) {
        blocks = symmetry.part();
        edges = Edge.allOf(blocks, symmetry.mostOpen());
        Arrays.setAll(densest, axis -> new double[blocks.count(axis)]);
        blocks.forEach(block -> {
            for (int axis = 0; axis < 3; axis++) {
                densest[axis][block[axis]] = Math.max(
                        densest[axis][block[axis]], blocks.medium(block).permittivity());
            }
        });
        for (int axis = 0; axis < 3; axis++) {
            for (int low = 0; low < blocks.count(axis); low++) {
                for (int high = Math.min(blocks.count(axis), low + MOST_LAYERS_TOGETHER); high > low; high--) {
                    between(symmetry, axis, low, high, wavenumber).ifPresent(all::add);
                }
            }
        }
    }

    List<ThinLayer> all() {
        return all;
    }

    List<Edge> edges() {
        return edges;
    }

    /** Returns layers that do not overlap and whose errors add up to no more than a limit, treating equal ones alike. */
    List<ThinLayer> affordable(ToDoubleFunction<ThinLayer> error, double limit) {
        double[] thresholds = all.stream()
                .mapToDouble(error)
                .filter(each -> each <= limit)
                .sorted()
                .toArray();
        for (int n = thresholds.length - 1; n >= 0; n--) {
            var chosen = new ArrayList<ThinLayer>();
            for (ThinLayer layer : all) {
                if (error.applyAsDouble(layer) <= thresholds[n] * (1 + 1e-3)
                        && chosen.stream().noneMatch(outer -> outer.holdsLayer(layer.axis(), layer.low()))) {
                    chosen.add(layer);
                }
            }
            if (chosen.stream().mapToDouble(error).sum() <= limit) {
                return chosen;
            }
        }
        return List.of();
    }

    /**
     * Returns the error of moving all faces of a layer to its middle. By Slater's perturbation theorem it is at most
     * the share of the energy in the volume that they sweep. A film cannot be removed in that way.
     */
    double errorOfMerging(ThinLayer layer, double wavenumber) {
        double nearest = edges.stream()
                .filter(layer::holds)
                .mapToDouble(edge -> nearest(layer, edge))
                .min()
                .orElse(layer.room());
        return layer.content().hasFilm() || layer.isAtEnd()
                ? Double.POSITIVE_INFINITY
                : layer.thickness() * Math.max(1 / nearest, wavenumber * Math.sqrt(densestAround(layer)) / 2);
    }

    /** Returns the error that is left because a widened layer's cells shrink to its thickness, and not to nothing. */
    double errorOfWidening(ThinLayer layer, double wavenumber) {
        double thickness = layer.thickness() * (layer.isAtEnd() ? 2 : 1);
        double spread = layer.decay(wavenumber) * thickness;
        double inFilm =
                layer.isLoneFilm() ? spread * spread / 300 + spread * thickness / layer.room() / 100 : spread / 6;
        double dispersion = Math.pow(wavenumber * thickness, 2) * densestAround(layer) * thickness / layer.room() / 24;
        double atEdges = edges.stream()
                .filter(layer::holds)
                .mapToDouble(edge -> errorAt(layer, edge))
                .max()
                .orElse(0);
        return inFilm + dispersion + atEdges;
    }

    /** The field of an edge reaches into a film on every scale down to its thickness, hence the logarithm. */
    private double errorAt(ThinLayer layer, Edge edge) {
        LayerContent content = layer.content();
        double nearest = nearest(layer, edge);
        double ratio = Math.min(1, layer.thickness() / nearest);
        double ofFilm = edge.kind() == Edge.Kind.DIELECTRIC_CORNER
                ? Math.min(10, content.contrast() * ratio * 10)
                : Math.max(
                        content.hasMetalFilm() ? 1 : 0,
                        Math.min(content.contrast() - 1, Math.sqrt(content.contrast())));
        int kind = kindOf(layer, edge).ordinal();
        double inFilm = IN_FILM_AT_EDGE[kind] * (1 + ofFilm * (1 - Math.log(ratio)) / 2);
        return ratio * (Math.max(AT_EDGE[kind], inFilm) + ratio / 10);
    }

    /** The two edges of a plate that is thinner than the cells beside it act as the rim of a sheet. */
    static Edge.Kind kindOf(ThinLayer layer, Edge edge) {
        return layer.content().hasMetalFilm() && edge.kind() == Edge.Kind.METAL_CORNER ? Edge.Kind.KNIFE : edge.kind();
    }

    /** Returns the distance from an edge in a layer to the nearest plane that is not in a thin layer with it. */
    private double nearest(ThinLayer layer, Edge edge) {
        boolean first = edge.axis() == layer.axis();
        int across = first ? edge.nextAxis() : edge.axis();
        int plane = first ? edge.nextPlane() : edge.plane();
        double room = all.stream()
                .filter(other -> other.axis() == across && other.holds(edge))
                .mapToDouble(ThinLayer::room)
                .max()
                .orElse(roomAround(across, plane, plane));
        return Math.min(layer.room(), room);
    }

    private Optional<ThinLayer> between(Symmetry symmetry, int axis, int low, int high, double wavenumber) {
        double room = roomAround(axis, low, high);
        double quarterWave = Math.PI / (2 * wavenumber * Math.sqrt(densestBeside(axis, low, high)));
        if (high - low == blocks.count(axis)
                || blocks.plane(axis, high) - blocks.plane(axis, low) > THIN * Math.min(room, quarterWave)) {
            return Optional.empty();
        }
        var content = new LayerContent(blocks, symmetry.mostClosed(), axis, low, high);
        return content.isGap() || content.hasWire()
                ? Optional.empty()
                : Optional.of(new ThinLayer(blocks, axis, low, high, room, content));
    }

    private double roomAround(int axis, int low, int high) {
        return Math.min(
                low > 0 ? blocks.length(axis, low - 1) : Double.MAX_VALUE,
                high < blocks.count(axis) ? blocks.length(axis, high) : Double.MAX_VALUE);
    }

    double densestBeside(ThinLayer layer) {
        return densestBeside(layer.axis(), layer.low(), layer.high());
    }

    private double densestAround(ThinLayer layer) {
        return Math.max(
                densestBeside(layer),
                Arrays.stream(densest[layer.axis()], layer.low(), layer.high())
                        .max()
                        .orElseThrow());
    }

    /** Returns the largest permittivity beside some planes. */
    private double densestBeside(int axis, int low, int high) {
        return Math.max(low > 0 ? densest[axis][low - 1] : 1, high < blocks.count(axis) ? densest[axis][high] : 1);
    }
}
