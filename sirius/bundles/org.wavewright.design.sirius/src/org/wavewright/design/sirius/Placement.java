package org.wavewright.design.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.transaction.DemultiplexingListener;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationFactory;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.ModelChangeTrigger;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionListener;
import org.eclipse.sirius.business.api.session.SessionManagerListener;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.ui.business.api.query.DDiagramGraphicalQuery;
import org.eclipse.sirius.ext.base.Option;
import org.eclipse.sirius.ext.base.Options;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.wavewright.design.view.SchematicViews;
import org.wavewright.design.view.Views;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.Spot;

/**
 * Keeps the layout of a schematic in the design, where the built-in editor has it too. At the end of a transaction the
 * symbols follow the nodes that the user has moved, and then all nodes and edges go where the design has them.
 * It also makes the edges of a stack leave their layers at the side.
 */
@NonNullByDefault({})
@SuppressWarnings({"deprecation", "removal"}) // Sirius's interface returns its own Option.
public final class Placement implements ModelChangeTrigger {
    /** After Sirius has refreshed the diagram and made GMF's views. */
    private static final int PRIORITY = 100;

    private static final String RIGHT_SIDE = "(1.0,0.5)";
    private final Session session;

    private Placement(Session session) {
        this.session = session;
    }

    @Override
    public int priority() {
        return PRIORITY;
    }

    @Override
    public Option<Command> localChangesAboutToCommit(Collection<Notification> changes) {
        Set<Object> changed = changes.stream().map(Notification::getNotifier).collect(Collectors.toSet());
        return diagrams().isEmpty()
                ? Options.newNone()
                : Options.newSome(
                        Transactions.command(session.getTransactionalEditingDomain(), "Place", () -> update(changed)));
    }

    private List<DRepresentation> diagrams() {
        return DialectManager.INSTANCE.getAllLoadedRepresentations(session).stream()
                .filter(representation -> representation instanceof DDiagram && Views.isLive(representation))
                .toList();
    }

    private void update(Set<Object> changed) {
        for (DRepresentation shown : diagrams()) {
            Optional.ofNullable(new DDiagramGraphicalQuery((DDiagram) shown)
                            .getAssociatedGMFDiagram()
                            .get())
                    .ifPresent(diagram -> update(diagram, changed));
        }
    }

    private static void update(Diagram diagram, Set<Object> changed) {
        if (SchematicViews.isOnSchematic(diagram.getElement())) {
            follow(diagram, changed);
            place(diagram, new Rect(0, 0, 0, 0));
            for (Object edge : diagram.getEdges()) {
                route((Edge) edge);
            }
        } else if ("Stack".equals(Views.kind(diagram.getElement()))) {
            for (Object edge : diagram.getEdges()) {
                leaveSideways((Edge) edge);
            }
        }
    }

    /**
     * From the top or bottom of a layer, an edge could as well be that of its neighbour. GMF hides an edge whose first
     * bendpoint leads it through the right border of the stack, so that one points up; it is not used for drawing.
     */
    private static void leaveSideways(Edge edge) {
        if (!(edge.getSourceAnchor() instanceof IdentityAnchor anchor && RIGHT_SIDE.equals(anchor.getId()))) {
            IdentityAnchor side = NotationFactory.eINSTANCE.createIdentityAnchor();
            side.setId(RIGHT_SIDE);
            edge.setSourceAnchor(side);
        }
        bend(edge, List.of(new RelativeBendpoint(-100, -100, 0, 0), new RelativeBendpoint(0, 0, 0, 0)));
    }

    private static void bend(Edge edge, List<RelativeBendpoint> points) {
        var bendpoints = (RelativeBendpoints) edge.getBendpoints();
        if (!text(points).equals(text(bendpoints.getPoints()))) {
            bendpoints.setPoints(points);
        }
    }

