package org.wavewright.physics.section;

/** A point where edges of a {@link Partition} end, in metres. */
public record Vertex(double x, double y) {}
