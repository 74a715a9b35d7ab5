package org.wavewright.addons;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.wavewright.core.material.MaterialProvider;
import org.wavewright.core.periodic.PeriodicProvider;
import org.wavewright.core.run.Solvers;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.support.ModelPackages;
import org.wavewright.model.support.Services;

/** Tries a bundle: whether it resolves and starts, and whether its components can be created and answer. */
final class Faults {
    private static final Pattern CAUSE = Pattern.compile("(?m)^Caused by: (.*)");

    private Faults() {}

    static List<String> of(Bundle bundle) {
        List<String> missing = Requirements.unmet(bundle);
        if (!missing.isEmpty()) {
            return List.of("it does not resolve, for want of " + String.join(" and ", missing));
        }
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return List.of();
        }
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            return List.of("it does not start: " + Objects.requireNonNullElse(e.getCause(), e));
        }
        List<String> faults = new ArrayList<>(inComponents(bundle));
        ModelPackages.all();
        Solvers.all();
        Presenters.templates();
        Services.collect(MaterialProvider.class, provider -> List.of(provider.materialType()));
        Services.collect(PeriodicProvider.class, provider -> List.of(provider.structureType(), provider.method()));
        MaterialLibrary.materials();
        faults.addAll(Services.failuresIn(bundle));
        return faults;
    }

    private static List<String> inComponents(Bundle bundle) {
        BundleContext context = AddOn.framework().orElseThrow();
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
            context.getService(service);
        }
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        List<String> faults = new ArrayList<>();
        String declared = bundle.getHeaders().get("Service-Component");
        if (declared != null && components.size() < declared.split(",").length) {
            faults.add("a file of its Service-Component header is missing or is no valid component: " + declared);
        }
        for (ComponentDescriptionDTO component : components) {
            for (ComponentConfigurationDTO instance : runtime.getComponentConfigurationDTOs(component)) {
                if (instance.state != ComponentConfigurationDTO.ACTIVE) {
                    faults.add("its component " + component.name + " cannot be created" + reason(instance));
                }
            }
        }
        return faults;
    }

    /** A failure is given as a stack trace, of which the last cause says most. */
    private static String reason(ComponentConfigurationDTO instance) {
        String trace = instance.failure;
        if (trace == null) {
            return instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                    ? ": a service that it needs is missing"
                    : "";
        }
        return ": "
                + CAUSE.matcher(trace)
                        .results()
                        .map(cause -> cause.group(1))
                        .reduce(trace.lines().findFirst().orElse(""), (outer, inner) -> inner);
    }
}
