package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.core.Solver;
import org.wavewright.core.product.BlockMethods;
import org.wavewright.core.product.ProductProvider;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.MaterialUse.Effect;
import org.wavewright.model.Analysis;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Element;
import org.wavewright.model.Material;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.UniaxialBoard;

/**
 * Tells in a result what its methods have left out of the materials, and where a material was used outside its data. No
 * solver has to remember either.
 */
public final class MaterialNotes {
    /** Every method of this name takes materials in full. */
    private static final String FULL_WAVE = "full-wave";

    private static final String FREQUENCY = "frequency_hz";

    private record Visit(EObject object, Set<Effect> effects) {}

    private final Set<String> omissions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<MaterialRange> ranges = new ArrayList<>();

    private MaterialNotes() {}

    /** Reads all that it needs, and keeps no reference to the model. */
    public static MaterialNotes of(Analysis analysis, Solver solver, Values values) {
        var notes = new MaterialNotes();
        Structure structure = analysis.getStructure();
        // This runs at each point of a study, and most designs have nothing to tell.
        if (structure != null && hasAnyDetail(values)) {
            notes.visit(structure, effectsOf(solver, solver.method()), values, new HashSet<>());
        }
        return notes;
    }

    /** The result with the notes. The warnings concern only results over frequency. */
    public Result addTo(Result result) {
        if (omissions.isEmpty() && ranges.isEmpty()) {
            return result;
        }
        Result.Builder noted = result.toBuilder().omissions(omissions);
        for (Table table : result.tables()) {
            double[] frequencies = frequenciesOf(table);
            if (frequencies.length > 0) {
                noted.warnings(warnings);
                ranges.forEach(
                        range -> noted.warnings(range.warnings(frequencies[0], frequencies[frequencies.length - 1])));
                break;
            }
        }
        return noted.build();
    }

    private static double[] frequenciesOf(Table table) {
        if (!table.has(FREQUENCY)) {
            return new double[0];
        }
        int column = table.indexOf(FREQUENCY);
        return IntStream.range(0, table.rowCount())
                .filter(row -> !table.isEmpty(row, column))
                .mapToDouble(row -> table.number(row, column))
                .filter(frequency -> frequency > 0)
                .sorted()
                .toArray();
    }

    private static Set<Effect> effectsOf(Object provider, String method) {
        if (provider instanceof MaterialUse use) {
            return use.effects();
        }
        return FULL_WAVE.equals(method) ? EnumSet.allOf(Effect.class) : Set.of();
    }

    private void visit(EObject object, Set<Effect> effects, Values values, Set<Visit> seen) {
        if (isOfBoard(object) || !seen.add(new Visit(object, effects))) {
            return;
        } else if (object instanceof Material material) {
            note(material, effects, values);
            return;
        }
        if (object instanceof Structure structure) {
            Boards.materialsOf(structure).forEach(material -> visit(material, effects, values, seen));
            if (!effects.contains(Effect.FINISH)) {
                Boards.roughenedOf(structure, values).forEach(copper -> noteAsSmooth(quoted(copper)));
            }
        }
        object.eContents().forEach(part -> visit(part, effects, values, seen));
        for (EObject target : object.eCrossReferences()) {
            visit(
                    target,
                    target instanceof Structure ? effectsOfBlock(object, effects, values) : effects,
                    values,
                    seen);
        }
    }

    /** A structure sees only a part of its board, so the materials of the rest must raise no warning. */
    private static boolean isOfBoard(EObject object) {
        EObject holder = object instanceof CrossSectionLayer ? object.eContainer() : object;
        return holder instanceof Stackup stackup && BoardLayers.isBoard(stackup);
    }

    /** A block or a termination has a method of its own. */
    private static Set<Effect> effectsOfBlock(EObject user, Set<Effect> otherwise, Values values) {
        for (EReference reference : user.eClass().getEAllReferences()) {
            if (reference == Literals.STRUCTURE_BLOCK__STRUCTURE
                    || reference == Literals.NETWORK_TERMINATION__STRUCTURE) {
                try {
                    Object provider = BlockMethods.of(user, reference, values);
                    return effectsOf(provider, provider instanceof ProductProvider named ? named.method() : "");
                } catch (DesignException noNetworkIsAskedFor) {
                    return otherwise;
                }
            }
        }
        return otherwise;
    }

    private static boolean hasAnyDetail(Values values) {
        for (EObject element : values.design().eContents()) {
            if (element instanceof Material material ? hasDetail(material, values) : isOfBoard(element)) {
                return true;
            }
        }
        return false;
    }

    /** Whether more is known of it than a permittivity and a loss tangent, or a conductivity. */
    private static boolean hasDetail(Material material, Values values) {
        try {
            if (material instanceof Conductor conductor) {
                return !Materials.metal(conductor, values).isSmooth();
            }
            return material instanceof Dielectric dielectric
                    && (values.has(dielectric, Literals.DIELECTRIC__MEASURED_AT)
                            || !MaterialLibrary.dataOf(dielectric).isEmpty());
        } catch (DesignException unused) {
            return false;
        }
    }

    private void note(Material material, Set<Effect> effects, Values values) {
        try {
            if (material instanceof Conductor conductor && hasDetail(conductor, values)) {
                noteMetal(conductor, effects, values);
            } else if (material instanceof Dielectric dielectric && hasDetail(dielectric, values)) {
                noteDielectric(dielectric, effects, values);
            }
        } catch (DesignException unused) {
            // The solver has accepted the structure, so it does not read this material.
        }
    }

    private void noteMetal(Conductor conductor, Set<Effect> effects, Values values) {
        String name = quoted(conductor);
        if (effects.contains(Effect.FINISH)) {
            ranges.add(MaterialRange.of(name, Materials.metal(conductor, values)));
        } else {
            noteAsSmooth(name);
        }
    }

    private void noteAsSmooth(String name) {
        omissions.add("the roughness and plating of " + name);
        warnings.add("this method takes " + name + " as smooth and bare, so the real loss and delay are larger");
    }

    private void noteDielectric(Dielectric dielectric, Set<Effect> effects, Values values) {
        MaterialModel model = Materials.model(dielectric, values);
        String name = quoted(dielectric);
        var rows = new DielectricReader(dielectric, values).rows();
        if (model instanceof UniaxialBoard && !effects.contains(Effect.ANISOTROPY)) {
            omissions.add("the anisotropy of " + name);
            warnings.add("this method takes " + name + " as isotropic, with its permittivity along the normal, "
                    + Notation.number(model.nominal().permittivity(), 4));
        }
        if (!rows.isEmpty()) {
            boolean used = effects.contains(Effect.DISPERSION);
            ranges.add(MaterialRange.of(name, rows));
            if (used && rows.size() > 1) {
                MaterialRange.misfit(name, rows, model).ifPresent(warnings::add);
            } else if (!used && model.isDispersive()) {
                omissions.add("the change of " + name + " with frequency from its values at "
                        + Notation.format(rows.get(0).frequency(), "Hz"));
            }
        }
    }

    private static String quoted(Element element) {
        return "'" + Labels.nameOf(element) + "'";
    }
}
