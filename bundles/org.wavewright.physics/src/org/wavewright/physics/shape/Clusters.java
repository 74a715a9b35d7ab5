package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.DisjointSets;

/** Sorts profiles into sets whose bounding boxes touch, so that JTS is asked only about those that may overlap. */
final class Clusters {
    private Clusters() {}

    /** In the order of their first members. A profile with no area stays alone. */
    static List<List<Profile>> of(List<Profile> profiles) {
        List<Rectangle> boxes = profiles.stream().map(Clusters::boxOf).toList();
        var touching = new DisjointSets(boxes.size());
        int[] leftToRight = IntStream.range(0, boxes.size())
                .filter(i -> boxes.get(i).area() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> boxes.get(i).left()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < leftToRight.length; i++) {
            Rectangle box = boxes.get(leftToRight[i]);
            double reach =
                    Overlays.ROUNDING * (Math.abs(box.left()) + Math.abs(box.bottom()) + box.width() + box.height());
            for (int j = i + 1;
                    j < leftToRight.length && boxes.get(leftToRight[j]).left() <= box.right() + reach;
                    j++) {
                if (box.distanceTo(boxes.get(leftToRight[j])) <= reach) {
                    touching.join(leftToRight[i], leftToRight[j]);
                }
            }
        }
        var clusters = new LinkedHashMap<Integer, List<Profile>>();
        for (int i = 0; i < boxes.size(); i++) {
            clusters.computeIfAbsent(touching.lowest(i), first -> new ArrayList<>())
                    .add(profiles.get(i));
        }
        return List.copyOf(clusters.values());
    }

    static Rectangle boxOf(Profile profile) {
        return Rectangle.of(profile.u(), profile.v());
    }
}
