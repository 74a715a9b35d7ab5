package org.wavewright.launcher;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** Installs what the command line needs: our bundles that open no window, the add-ons, and what they are wired to. */
final class CommandBundles {
    /** Leaving out SWT and the workspace keeps optional dependencies from drawing in the IDE. */
    private static final Pattern IDE_ONLY =
            Pattern.compile("(org\\.wavewright\\.(ui|design|editing)|org\\.eclipse\\.(swt|core\\.resources))[._].*");

    private CommandBundles() {}

    static void install(Equinox equinox, Installation installation) throws BundleException {
        List<Bundle> installed = equinox.install(installation.bundles().stream()
                .filter(file -> !IDE_ONLY.matcher(file.getFileName().toString()).matches())
                .toList());
        Set<Bundle> needed = new HashSet<>();
        equinox.installAddOns(installation.addOns()).forEach(addOn -> addWithProviders(addOn, needed));
        for (Bundle bundle : installed) {
            String name = bundle.getSymbolicName();
            if (name.startsWith("org.wavewright.") || Equinox.SERVICES.contains(name)) {
                addWithProviders(bundle, needed);
            }
        }
        for (Bundle bundle : installed) {
            if (!needed.contains(bundle)) {
                bundle.uninstall();
            }
        }
    }

    private static void addWithProviders(Bundle bundle, Set<Bundle> needed) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (needed.add(bundle) && wiring != null) {
            wiring.getRequiredWires(null)
                    .forEach(wire -> addWithProviders(wire.getProvider().getBundle(), needed));
            wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE)
                    .forEach(wire -> addWithProviders(wire.getRequirer().getBundle(), needed));
        }
    }
}
