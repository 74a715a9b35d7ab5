package org.wavewright.model.io;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.model.Design;
import org.wavewright.model.Material;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.extension.MaterialCatalog;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;

/** Reads and checks the files in which add-ons give entries for the material library. */
final class CatalogFiles {
    private static final Set<EStructuralFeature> FOR_PEOPLE =
            Set.of(Literals.ELEMENT__NAME, Literals.ELEMENT__DESCRIPTION, Literals.MATERIAL__SOURCE);

    private static final Map<String, List<Material>> READ = new ConcurrentHashMap<>();

    private CatalogFiles() {}

    /** The entries of all add-ons. A file with an error gives none, and is reported as its add-on's failure. */
    static List<Material> entries() {
        return Services.collect(MaterialCatalog.class, catalog -> {
            URL file = Objects.requireNonNull(catalog.file(), "its file of materials is missing");
            return READ.computeIfAbsent(file.toExternalForm(), name -> checked(materialsIn(file)));
        });
    }

    static List<Material> materialsIn(URL file) {
        Design design = DesignFiles.read(file);
        var materials = new ArrayList<Material>(design.getDielectrics());
        materials.addAll(design.getMedia());
        materials.addAll(design.getConductors());
        return List.copyOf(materials);
    }

    /** An entry may leave values to the design, such as a bias. What it gives must reach the design whole. */
    static List<Material> checked(List<Material> entries) {
        Values withoutParameters = Values.of(WaveFactory.eINSTANCE.createDesign());
        for (Material entry : entries) {
            if (Labels.nameOf(entry).isBlank()) {
                throw DesignException.at(entry, Literals.ELEMENT__NAME, "name is missing");
            }
            for (EStructuralFeature feature : entry.eClass().getEAllStructuralFeatures()) {
                if (entry.eIsSet(feature) && !FOR_PEOPLE.contains(feature) && !feature.isTransient()) {
                    check(entry, feature, withoutParameters);
                }
            }
        }
        return entries;
    }

    private static void check(Material entry, EStructuralFeature feature, Values values) {
        if (!(feature instanceof EAttribute attribute && QuantityAttributes.isExpression(attribute))) {
            throw DesignException.at(entry, feature, "a library entry gives only quantities, not " + feature.getName());
        } else if (attribute.getDefaultValue() != null && !attribute.isUnsettable()) {
            throw DesignException.at(
                    entry,
                    feature,
                    "leave " + feature.getName() + " to the design, which could not override it with "
                            + attribute.getDefaultValue());
        } else if (QuantityAttributes.isList(attribute)) {
            values.list(entry, attribute);
        } else {
            values.quantity(entry, attribute);
        }
    }
}
