package org.wavewright.solver.section.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays rings of ever smaller elements round a corner. With an order that rises with their number, the error falls
 * exponentially (I. Babuška and B. Q. Guo, Computational Mechanics 1 (1986) 21).
 */
final class CornerLayers {
    private static final double CUSP = Math.toRadians(20);

    private CornerLayers() {}

    /** Returns, for each vertex of the innermost ring, its neighbour on the next ring out. */
    static Map<Integer, Integer> lay(Triangulation mesh, int corner, int layers) {
        List<Triangle> fan = layers == 0
                ? List.of()
                : mesh.triangles().stream().filter(each -> each.has(corner)).toList();
        Map<Integer, Integer> outwards = new HashMap<>();
        if (fan.stream().anyMatch(triangle -> isCusp(mesh, triangle, corner))) {
            return outwards;
        }
        for (int layer = 0; layer < layers; layer++) {
            var cuts = new HashMap<Integer, Integer>();
            var inner = new ArrayList<Triangle>();
            fan.forEach(mesh::remove);
            for (Triangle old : fan) {
                int a = old.vertex(old.placeOf(corner) + 1);
                int b = old.vertex(old.placeOf(corner) + 2);
                int nearA = cuts.computeIfAbsent(a, end -> mesh.divide(corner, end, Corner.SHRINKING));
                int nearB = cuts.computeIfAbsent(b, end -> mesh.divide(corner, end, Corner.SHRINKING));
                inner.add(mesh.add(corner, nearA, nearB, old.part()));
                if (mesh.length(nearA, b) <= mesh.length(nearB, a)) {
                    mesh.add(nearA, a, b, old.part());
                    mesh.add(nearA, b, nearB, old.part());
                } else {
                    mesh.add(nearA, a, nearB, old.part());
                    mesh.add(nearB, a, b, old.part());
                }
            }
            fan = inner;
            outwards.clear();
            cuts.forEach((end, near) -> outwards.put(near, end));
        }
        return outwards;
    }

    /** A straight diagonal would cut the arc there. */
    private static boolean isCusp(Triangulation mesh, Triangle triangle, int corner) {
        int a = triangle.vertex(triangle.placeOf(corner) + 1);
        int b = triangle.vertex(triangle.placeOf(corner) + 2);
        return mesh.angle(corner, a, b) < CUSP
                && (mesh.curve(corner, a).turn() < 0 || mesh.curve(corner, b).turn() > 0);
    }
}
