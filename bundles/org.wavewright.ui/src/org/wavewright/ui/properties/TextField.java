package org.wavewright.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Text;
import org.wavewright.editing.Edits;
import org.wavewright.model.WavePackage;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;

/** An attribute that is typed. It is checked at every key, entered by Enter or by leaving it, and restored by Esc. */
final class TextField extends Field {
    private static final int PROSE_LINES = 3;

    private final Text text;
    private final EDataType type;
    private String loaded = "";

    TextField(Site site, EObject owner, EAttribute attribute) {
        this(
                site,
                owner,
                attribute,
                new Text(site.parent(), SWT.BORDER | (isProse(attribute) ? SWT.WRAP : SWT.SINGLE)));
    }

    private TextField(Site site, EObject owner, EAttribute attribute, Text text) {
        super(site, owner, attribute, text);
        this.text = text;
        type = attribute.getEAttributeType();
        text.addListener(SWT.Modify, event -> check());
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                restore();
            } else if (isProse(attribute)) {
                // It wraps, but Enter and Tab do what they do in any other field.
                event.doit |= event.keyCode == SWT.TAB;
            }
        });
        if (isProse(attribute)) {
            ((GridData) text.getLayoutData()).heightHint = PROSE_LINES * text.getLineHeight();
            text.addListener(SWT.KeyDown, event -> {
                if (event.character == SWT.CR) {
                    event.doit = false;
                    commit();
                }
            });
        }
    }

    private static boolean isProse(EAttribute attribute) {
        return attribute.getName().equals(WavePackage.Literals.ELEMENT__DESCRIPTION.getName());
    }

    @Override
    void load() {
        String fallback = MaterialLibrary.offered(owner, feature)
                .orElse(Objects.requireNonNullElse(feature.getDefaultValueLiteral(), ""));
        if (!text.getMessage().equals(fallback)) {
            text.setMessage(fallback);
        }
        loaded = stored();
        if (!text.getText().equals(loaded)) {
            text.setText(loaded);
        }
    }

    @Override
    void refresh(Verdicts verdicts) {
        if (!isTyped() || !text.isFocusControl()) {
            super.refresh(verdicts);
        }
    }

    @Override
    void commit() {
        if (isTyped() && owner.eResource() != null) {
            perform(() -> Edits.type(owner, feature, typed()));
            loaded = stored().equals(loaded) ? loaded : text.getText();
        }
    }

    private void restore() {
        super.refresh(new Verdicts(owner));
    }

    private void check() {
        if (owner.eResource() != null && (isTyped() || text.isFocusControl())) {
            show(Verdicts.ifSet(owner, feature, this::typed));
        }
    }

    private boolean isTyped() {
        return !text.getText().equals(loaded);
    }

    private String stored() {
        if (!owner.eIsSet(feature)) {
            return "";
        }
        Object value = owner.eGet(feature);
        Stream<?> items = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        return items.map(item -> EcoreUtil.convertToString(type, item)).collect(Collectors.joining(" "));
    }

    private @Nullable Object typed() {
        String typed = text.getText().strip();
        if (typed.isEmpty()) {
            return null;
        }
        try {
            return feature.isMany()
                    ? Stream.of(typed.split("\\s+"))
                            .map(item -> EcoreUtil.createFromString(type, item))
                            .toList()
                    : EcoreUtil.createFromString(type, typed);
        } catch (IllegalArgumentException unreadable) {
            throw DesignException.of("'" + typed + "' is not a valid " + Labels.words(feature));
        }
    }
}
