package org.wavewright.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.Solver;
import org.wavewright.core.product.BlockMethods;
import org.wavewright.core.product.Methods;
import org.wavewright.core.run.Solvers;
import org.wavewright.editing.Edits;
import org.wavewright.editing.LibraryMaterials;
import org.wavewright.editing.ModelTypes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Element;
import org.wavewright.model.Material;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.io.Scopes;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.properties.ChoiceField.Choice;

/** The values that a feature can be given. */
final class Choices {
    private static final String NONE = "(none)";

    private Choices() {}

    static List<Choice> literals(EObject owner, EStructuralFeature feature, EEnum type) {
        return type.getELiterals().stream()
                .map(literal -> value(literal.getLiteral(), owner, feature, literal.getInstance()))
                .toList();
    }

    /** In place of a check box, whose tick GTK hides on the background that the workbench's themes give it. */
    static List<Choice> noOrYes(EObject owner, EStructuralFeature feature) {
        return List.of(value("no", owner, feature, false), value("yes", owner, feature, true));
    }

    static List<Choice> targets(EObject owner, EReference reference) {
        var choices = new ArrayList<Choice>();
        if (!reference.isRequired()) {
            choices.add(value(NONE, owner, reference, null));
        }
        for (Element target : Scopes.candidates(owner, reference)) {
            if (!EcoreUtil.isAncestor(target, owner)) {
                Choice plain = value(Labels.nameOf(target), owner, reference, target);
                String source = plain.chosen() && target instanceof Material material
                        ? LibraryMaterials.originOf(material)
                        : "";
                choices.add(new Choice(plain.label(), plain.chosen(), plain.edit(), source));
            }
        }
        for (Material entry : LibraryMaterials.offeredFor(reference)) {
            choices.add(new Choice(
                    "Library: " + LibraryMaterials.label(entry),
                    false,
                    () -> LibraryMaterials.assign(owner, reference, entry)));
        }
        return choices;
    }

    /** The classes of a single part. An analysis is offered only the settings that a solver of its structure reads. */
    static List<Choice> parts(EObject owner, EReference containment) {
        EObject part = (EObject) owner.eGet(containment);
        var choices = new ArrayList<>(List.of(value(NONE, owner, containment, null)));
        for (EClass type : ModelTypes.concrete(containment.getEReferenceType())) {
            boolean chosen = part != null && part.eClass() == type;
            if (chosen || containment != Literals.ANALYSIS__SETTINGS || reads((Analysis) owner, type)) {
                choices.add(new Choice(Labels.title(type), chosen, () -> Edits.addChild(owner, containment, type)));
            }
        }
        return choices;
    }

    static List<Choice> methods(Analysis analysis) {
        return names(
                analysis,
                Literals.ANALYSIS__METHOD,
                "(default)",
                solvers(analysis).stream().map(Solver::method));
    }

    static List<Choice> methods(StructureBlock block) {
        Stream<String> known = Stream.ofNullable(block.getStructure())
                .flatMap(structure -> Methods.namesOf(BlockMethods.forType(structure.eClass())).stream());
        return names(block, Literals.STRUCTURE_BLOCK__METHOD, "(default)", known);
    }

    static List<Choice> library(Material material) {
        var choices = new ArrayList<>(List.of(value(NONE, material, Literals.MATERIAL__LIBRARY, null)));
        String named = material.getLibrary();
        for (Material entry : MaterialLibrary.materials()) {
            if (entry.eClass() == material.eClass()) {
                choices.add(new Choice(
                        LibraryMaterials.label(entry),
                        named != null && named.strip().equalsIgnoreCase(entry.getName()),
                        () -> Edits.set(material, Literals.MATERIAL__LIBRARY, entry.getName()),
                        Objects.toString(entry.getSource(), "")));
            }
        }
        if (named != null && choices.stream().noneMatch(Choice::chosen)) {
            choices.add(value(named, material, Literals.MATERIAL__LIBRARY, named));
        }
        return choices;
    }

    /** A name that the file gives stays in the list even if it is unknown. */
    private static List<Choice> names(EObject owner, EAttribute attribute, String unset, Stream<String> known) {
        var choices = new ArrayList<>(List.of(value(unset, owner, attribute, null)));
        Stream.concat(known, Stream.ofNullable(owner.eGet(attribute)).map(String::valueOf))
                .distinct()
                .forEach(name -> choices.add(value(name, owner, attribute, name)));
        return choices;
    }

    private static boolean reads(Analysis analysis, EClass settings) {
        return solvers(analysis).stream()
                .flatMap(solver -> solver.settingsType().stream())
                .anyMatch(type -> type.isSuperTypeOf(settings));
    }

    private static List<Solver> solvers(Analysis analysis) {
        return analysis.getStructure() == null
                ? List.of()
                : Solvers.forType(analysis.getStructure().eClass());
    }

    private static Choice value(String label, EObject owner, EStructuralFeature feature, @Nullable Object value) {
        return new Choice(label, Objects.equals(owner.eGet(feature), value), () -> Edits.set(owner, feature, value));
    }
}
