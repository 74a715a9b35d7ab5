package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Mesh.Junction;
import org.wavewright.solver.planar.internal.mesh.Mesh.Riser;

/** Counts the currents of a cell that leave no charge. They are the negative eigenvalues of K at the lowest frequencies. */
final class Loops {
    private record Link(int from, int to, int cell) {}

    private Loops() {}

    /** For a phase at which no current can run along the whole line without charging it. */
    static int count(Basis basis, int refinement) {
        Mesh mesh = basis.mesh();
        int charges = 0;
        for (Element element : mesh.elements()) {
            if (!mesh.strata().get(element.stratum()).isVia()) {
                charges += (element.u().order() + refinement) * (element.v().order() + refinement);
            }
        }
        return basis.size(refinement) - charges + islands(mesh);
    }

    /** The pieces of metal whose net charge no current can change: they touch no ground, and do not run on for ever. */
    private static int islands(Mesh mesh) {
        var links = new HashMap<Integer, List<Link>>();
        for (Junction junction : mesh.junctions()) {
            join(links, junction.element(), junction.other(), junction.cell());
        }
        for (Riser riser : mesh.risers()) {
            join(links, riser.below(), riser.above(), 0);
        }
        var cells = new HashMap<Integer, Integer>();
        int islands = 0;
        for (int first = 0; first < mesh.elements().size(); first++) {
            if (!mesh.strata().get(mesh.elements().get(first).stratum()).isVia()
                    && cells.putIfAbsent(first, 0) == null) {
                islands += isIsland(first, links, cells) ? 1 : 0;
            }
        }
        return islands;
    }

    private static void join(Map<Integer, List<Link>> links, int one, int other, int cell) {
        links.computeIfAbsent(one, key -> new ArrayList<>()).add(new Link(one, other, cell));
        links.computeIfAbsent(other, key -> new ArrayList<>()).add(new Link(other, one, -cell));
    }

    private static boolean isIsland(int first, Map<Integer, List<Link>> links, Map<Integer, Integer> cells) {
        boolean isIsland = true;
        var waiting = new ArrayDeque<>(links.getOrDefault(first, List.of()));
        while (!waiting.isEmpty()) {
            Link link = waiting.removeFirst();
            int cell = cells.getOrDefault(link.from, 0) + link.cell;
            if (link.to == Mesh.OUTSIDE) {
                isIsland = false;
            } else if (cells.putIfAbsent(link.to, cell) == null) {
                waiting.addAll(links.getOrDefault(link.to, List.of()));
            } else {
                isIsland &= cells.getOrDefault(link.to, cell) == cell;
            }
        }
        return isIsland;
    }
}
