package org.wavewright.solver.crosssection.internal.green;

import java.util.List;

/** A source and its one image in the floor. */
final class OverFloor implements Green {
    private final Segment[] targets;
    private final Segment[] sources;
    private final Segment[] images;

    OverFloor(List<Segment> targets, List<Segment> sources) {
        this.targets = targets.toArray(new Segment[0]);
        this.sources = sources.toArray(new Segment[0]);
        images = sources.stream().map(source -> source.imageIn(0)).toList().toArray(new Segment[0]);
    }

    @Override
    public double potential(int target, int source) {
        Segment at = targets[target];
        if (at.isFarFrom(sources[source])) {
            return Math.log(FreeSpace.productOfSquaredDistances(at, images[source])
                            / FreeSpace.productOfSquaredDistances(at, sources[source]))
                    / 8;
        }
        return FreeSpace.meanLog(at, images[source]) - FreeSpace.meanLog(at, sources[source]);
    }
}
