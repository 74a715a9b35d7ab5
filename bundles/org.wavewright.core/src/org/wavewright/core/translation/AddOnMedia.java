package org.wavewright.core.translation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.wavewright.core.material.ConstantDielectric;
import org.wavewright.core.material.MaterialProvider;
import org.wavewright.core.material.MaterialResponse;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Medium;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.extension.ModelExtension;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;

/** Reads a medium through the {@link MaterialProvider} of its add-on. */
final class AddOnMedia {
    private AddOnMedia() {}

    /** Nothing if it has no provider, and so is to be read as the class that it extends. */
    static Optional<MaterialModel> read(Medium medium, Values values) {
        EClass type = medium.eClass();
        if (!isOfAddOn(type)) {
            return Optional.empty();
        }
        Optional<MaterialProvider> provider = providerOf(type);
        if (provider.isEmpty() && bundlesDefining(type).anyMatch(AddOnMedia::hasBrokenProvider)) {
            throw DesignException.at(
                    medium, null, "the add-on that defines it does not work; see 'wavewright solvers'");
        }
        if (provider.isPresent()
                && medium instanceof Dielectric dielectric
                && (values.has(medium, Literals.DIELECTRIC__MEASURED_AT)
                        || !dielectric.getData().isEmpty())) {
            throw DesignException.at(
                    medium, null, "its add-on says how it changes with frequency; leave out measuredAt and data");
        }
        return provider.map(found -> read(found, medium, values));
    }

    private static MaterialModel read(MaterialProvider provider, Medium medium, Values values) {
        try {
            MaterialResponse response = Objects.requireNonNull(provider.read(medium, values), "it gave no response");
            return response instanceof ConstantDielectric constant
                    ? new IsotropicDielectric(constant.permittivity(), constant.lossTangent())
                    : new AddOnMaterial(Labels.of(medium), response);
        } catch (DesignException explained) {
            throw explained;
        } catch (IllegalArgumentException refusal) {
            throw DesignException.at(medium, null, Objects.toString(refusal.getMessage(), refusal.toString()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw DesignException.at(medium, null, provider.getClass().getName() + " failed: " + failure);
        }
    }

    /** The provider of the nearest class. No add-on changes what Wavewright's own classes mean. */
    private static Optional<MaterialProvider> providerOf(EClass type) {
        Optional<MaterialProvider> own =
                Services.all(MaterialProvider.class, each -> each.materialType() == type).stream()
                        .findFirst();
        return own.or(() -> type.getESuperTypes().stream()
                .filter(AddOnMedia::isOfAddOn)
                .flatMap(parent -> providerOf(parent).stream())
                .findFirst());
    }

    private static boolean isOfAddOn(EClass type) {
        return !String.valueOf(type.getEPackage().getNsURI()).startsWith("urn:wavewright:");
    }

    private static Stream<Bundle> bundlesDefining(EClass type) {
        return Services.all(ModelExtension.class, extension -> extension.ePackage() == type.getEPackage()).stream()
                .flatMap(extension -> Stream.ofNullable(FrameworkUtil.getBundle(extension.getClass())));
    }

    /** Such a provider cannot say what it serves. To read its material as a plain dielectric would give wrong numbers. */
    private static boolean hasBrokenProvider(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        long declared = Stream.ofNullable(services)
                .flatMap(Stream::of)
                .filter(service -> service.getProperty(Constants.OBJECTCLASS) instanceof String[] names
                        && List.of(names).contains(MaterialProvider.class.getName()))
                .count();
        List<EClass> served = Services.collect(
                MaterialProvider.class,
                each -> bundle.equals(FrameworkUtil.getBundle(each.getClass()))
                        ? List.of(each.materialType())
                        : List.of());
        return served.size() < declared;
    }
}
