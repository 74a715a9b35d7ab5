package org.wavewright.ui.results.internal;

import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.wavewright.core.result.Result;
import org.wavewright.core.text.LossUnit;
import org.wavewright.ui.DropDowns;
import org.wavewright.ui.UiThread;

/** Chooses the unit of loss for the whole workspace. It is shown only beside a result that has a loss per length. */
public final class LossUnitChooser {
    private static final String KEY = "lossUnit";

    /** Outside the workbench, as in a benchmark, the choice is not saved. */
    private static final IPreferenceStore PREFERENCES = Platform.isRunning()
            ? new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.wavewright.ui.results")
            : new PreferenceStore();

    private final Combo combo;

    /** @param parent has a grid layout */
    public LossUnitChooser(Composite parent) {
        combo = DropDowns.create(parent);
        combo.setToolTipText("The unit of loss in plots, tables and reports. Exported tables stay in dB/m.");
        combo.setItems(Stream.of(LossUnit.values()).map(LossUnit::symbol).toArray(String[]::new));
        combo.select(unit().ordinal());
        GridDataFactory.swtDefaults().applyTo(combo);
        combo.addListener(SWT.Selection, event -> PREFERENCES.setValue(KEY, combo.getText()));
        follow(combo, () -> combo.select(unit().ordinal()));
    }

    public static LossUnit unit() {
        return LossUnit.find(PREFERENCES.getString(KEY)).orElse(LossUnit.PER_METRE);
    }

    /** Calls back whenever the unit has changed, for as long as a control lives. */
    public static void follow(Control control, Runnable changed) {
        IPropertyChangeListener listener = event -> UiThread.post(control.getDisplay(), () -> {
            if (!control.isDisposed()) {
                changed.run();
            }
        });
        PREFERENCES.addPropertyChangeListener(listener);
        control.addDisposeListener(event -> PREFERENCES.removePropertyChangeListener(listener));
    }

    public void show(Result result) {
        var place = (GridData) combo.getLayoutData();
        if (place.exclude == LossUnit.bearsOn(result)) {
            place.exclude = !place.exclude;
            combo.setVisible(!place.exclude);
            combo.getParent().layout();
        }
    }
}
