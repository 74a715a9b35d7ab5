package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.Shape;
import org.wavewright.editing.PaletteEntry;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.impl.StructureImpl;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.geometry.DrawingCanvas;

/** A type of structure that the editor has never heard of, with a presenter that is only a service. */
class ContributedStructureTest extends EditorFixture {
    private final EPackage wires = EcoreFactory.eINSTANCE.createEPackage();
    private final EClass wire = EcoreFactory.eINSTANCE.createEClass();
    private final EAttribute radius = EcoreFactory.eINSTANCE.createEAttribute();
    private ServiceRegistration<Presenter> service;

    @BeforeEach
    void install() {
        radius.setName("radius");
        radius.setEType(Literals.LENGTH);
        radius.setDefaultValueLiteral("1 mm");
        wire.setName("Wire");
        wire.getESuperTypes().add(Literals.STRUCTURE);
        wire.getEStructuralFeatures().add(radius);
        wires.setName("wires");
        wires.setNsPrefix("wires");
        wires.setNsURI("urn:example:wires");
        wires.getEClassifiers().add(wire);
        wires.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass type) {
                var created = new StructureImpl() {};
                created.eSetClass(type);
                return created;
            }
        });
        EPackage.Registry.INSTANCE.put(wires.getNsURI(), wires);
        service = Platform.getBundle("org.eclipse.core.runtime")
                .getBundleContext()
                .registerService(Presenter.class, new WirePresenter(), null);
    }

    @AfterEach
    void uninstall() {
        service.unregister();
        EPackage.Registry.INSTANCE.remove(wires.getNsURI());
    }

    @Test
    void itIsOfferedDrawnEditedAndSaved() throws Exception {
        open(GUIDE);
        show(editor.pages().diagram())
                .add(PaletteEntry.all().stream()
                        .filter(entry -> entry.type() == wire)
                        .findFirst()
                        .orElseThrow());
        DrawingCanvas canvas = show(editor.pages().geometry()).canvases().get(0);
        Rect label = canvas.scene().handles().get(0).label();
        click(canvas.control(), label.centreX(), label.centreY());
        enter(canvas.control(), "2.5");
        editor.doSave(new NullProgressMonitor());
        reopen(file);

        assertEquals("2.5 mm", named("wire").eGet(radius));
    }

    private final class WirePresenter implements Presenter {
        @Override
        public EClass structureType() {
            return wire;
        }

        @Override
        public List<Drawing> draw(Structure structure, Values values) {
            var centre = new Point(0, 0);
            double size = values.get(structure, radius);
            DimensionLine line = DimensionLine.of("r", centre, new Point(size, 0), DimensionLine.Side.BELOW, 0);
            return List.of(new Drawing(
                    "section",
                    "Section",
                    List.of(new Shape.Disc(centre, size, Fill.METAL)),
                    List.of(line.boundTo(structure, radius, values, 1))));
        }

        @Override
        public List<URL> templates() {
            return List.of();
        }
    }
}
