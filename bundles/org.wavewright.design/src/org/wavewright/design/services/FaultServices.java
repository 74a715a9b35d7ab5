package org.wavewright.design.services;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.wavewright.design.view.Derived;
import org.wavewright.design.view.Views;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.problem.Problem;

/** Validation: the faults that {@code wavewright check} finds, each on the innermost view that shows its object. */
public final class FaultServices {
    public boolean isSound(EObject view) {
        return faults(view).isEmpty();
    }

    public boolean isFaulty(EObject view) {
        return !isSound(view);
    }

    public String faults(EObject view) {
        if (!Views.isLive(view)) {
            return "";
        }
        return Derived.problems(Edits.designOf(Views.shown(view))).stream()
                .filter(problem -> belongsTo(problem, view))
                .map(Problem::message)
                .collect(Collectors.joining("; "));
    }

    public Image faultImage(EObject object) {
        return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    }

    private static boolean belongsTo(Problem problem, EObject view) {
        EObject shown = Views.shown(view);
        EObject atFault = problem.element();
        if (shown instanceof Design) {
            return atFault == null || atFault == shown;
        }
        return EcoreUtil.isAncestor(shown, atFault) && !isShownWithin(view, shown, atFault);
    }

    private static boolean isShownWithin(EObject view, EObject whole, @Nullable EObject part) {
        return view.eContents().stream()
                .filter(Views::isLive)
                .anyMatch(inner -> Views.shown(inner) == whole
                        ? isShownWithin(inner, whole, part)
                        : EcoreUtil.isAncestor(Views.shown(inner), part));
    }
}
