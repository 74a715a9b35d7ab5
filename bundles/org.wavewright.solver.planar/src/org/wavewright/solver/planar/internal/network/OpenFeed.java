package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.core.NoSolutionException;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;
import org.wavewright.solver.planar.internal.feed.FeedMode;
import org.wavewright.solver.planar.internal.feed.FeedSection;
import org.wavewright.solver.planar.internal.feed.FeedTail;
import org.wavewright.solver.planar.internal.feed.ModeOnElement;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Quadrilateral;

/**
 * A feed that goes on for ever. Behind s = 0 it carries only its modes: on three meshed pieces, and then on a tail. So a port
 * neither reflects nor radiates, and nothing has to be calibrated.
 */
final class OpenFeed {
    /** A mode in one direction, on the meshed pieces and on the tail. */
    record Wave(double[] amplitudes, double[] behind) {}

    final Feed feed;
    final FeedSection section;

    /** The feed behind the mesh. */
    final FeedTail behind;

    /** How it would go on from s = 0 if there were no layout. */
    final FeedTail ahead;

    /** The unknowns that reach into the meshed pieces, which the modes set. */
    final BitSet bound = new BitSet();

    /** Those of them that reach into the last piece, next to the tail. */
    final BitSet last = new BitSet();

    /** The elements of the meshed pieces. */
    final BitSet elements = new BitSet();

    private final int size;
    private final List<ModeOnElement> projections = new ArrayList<>();

    OpenFeed(Feed feed, Basis basis, Band band) {
        this.feed = feed;
        size = basis.size();
        section = feed.section(basis.mesh(), Optional.empty(), band);
        behind = new FeedTail(feed.axis(), section.strips(), -Feed.PIECES * feed.step(), -feed.step(), band.densest());
        ahead = new FeedTail(feed.axis(), section.strips(), 0, feed.step(), band.densest());
        for (int e = 0; e < basis.mesh().elements().size(); e++) {
            Element element = basis.mesh().elements().get(e);
            int strip = feed.stripOf(element, section.strips());
            if (strip >= 0 && feed.inward(element) < 0) {
                requireRectangle(element.shape(), basis.mesh().tolerance());
                elements.set(e);
                projections.add(new ModeOnElement(basis, e, feed.axis(), section, strip));
                for (Term term : basis.vectors(e)) {
                    bound.set(term.unknown());
                    if (feed.inward(element) < (1 - Feed.PIECES) * feed.step()) {
                        last.set(term.unknown());
                    }
                }
            }
        }
    }

    private void requireRectangle(Quadrilateral shape, double tolerance) {
        for (int side = 0; side < 4; side++) {
            Coordinate start = shape.onSide(side, 0);
            Coordinate end = shape.onSide(side, 1);
            if (Math.min(Math.abs(end.x - start.x), Math.abs(end.y - start.y)) > 4 * tolerance) {
                throw new NoSolutionException("the mesh of " + feed.label() + " is not made of rectangles; move any"
                        + " slanted or curved edges further from the port");
            }
        }
    }

    /** @param sense 1 for the wave that comes in, and −1 for the one that leaves */
    Wave wave(FeedMode mode, int sense) {
        double[] amplitudes = new double[2 * size];
        projections.forEach(projection -> projection.set(mode, sense, amplitudes));
        return new Wave(amplitudes, behind.sources(mode, sense));
    }
}