    private static void follow(Diagram diagram, Set<Object> changed) {
        var shifts = new HashMap<Element, Spot>();
        for (Object child : diagram.getChildren()) {
            if (child instanceof Node node && node.getLayoutConstraint() instanceof Bounds now) {
                SchematicViews.box(node.getElement()).ifPresent(box -> {
                    var element = (Element) Views.shown(node.getElement());
                    Spot shift = SchematicViews.takeAwaited(element)
                            ? Spot.snapped(now.getX() - box.centreX(), now.getY() - box.centreY())
                            : changed.contains(now)
                                    ? Spot.snapped(now.getX() - box.left(), now.getY() - box.top())
                                    : new Spot(0, 0);
                    if (!shift.equals(new Spot(0, 0))) {
                        shifts.put(element, shift);
                    }
                });
            }
        }
        SchematicViews.move(shifts);
    }

    private static void place(View container, Rect origin) {
        for (Object child : container.getChildren()) {
            if (child instanceof Node node
                    && node.isSetElement()
                    && node.getLayoutConstraint() instanceof Bounds bounds) {
                SchematicViews.box(node.getElement()).ifPresent(box -> {
                    set(bounds, NotationPackage.Literals.LOCATION__X, (int) (box.left() - origin.left()));
                    set(bounds, NotationPackage.Literals.LOCATION__Y, (int) (box.top() - origin.top()));
                    set(bounds, NotationPackage.Literals.SIZE__WIDTH, (int) box.width());
                    set(bounds, NotationPackage.Literals.SIZE__HEIGHT, (int) box.height());
                    place(node, box);
                });
            }
        }
    }

    private static void route(Edge edge) {
        if (edge.getSource() == null || edge.getTarget() == null) {
            return;
        }
        SchematicViews.wire(edge.getSource().getElement(), edge.getTarget().getElement())
                .ifPresent(wire -> {
                    double[] corners = SchematicViews.route(wire);
                    Spot from = wire.pin().at();
                    Spot to = wire.joins().at();
                    var points = new ArrayList<RelativeBendpoint>();
                    for (int i = 0; i < corners.length; i += 2) {
                        int x = (int) corners[i];
                        int y = (int) corners[i + 1];
                        points.add(new RelativeBendpoint(x - from.x(), y - from.y(), x - to.x(), y - to.y()));
                    }
                    bend(edge, points);
                    // With no anchor, an edge aims at the centre of its node.
                    set(edge, NotationPackage.Literals.EDGE__SOURCE_ANCHOR, null);
                    set(edge, NotationPackage.Literals.EDGE__TARGET_ANCHOR, null);
                });
    }

    /** Bendpoints have no {@code equals}. */
    private static List<String> text(List<?> points) {
        return points.stream()
                .map(RelativeBendpoint.class::cast)
                .map(RelativeBendpoint::convertToString)
                .toList();
    }

    /** Setting what is there already would call this trigger again, without end. */
    private static void set(EObject object, EStructuralFeature feature, Object value) {
        if (!Objects.equals(object.eGet(feature), value)) {
            object.eSet(feature, value);
        }
    }

    /** Adds the trigger to each session. */
    public static final class Installer extends SessionManagerListener.Stub {
        @Override
        public void notify(Session session, int event) {
            if (event != SessionListener.OPENED) {
                return;
            }
            TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
            var placement = new Placement(session);
            session.getEventBroker().addLocalTrigger(NotificationFilter.NOT_TOUCH, placement);
            // A position is transient, so Sirius would not know that there is something to save.
            domain.addResourceSetListener(
                    new DemultiplexingListener(
                            NotificationFilter.createFeatureFilter(WavePackage.Literals.ELEMENT__POSITION)) {
                        @Override
                        protected void handleNotification(TransactionalEditingDomain source, Notification move) {
                            Optional.ofNullable(((EObject) move.getNotifier()).eResource())
                                    .ifPresent(design -> design.setModified(true));
                        }
                    });
            // Another editor may have moved symbols since the diagrams were saved.
            if (!placement.diagrams().isEmpty()) {
                Transactions.run(domain, "Place", () -> placement.update(Set.of()));
                domain.getCommandStack().flush();
            }
        }
    }
}
