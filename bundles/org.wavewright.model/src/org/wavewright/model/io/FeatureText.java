package org.wavewright.model.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.wavewright.model.Element;
import org.wavewright.model.support.Containments;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.ModelPackages;

/** How the features of an object are named and spelt in a design file. */
final class FeatureText {
    private FeatureText() {}

    static String nameOf(EStructuralFeature feature) {
        String name = EcoreUtil.getAnnotation(feature, ExtendedMetaData.ANNOTATION_URI, "name");
        return name == null ? feature.getName() : name;
    }

    /** The features that are saved as XML attributes, by name. */
    static Map<String, EStructuralFeature> attributesOf(EClass type) {
        var features = new LinkedHashMap<String, EStructuralFeature>();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (!feature.isTransient() && !(feature instanceof EReference reference && reference.isContainment())) {
                features.put(nameOf(feature), feature);
            }
        }
        return features;
    }

    /** The class of a child element that has no xsi:type. */
    static EClass impliedType(EReference containment) {
        String name = EcoreUtil.getAnnotation(containment, Containments.ANNOTATION, "type");
        return name == null
                ? containment.getEReferenceType()
                : ModelPackages.ownClass(name).orElseThrow();
    }

    /** The features that are saved as child elements, by name, in the order in which new ones are written. */
    static Map<String, EReference> childrenOf(EClass type) {
        var features = new LinkedHashMap<String, EReference>();
        for (EReference reference : Containments.of(type)) {
            if (!reference.isTransient()) {
                features.put(nameOf(reference), reference);
            }
        }
        return features;
    }

    /** The values of any feature as a list. */
    static List<Object> valuesOf(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        if (feature.isMany() && value instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        return value == null ? List.of() : List.of(value);
    }

    static String textOf(EObject object, EStructuralFeature feature) {
        var text = new StringJoiner(" ");
        for (Object value : valuesOf(object, feature)) {
            String item = feature.getEType() instanceof EDataType type
                    ? EcoreUtil.convertToString(type, value)
                    : Labels.nameOf((Element) value);
            text.add(feature.isMany() ? item.replace("%", "%25").replace(" ", "%20") : item);
        }
        return text.toString();
    }

    /** The items of a many-valued feature stand between spaces; a space inside one is written %20. */
    static List<String> itemsOf(EStructuralFeature feature, String text) {
        if (!feature.isMany()) {
            return List.of(text);
        }
        var items = new ArrayList<String>();
        for (String item : text.isBlank() ? new String[0] : text.strip().split("\\s+")) {
            items.add(item.replace("%20", " ").replace("%25", "%"));
        }
        return items;
    }

    static void add(EObject object, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            @SuppressWarnings("unchecked")
            var list = (List<Object>) object.eGet(feature);
            list.add(value);
        } else {
            object.eSet(feature, value);
        }
    }
}
