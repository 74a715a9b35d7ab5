package org.wavewright.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Conductor;
import org.wavewright.model.Design;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Material;
import org.wavewright.model.SurfaceFinish;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.materials.DielectricPoint;
import org.wavewright.model.materials.InPlaneValues;
import org.wavewright.model.materials.SurfacePlating;
import org.wavewright.model.materials.SurfaceRoughness;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Offers the entries of the material library, and brings them into a design. */
public final class LibraryMaterials {
    private LibraryMaterials() {}

    /** The entries that a reference could point to; none unless it is one to a material. */
    public static List<Material> offeredFor(EReference reference) {
        return Literals.MATERIAL.isSuperTypeOf(reference.getEReferenceType())
                ? MaterialLibrary.materials().stream()
                        .filter(reference.getEReferenceType()::isInstance)
                        .toList()
                : List.of();
    }

    /** An entry's name and main values, for a list. */
    public static String label(Material entry) {
        var values = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (entry instanceof Dielectric dielectric && dielectric.getPermittivity() != null) {
            values.add("εr " + dielectric.getPermittivity());
            if (dielectric.isSetLossTangent()) {
                values.add("tan δ " + dielectric.getLossTangent());
            }
            if (dielectric.getMeasuredAt() != null) {
                values.add(dielectric.getMeasuredAt());
            }
        } else if (entry instanceof Conductor conductor) {
            for (SurfaceFinish finish : conductor.getFinishes()) {
                if (finish instanceof SurfaceRoughness rough) {
                    values.add(rough.getRz() == null ? "Rq " + rough.getRms() : "Rz " + rough.getRz());
                }
            }
        }
        return Labels.nameOf(entry) + values.toString().replace(" um", " µm");
    }

    /** The same with its source. */
    public static String describe(Material entry) {
        return label(entry) + ". " + Objects.toString(entry.getSource(), "");
    }

    /** That of the entry that a material names; empty if it names none that is known. */
    public static String originOf(Material material) {
        return namesKnownEntry(material)
                ? MaterialLibrary.entryOf(material)
                        .map(LibraryMaterials::describe)
                        .orElse("")
                : "";
    }

    /** Adds a material that names an entry. */
    public static Edit add(Design design, Material entry) {
        return Edit.creating("Add " + Labels.words(entry.eClass()), design, () -> List.of(create(design, entry)));
    }

    /** Points a reference to an entry, by {@link #take}. */
    public static Edit assign(EObject owner, EReference reference, Material entry) {
        return Edit.of(
                "Set " + Labels.words(reference),
                owner,
                () -> owner.eSet(reference, take(Edits.designOf(owner), entry)));
    }

    /** The design's material that is just this entry, which is added if there is none. Call it within an edit. */
    public static Material take(Design design, Material entry) {
        for (EObject element : design.eContents()) {
            if (element instanceof Material material
                    && material.eClass() == entry.eClass()
                    && Labels.nameOf(entry).equalsIgnoreCase(material.getLibrary())
                    && material.eContents().isEmpty()
                    && MaterialLibrary.valuesOf(material).stream().noneMatch(material::eIsSet)) {
                return material;
            }
        }
        return create(design, entry);
    }

    private static Material create(Design design, Material entry) {
        var material = (Material) EcoreUtil.create(entry.eClass());
        NewObjects.attach(design, ModelTypes.containment(design, entry.eClass()).orElseThrow(), material);
        material.setLibrary(Labels.nameOf(entry));
        material.setName(Names.free(Labels.nameOf(entry), Names.taken(material)));
        return material;
    }

    /** A material that takes an entry drops its own parts, and one that leaves an entry keeps the entry's parts. */
    static void settleParts(Material material, boolean takesEntry) {
        if (material instanceof Dielectric dielectric && takesEntry) {
            dielectric.getData().clear();
        } else if (material instanceof Conductor conductor && takesEntry && !namesKnownEntry(material)) {
            conductor.getFinishes().clear();
        } else if (!takesEntry && namesKnownEntry(material)) {
            if (material instanceof Dielectric dielectric) {
                replace(dielectric.getData(), MaterialLibrary.dataOf(dielectric));
            } else if (material instanceof Conductor conductor) {
                replace(conductor.getFinishes(), MaterialLibrary.finishesOf(conductor));
            }
        }
    }

    private static boolean namesKnownEntry(Material material) {
        return MaterialLibrary.valuesOf(material).stream()
                .anyMatch(value -> MaterialLibrary.offered(material, value).isPresent());
    }

    private static <T extends EObject> void replace(List<T> parts, List<T> wanted) {
        var copies = new ArrayList<>(EcoreUtil.copyAll(wanted));
        parts.clear();
        parts.addAll(copies);
    }

    /** Gives a new part of a material values to start from. */
    static void startPart(EObject part) {
        if (part instanceof SurfaceRoughness rough) {
            rough.setRms("0.5 um");
        } else if (part instanceof SurfacePlating plating) {
            plating.setThickness("1 um");
            plating.setConductivity("4.1e7 S/m");
        } else if (part.eContainer() instanceof Dielectric dielectric) {
            Values values = Values.of(Edits.designOf(part));
            String permittivity = values.expression(dielectric, Literals.DIELECTRIC__PERMITTIVITY);
            if (part instanceof InPlaneValues plane) {
                plane.setPermittivity(permittivity);
            } else if (part instanceof DielectricPoint row) {
                row.setFrequency("10 GHz");
                row.setPermittivity(permittivity);
                row.setLossTangent(values.expression(dielectric, Literals.DIELECTRIC__LOSS_TANGENT));
            }
        }
    }
}
