package org.wavewright.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wavewright.editing.Edit;
import org.wavewright.model.Design;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.ui.ModelWatcher;
import org.wavewright.ui.TypedText;

/** The fields of one object and of its parts, kept in step with the model. */
final class PropertyForm {
    /** Beyond this, parts are reached through the outline: a form of hundreds of fields is slow and of no use. */
    private static final int MOST_PARTS = 8;

    private static final int REFRESH_MILLISECONDS = 120;

    private final ScrolledComposite scroller;
    private final Composite body;
    private final Consumer<Edit> performer;
    private final List<Field> fields = new ArrayList<>();
    private List<EObject> shown = List.of();
    private Optional<ModelWatcher> watcher = Optional.empty();
    private boolean refreshPending;

    PropertyForm(ScrolledComposite scroller, Consumer<Edit> performer) {
        this.scroller = scroller;
        this.performer = performer;
        body = new Composite(scroller, SWT.NONE);
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 2).applyTo(body);
        scroller.setContent(body);
        scroller.addListener(SWT.Resize, event -> reflow());
        scroller.addListener(SWT.Dispose, event -> watcher.ifPresent(ModelWatcher::stop));
        TypedText.guard(scroller, this::commit);
        build(List.of());
    }

    void show(Optional<EObject> object) {
        List<EObject> wanted = object.map(PropertyForm::withParts).orElse(List.of());
        if (!wanted.equals(shown)) {
            commit();
            build(wanted);
        }
    }

    private void commit() {
        List.copyOf(fields).forEach(Field::commit);
    }

    private static List<EObject> withParts(EObject object) {
        if (!(EcoreUtil.getRootContainer(object) instanceof Design design) || design.eResource() == null) {
            return List.of();
        }
        var objects = new ArrayList<>(List.of(object));
        if (object != design) {
            boolean few = object.eContents().size() <= MOST_PARTS;
            object.eContents().stream()
                    .filter(part -> few || !part.eContainingFeature().isMany())
                    .forEach(objects::add);
        }
        Stackups.namedBy(object).ifPresent(stackup -> objects.addAll(withParts(stackup)));
        return objects;
    }

    private void build(List<EObject> objects) {
        shown = objects;
        watcher.ifPresent(ModelWatcher::stop);
        watcher = objects.stream().findFirst().map(object -> new ModelWatcher(object.eResource(), this::refreshSoon));
        fields.clear();
        Stream.of(body.getChildren()).forEach(Control::dispose);
        if (objects.isEmpty()) {
            new Label(body, SWT.NONE).setText("Select an element of the design to see its properties.");
        }
        for (EObject object : objects) {
            addHeading(object);
            fields.addAll(Fields.of(object, new Field.Site(body, performer, this::reflow)));
        }
        refresh();
        reflow();
        scroller.setOrigin(0, 0);
    }

    private void addHeading(EObject object) {
        var heading = new Label(body, SWT.NONE);
        heading.setText(Labels.title(object.eClass()));
        heading.setToolTipText(Labels.documentation(object.eClass()));
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .indent(0, fields.isEmpty() ? 0 : 10)
                .applyTo(heading);
    }

    /** A drag changes the model at every move of the mouse; the plot has first call on that time. */
    private void refreshSoon() {
        if (!refreshPending) {
            refreshPending = true;
            body.getDisplay().timerExec(REFRESH_MILLISECONDS, () -> {
                refreshPending = false;
                if (!body.isDisposed()) {
                    show(shown.stream().findFirst());
                    refresh();
                }
            });
        }
    }

    private void refresh() {
        if (!shown.isEmpty()) {
            var verdicts = new Verdicts(shown.get(0));
            fields.forEach(field -> field.refresh(verdicts));
        }
    }

    private void reflow() {
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        body.layout();
    }
}
