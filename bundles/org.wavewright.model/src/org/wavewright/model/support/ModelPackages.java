package org.wavewright.model.support;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.wavewright.model.WavePackage;
import org.wavewright.model.extension.ModelExtension;
import org.wavewright.model.util.PackageIndex;

/** The packages whose types a design can hold. */
public final class ModelPackages {
    /** Loading the platform's own packages takes time, and none extends ours. */
    private static final Pattern FOREIGN = Pattern.compile("https?://www\\.(eclipse|w3)\\.org/.*");

    private ModelPackages() {}

    /** Wavewright's own, and then those of add-ons. */
    public static List<EPackage> all() {
        return Stream.concat(own().stream(), ofAddOns().stream()).toList();
    }

    /** The packages of Wavewright's Ecore files. This loads them all, which reading a sound design never does. */
    public static List<EPackage> own() {
        return PackageIndex.all();
    }

    /** The classes of some packages of which an instance can stand where a type is asked for. */
    public static List<EClass> concrete(List<EPackage> packages, EClass type) {
        var types = new ArrayList<EClass>();
        for (EPackage ePackage : packages) {
            for (EClassifier classifier : ePackage.getEClassifiers()) {
                if (classifier instanceof EClass candidate
                        && !candidate.isAbstract()
                        && type.isSuperTypeOf(candidate)) {
                    types.add(candidate);
                }
            }
        }
        return types;
    }

    /** The package in whose namespace a design file names a class: one for all of Wavewright's own. */
    public static EPackage naming(EClass type) {
        return PackageIndex.NAMESPACES.contains(type.getEPackage().getNsURI())
                ? WavePackage.eINSTANCE
                : type.getEPackage();
    }

    /** The class of this name in any of Wavewright's packages. Only that package is loaded. */
    public static Optional<EClass> ownClass(String name) {
        EPackage defining = PackageIndex.defining(name);
        return defining == null ? Optional.empty() : Optional.of((EClass) defining.getEClassifier(name));
    }

    /** The add-on's package with this namespace. */
    public static Optional<EPackage> ofAddOn(String namespace) {
        return ofAddOns().stream()
                .filter(found -> namespace.equals(found.getNsURI()))
                .findFirst();
    }

    /** That of every {@link ModelExtension}, and those that others have registered with EMF. */
    private static List<EPackage> ofAddOns() {
        var packages = new LinkedHashSet<EPackage>(
                Services.collect(ModelExtension.class, extension -> List.of(extension.ePackage())));
        for (String namespace : new TreeSet<>(EPackage.Registry.INSTANCE.keySet())) {
            if (!PackageIndex.NAMESPACES.contains(namespace)
                    && !FOREIGN.matcher(namespace).matches()) {
                registered(namespace).ifPresent(packages::add);
            }
        }
        return List.copyOf(packages);
    }

    private static Optional<EPackage> registered(String namespace) {
        try {
            return Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(namespace));
        } catch (RuntimeException | LinkageError failure) {
            ILog.of(ModelPackages.class).error("The package " + namespace + " cannot be loaded", failure);
            return Optional.empty();
        }
    }
}
