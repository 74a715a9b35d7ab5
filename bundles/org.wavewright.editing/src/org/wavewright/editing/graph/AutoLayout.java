package org.wavewright.editing.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.editing.Link;
import org.wavewright.model.Element;
import org.wavewright.model.layout.Position;

/** Lays nodes out in rows with ELK's layered algorithm: materials, then structures, analyses and studies. */
public final class AutoLayout {
    /** Positions are multiples of this. */
    public static final int GRID = 10;

    private static final double NODE_GAP = 20;
    /** Room for the label of an edge. */
    private static final double LAYER_GAP = 50;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private AutoLayout() {}

    /** Places for some elements, starting at the origin. */
    public static Map<Element, Position> of(List<Element> elements) {
        if (elements.size() < 2) {
            return elements.isEmpty() ? Map.of() : Map.of(elements.get(0), new Position(0, 0));
        }
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, NODE_GAP);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, NODE_GAP + GRID);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_GAP);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        // Edges are drawn as curves, which need no channels between the rows.
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, NODE_GAP);
        // Sloping edges would otherwise push the rows apart.
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 0.0);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        var boxes = new LinkedHashMap<EObject, ElkNode>();
        for (Element element : elements) {
            ElkNode box = ElkGraphUtil.createNode(graph);
            box.setDimensions(Node.WIDTH, Node.HEIGHT);
            boxes.put(element, box);
        }
        Graph.linksAmong(elements).stream()
                .map(link -> List.of(Link.topOf(link.target()), Link.topOf(link.owner())))
                .distinct()
                .forEach(ends -> ElkGraphUtil.createSimpleEdge(boxes.get(ends.get(0)), boxes.get(ends.get(1))));
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        var places = new LinkedHashMap<Element, Position>();
        boxes.forEach(
                (element, box) -> places.put((Element) element, new Position(snap(box.getX()), snap(box.getY()))));
        return places;
    }

    /** The nearest multiple of {@link #GRID}. */
    public static int snap(double coordinate) {
        return GRID * (int) Math.round(coordinate / GRID);
    }
}
