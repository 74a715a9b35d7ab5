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
import org.wavewright.model.Conductor;
import org.wavewright.model.Dielectric;
import org.wavewright.model.DielectricData;
import org.wavewright.model.Material;
import org.wavewright.model.SurfaceFinish;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.materials.DielectricPoint;
import org.wavewright.model.materials.SurfacePlating;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Spelling;

/** Common materials, which a design takes up with the attribute {@code library}. */
public final class MaterialLibrary {
    private static final class Loaded {
        static final List<Material> MATERIALS =
                CatalogFiles.materialsIn(Objects.requireNonNull(MaterialLibrary.class.getResource("materials.wws")));
    }

    /** Apart, so that a design that uses none of them starts no later. */
    private static final class Boards {
        static final List<Material> MATERIALS = CatalogFiles.materialsIn(
                Objects.requireNonNull(MaterialLibrary.class.getResource("board_materials.wws")));
    }

    /** Names that stored designs use, and that are not offered because they do not say which entry is meant. */
    private static final Map<String, String> SHORT_NAMES = Map.of("ro4003c", "RO4003C process");

    private MaterialLibrary() {}

    /** All entries, Wavewright's and then those of add-ons. They are shared: copy one before changing it. */
    public static List<Material> materials() {
        var entries = new ArrayList<>(Loaded.MATERIALS);
        List<Material> contributed = CatalogFiles.entries();
        for (Material entry : Boards.MATERIALS) {
            if (matches(contributed, entry, entry.getName()).isEmpty()) {
                entries.add(entry);
            }
        }
        for (Material entry : contributed) {
            if (builtIn(entry, entry.getName()).isEmpty()) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /**
     * The entry that a material names, if it names one.
     *
     * @throws DesignException if the library has no such entry of that kind, or several
     */
    public static Optional<Material> entryOf(Material material) {
        String name = material.getLibrary();
        if (name == null || name.isBlank()) {
            return Optional.empty();
        }
        return builtIn(material, name).or(() -> Optional.of(contributed(material, name)));
    }

    /** These are tried first, so that no add-on changes what a design means, and none is started for them. */
    private static Optional<Material> builtIn(Material material, String name) {
        String wanted = SHORT_NAMES.getOrDefault(name.strip().toLowerCase(Locale.ROOT), name);
        return matches(Loaded.MATERIALS, material, wanted).stream().findFirst();
    }

    /** An add-on's entry hides a board material of its name, which designs may have meant before there was one. */
    private static Material contributed(Material material, String name) {
        List<Material> found = matches(CatalogFiles.entries(), material, name);
        if (found.isEmpty()) {
            found = matches(Boards.MATERIALS, material, name);
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        String entry = Labels.words(material.eClass()) + " '" + name + "'";
        List<String> known = Labels.namesOf(materials().stream()
                .filter(each -> each.eClass() == material.eClass())
                .toList());
        throw DesignException.at(
                material,
                Literals.MATERIAL__LIBRARY,
                found.isEmpty()
                        ? "the library has no " + entry + Spelling.hint(name, known)
                        : "add-ons give the library more than one " + entry
                                + "; uninstall one, or write the values here");
    }

    private static List<Material> matches(List<Material> entries, Material material, String name) {
        return entries.stream()
                .filter(entry -> entry.eClass() == material.eClass())
                .filter(entry -> entry.getName().strip().equalsIgnoreCase(name.strip()))
                .toList();
    }

    /** A dielectric's own data, and its entry's of each kind that it lacks. New values void the entry's table. */
    public static List<DielectricData> dataOf(Dielectric dielectric) {
        var data = new ArrayList<>(dielectric.getData());
        if (entryOf(dielectric).orElse(dielectric) instanceof Dielectric entry && entry != dielectric) {
            boolean changed = valuesOf(dielectric).stream()
                    .anyMatch(value -> overridden(dielectric, value).isPresent());
            data.addAll(entry.getData().stream()
                    .filter(each -> lacks(dielectric.getData(), each) && !(changed && each instanceof DielectricPoint))
                    .toList());
        }
        return data;
    }

    /** The finishes of a conductor's entry and then its own. Platings of its own replace the entry's. */
    public static List<SurfaceFinish> finishesOf(Conductor conductor) {
        var finishes = new ArrayList<SurfaceFinish>();
        if (entryOf(conductor).orElse(conductor) instanceof Conductor entry && entry != conductor) {
            finishes.addAll(entry.getFinishes().stream()
                    .filter(each -> !(each instanceof SurfacePlating) || lacks(conductor.getFinishes(), each))
                    .toList());
        }
        finishes.addAll(conductor.getFinishes());
        return finishes;
    }

    private static boolean lacks(List<? extends EObject> parts, EObject like) {
        return parts.stream().noneMatch(part -> part.eClass() == like.eClass());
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
}
