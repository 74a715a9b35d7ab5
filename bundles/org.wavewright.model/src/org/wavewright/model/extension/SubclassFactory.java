package org.wavewright.model.extension;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.impl.ElementImpl;
import org.wavewright.model.impl.MediumImpl;
import org.wavewright.model.impl.SettingsImpl;
import org.wavewright.model.impl.StructureImpl;

/** Creates instances of classes that have no code. EMF can do so only below a generated class that is not abstract. */
final class SubclassFactory extends EFactoryImpl {
    private static final Map<EClass, Supplier<InternalEObject>> OPEN = Map.of(
            Literals.STRUCTURE, () -> new StructureImpl() {},
            Literals.SETTINGS, () -> new SettingsImpl() {},
            Literals.MEDIUM, () -> new MediumImpl() {},
            Literals.ELEMENT, () -> new ElementImpl() {});

    static boolean canCreate(EClass type) {
        return generatedBase(type)
                .filter(base -> base.isAbstract() && !OPEN.containsKey(base))
                .isEmpty();
    }

    @Override
    @NonNullByDefault({})
    public EObject create(EClass type) {
        Optional<EClass> base = generatedBase(type).filter(OPEN::containsKey);
        if (base.isEmpty() || type.isAbstract()) {
            return super.create(type);
        }
        InternalEObject object = Objects.requireNonNull(OPEN.get(base.get())).get();
        object.eSetClass(type);
        return object;
    }

    private static Optional<EClass> generatedBase(EClass type) {
        return type.getInstanceClass() != null
                ? Optional.of(type)
                : type.getESuperTypes().stream().findFirst().flatMap(SubclassFactory::generatedBase);
    }
}
