package org.wavewright.scene;

/** A rectangle in pixels, with y downwards. */
public record Rect(double left, double top, double right, double bottom) {
    /** The rectangle with two opposite corners, in any order. */
    public static Rect between(double x0, double y0, double x1, double y1) {
        return new Rect(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }

    /** The rectangle of a size about a centre. */
    public static Rect around(double x, double y, double width, double height) {
        return new Rect(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    /** Whether the two share more than an edge. */
    public boolean overlaps(Rect other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** This rectangle with a margin on every side. */
    public Rect grown(double margin) {
        return new Rect(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** This rectangle, enlarged about its centre where it is smaller than a size. */
    Rect atLeast(double width, double height) {
        return around(centreX(), centreY(), Math.max(width, width()), Math.max(height, height()));
    }

    /** The points of a line around it, as x0, y0, x1, y1 and so on. */
    public double[] outline() {
        return Materials.closed(corners());
    }

    double[] corners() {
        return new double[] {left, top, right, top, right, bottom, left, bottom};
    }
}
