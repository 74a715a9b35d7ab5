package org.wavewright.ui.results.internal.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.wavewright.model.WavePackage;
import org.wavewright.scene.Rect;
import org.wavewright.testing.Checkout;
import org.wavewright.ui.editor.geometry.DrawingCanvas;
import org.wavewright.ui.editor.geometry.GeometryPage;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.state.OpenDesign;
import org.wavewright.ui.properties.DesignPropertiesPage;
import org.wavewright.ui.results.harness.Widgets;
import org.wavewright.ui.results.internal.kept.DesignStates;
import org.wavewright.ui.results.internal.run.Session;
import org.wavewright.ui.results.internal.view.Contribution;
import org.wavewright.ui.results.internal.view.ResultsPanel;

/** The Geometry page, Properties and Results of the meander example, as large as in the workbench, with the strip width held. */
final class DragWindow implements EditorContext {
    /** In pixels; the mouse goes to and fro within this. */
    private static final int SWING = 12;

    private static final int FIRST_MOVE = 3;

    private final Shell window = new Shell(new Display());
    private final OpenDesign open;
    private final Session session;
    private final DrawingCanvas drawing;
    private final Rect grip;
    private int moves;
    private int movesPainted;

    DragWindow() throws IOException {
        Path file = Checkout.example("meander.wws");
        open = new OpenDesign(URI.createFileURI(file.toString()));
        open.load(Files.readAllBytes(file));
        Path nothingKept = Files.createTempDirectory("wavewright-drag");
        nothingKept.toFile().deleteOnExit();
        session = new Session(open.domain(), new DesignStates(nothingKept, nothingKept, notice -> {}));
        window.setLayout(new FillLayout());
        window.setSize(1330, 890);
        var across = new SashForm(window, SWT.HORIZONTAL);
        var down = new SashForm(across, SWT.VERTICAL);
        var geometry = new GeometryPage(down, this, structure -> true);
        var properties = new DesignPropertiesPage(open.domain());
        properties.createControl(down);
        open.selection().addSelectionChangedListener(event -> properties.selectionChanged(null, event.getSelection()));
        new ResultsPanel(across, session, List.of(new Contribution("plots", "Plots", PlotViewer::new)));
        across.setWeights(56, 44);
        down.setWeights(68, 32);
        window.open();
        geometry.setShown(true);
        Widgets.settle();

        drawing = geometry.canvases().get(0);
        drawing.control().addListener(SWT.Paint, event -> movesPainted = moves);
        grip = drawing.scene().handles().stream()
                .filter(handle -> handle.dimension()
                        .binding()
                        .filter(binding -> binding.attribute() == WavePackage.Literals.MEANDER_LINE__STRIP_WIDTH)
                        .isPresent())
                .findFirst()
                .orElseThrow()
                .grip();
        Widgets.mouse(drawing.control(), SWT.MouseDown, grip.centreX(), grip.centreY(), 0);
    }

    Shell shell() {
        return window;
    }

    Session session() {
        return session;
    }

    /** Moves the mouse by a pixel. */
    void move() {
        moves++;
        int offset = FIRST_MOVE + Math.abs((moves + SWING) % (2 * SWING) - SWING);
        Widgets.mouse(drawing.control(), SWT.MouseMove, grip.centreX() + offset, grip.centreY(), SWT.BUTTON1);
    }

    int moves() {
        return moves;
    }

    /** Whether the drawing has been painted since the last move. */
    boolean isPainted() {
        return movesPainted == moves;
    }

    @Override
    public OpenDesign open() {
        return open;
    }

    @Override
    public ILabelProvider labels() {
        return new LabelProvider();
    }

    @Override
    public void addMenu(Control control, Consumer<IMenuManager> own) {}

    @Override
    public void openDetails(EObject object) {}
}
