package org.wavewright.scene;

import org.wavewright.diagram.Point;

/**
 * From metres with y upwards to pixels with y downwards, at one scale in both directions.
 *
 * @param scale pixels per metre
 * @param originX where the drawing's origin lies, in pixels
 * @param originY likewise
 */
public record Transform(double scale, double originX, double originY) {
    public double x(double metres) {
        return originX + scale * metres;
    }

    public double y(double metres) {
        return originY - scale * metres;
    }

    /** The point of the drawing under a pixel. */
    public Point pointAt(double x, double y) {
        return new Point((x - originX) / scale, (originY - y) / scale);
    }

    /** Magnified about a pixel, which stays in place. */
    public Transform zoomed(double factor, double x, double y) {
        return new Transform(scale * factor, x + factor * (originX - x), y + factor * (originY - y));
    }

    /** Moved by some pixels. */
    public Transform panned(double dx, double dy) {
        return new Transform(scale, originX + dx, originY + dy);
    }
}
