package org.wavewright.physics.section;

/**
 * A straight line or an exact arc, with a parameter that goes evenly from 0 to 1 along it.
 *
 * @param turn the angle by which it turns left; 0 for a straight line, and no more than a right angle in size
 */
public record Curve(double x0, double y0, double x1, double y1, double turn) {
    public boolean isStraight() {
        return turn == 0;
    }

    /** The straight distance between its ends. */
    public double chord() {
        return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    }

    public double length() {
        return turn == 0 ? chord() : radius() * turn;
    }

    /** Positive for an arc that turns left, and infinite for a straight line. */
    public double radius() {
        return chord() / (2 * Math.sin(turn / 2));
    }

    public double centreX() {
        return x0 - radius() * tangentY(0);
    }

    public double centreY() {
        return y0 + radius() * tangentX(0);
    }

    public double x(double t) {
        return t == 1 ? x1 : x0 + reach(t) * turnedX((t - 1) * turn / 2);
    }

    public double y(double t) {
        return t == 1 ? y1 : y0 + reach(t) * turnedY((t - 1) * turn / 2);
    }

    /** Of the unit tangent. The normal to the left is (-tangentY, tangentX). */
    public double tangentX(double t) {
        return turnedX((t - 0.5) * turn) / chord();
    }

    public double tangentY(double t) {
        return turnedY((t - 0.5) * turn) / chord();
    }

    /** The stretch between two values of the parameter. */
    public Curve part(double from, double to) {
        return new Curve(x(from), y(from), x(to), y(to), turn * (to - from));
    }

    public Curve reversed() {
        return new Curve(x1, y1, x0, y0, -turn);
    }

    /** The parameter of its point that is nearest to another. */
    public double nearest(double x, double y) {
        return Math.max(0, Math.min(1, foot(x, y)));
    }

    public double distanceTo(double x, double y) {
        double t = nearest(x, y);
        double across = x - x(t);
        double up = y - y(t);
        return Math.sqrt(across * across + up * up);
    }

    /** The area between it and the line y = level, counted positive if a loop of such curves runs anticlockwise. */
    public double areaOver(double level) {
        double bulge = turn == 0 ? 0 : radius() * radius() * (turn - Math.sin(turn)) / 2;
        return (x0 - x1) * (y0 + y1 - 2 * level) / 2 + bulge;
    }

    /** As {@link #nearest}, on the whole line or circle. */
    double foot(double x, double y) {
        double chord = chord();
        double along = ((x - (x0 + x1) / 2) * (x1 - x0) + (y - (y0 + y1) / 2) * (y1 - y0)) / chord;
        if (turn == 0) {
            return 0.5 + along / chord;
        }
        double left = ((y - y0) * (x1 - x0) - (x - x0) * (y1 - y0)) / chord;
        double radius = radius();
        return 0.5 + Math.atan2(along / radius, Math.cos(turn / 2) - left / radius) / turn;
    }

    /** Whether it certainly keeps a distance from another. */
    boolean isClearOf(Curve other, double distance) {
        // An arc strays from its chord by less than an eighth of its length times its angle.
        double slack = distance + sag() + other.sag();
        return Math.min(x0, x1) - slack > Math.max(other.x0, other.x1)
                || Math.max(x0, x1) + slack < Math.min(other.x0, other.x1)
                || Math.min(y0, y1) - slack > Math.max(other.y0, other.y1)
                || Math.max(y0, y1) + slack < Math.min(other.y0, other.y1);
    }

    private double sag() {
        return turn == 0 ? 0 : chord() * Math.abs(turn) / 7;
    }

    private double reach(double t) {
        return turn == 0 ? t : Math.sin(t * turn / 2) / Math.sin(turn / 2);
    }

    private double turnedX(double angle) {
        return angle == 0 ? x1 - x0 : (x1 - x0) * Math.cos(angle) - (y1 - y0) * Math.sin(angle);
    }

    private double turnedY(double angle) {
        return angle == 0 ? y1 - y0 : (x1 - x0) * Math.sin(angle) + (y1 - y0) * Math.cos(angle);
    }
}
