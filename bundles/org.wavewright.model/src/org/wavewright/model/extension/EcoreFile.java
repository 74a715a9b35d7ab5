package org.wavewright.model.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.wavewright.model.WavePackage;

/** Reads and checks the package in an Ecore file. */
final class EcoreFile {
    private EcoreFile() {}

    static EPackage load(URL file) {
        var resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(WavePackage.eNS_URI, WavePackage.eINSTANCE);
        Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI(file.toString()));
        resources.getResources().add(resource);
        try (InputStream in = file.openStream()) {
            resource.load(in, null);
        } catch (IOException e) {
            throw fault(file, "cannot be read: " + e.getMessage());
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof EPackageImpl ePackage)) {
            throw fault(file, "must hold one EPackage");
        }
        check(file, ePackage);
        letDefaultsOverrideTheLibrary(ePackage);
        ePackage.setEFactoryInstance(new SubclassFactory());
        // This fills the caches of its classes, which several threads could otherwise do at once.
        ePackage.freeze();
        return ePackage;
    }

    private static void check(URL file, EPackage ePackage) {
        EcoreUtil.resolveAll(ePackage);
        for (EObject unknown :
                EcoreUtil.UnresolvedProxyCrossReferencer.find(ePackage).keySet()) {
            throw fault(file, "names the unknown type " + EcoreUtil.getURI(unknown));
        }
        for (Diagnostic finding : Diagnostician.INSTANCE.validate(ePackage).getChildren()) {
            if (finding.getSeverity() >= Diagnostic.ERROR) {
                throw fault(file, "is not valid: " + finding.getMessage());
            }
        }
        for (EClassifier classifier : ePackage.getEClassifiers()) {
            if (classifier instanceof EClass type && !SubclassFactory.canCreate(type)) {
                throw fault(
                        file, "makes " + type.getName() + " extend an abstract class that is not open to extension");
            }
        }
    }

    /** EMF otherwise takes a value that equals the default for none, and a library entry's would be used instead. */
    private static void letDefaultsOverrideTheLibrary(EPackage ePackage) {
        for (EClassifier classifier : ePackage.getEClassifiers()) {
            if (classifier instanceof EClass type && WavePackage.Literals.MATERIAL.isSuperTypeOf(type)) {
                type.getEAttributes().stream()
                        .filter(attribute -> attribute.getDefaultValueLiteral() != null)
                        .forEach(attribute -> attribute.setUnsettable(true));
            }
        }
    }

    private static IllegalArgumentException fault(URL file, String complaint) {
        return new IllegalArgumentException(file.getPath() + " " + complaint);
    }
}
