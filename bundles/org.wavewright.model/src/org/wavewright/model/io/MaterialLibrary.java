package org.wavewright.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.model.Design;
import org.wavewright.model.Material;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Spelling;

/** Common materials, which a design takes up with the attribute {@code library}. */
public final class MaterialLibrary {
    private static final class Loaded {
        static final List<Material> MATERIALS = load();
    }

    /** Names that stored designs use, and that are not offered because they do not say which entry is meant. */
    private static final Map<String, String> SHORT_NAMES = Map.of("ro4003c", "RO4003C process");

    private MaterialLibrary() {}

    /** All entries. They are shared: copy one before changing it. */
    public static List<Material> materials() {
        return Loaded.MATERIALS;
    }

    /**
     * The entry that a material names, if it names one.
     *
     * @throws DesignException if the library has no such entry of that kind
     */
    public static Optional<Material> entryOf(Material material) {
        String name = material.getLibrary();
        if (name == null || name.isBlank()) {
            return Optional.empty();
        }
        String wanted = SHORT_NAMES.getOrDefault(name.strip().toLowerCase(Locale.ROOT), name.strip());
        var known = new ArrayList<String>();
        for (Material entry : materials()) {
            if (entry.eClass() == material.eClass()) {
                if (entry.getName().equalsIgnoreCase(wanted)) {
                    return Optional.of(entry);
                }
                known.add(entry.getName());
            }
        }
        throw DesignException.at(
                material,
                Literals.MATERIAL__LIBRARY,
                "the library has no " + Labels.words(material.eClass()) + " '" + name + "'"
                        + Spelling.hint(name, known));
    }

    /** The attributes of a material that a library entry supplies. */
    public static List<EAttribute> valuesOf(Material material) {
        return material.eClass().getEAllAttributes().stream()
                .filter(QuantityAttributes::isExpression)
                .toList();
    }

    /** The library's expression for an attribute; nothing unless the owner is a material that names a known entry. */
    public static Optional<String> offered(EObject owner, EStructuralFeature feature) {
        try {
            return owner instanceof Material material && QuantityAttributes.isExpression(feature)
                    ? entryOf(material).map(entry -> (String) entry.eGet(feature))
                    : Optional.empty();
        } catch (DesignException unknown) {
            return Optional.empty();
        }
    }

    /** The same, but only where the material gives a value of its own instead. */
    public static Optional<String> overridden(EObject owner, EStructuralFeature feature) {
        return owner.eIsSet(feature) && owner.eGet(feature) instanceof String own && !own.isBlank()
                ? offered(owner, feature)
                : Optional.empty();
    }

    private static List<Material> load() {
        Design library = DesignFiles.read(Objects.requireNonNull(MaterialLibrary.class.getResource("materials.wws")));
        var materials = new ArrayList<Material>(library.getDielectrics());
        materials.addAll(library.getConductors());
        return List.copyOf(materials);
    }
}
