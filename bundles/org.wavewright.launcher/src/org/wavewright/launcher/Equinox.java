package org.wavewright.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** The running OSGi framework. There is one in a process. */
final class Equinox {
    /** The bundles that must be started, in this order, before any other can work. */
    static final List<String> SERVICES = List.of(
            "org.apache.felix.scr",
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.event",
            "org.eclipse.core.runtime");

    private static final int SERVICE_START_LEVEL = 2;

    /** Starts the location of a bundle that is used where it lies, as the product's are. */
    private static final String REFERENCE = "reference:";

    private final BundleContext context;

    /** Starts the framework with the state saved in a configuration folder, if there is any. */
    Equinox(Installation installation, Path configuration) throws Exception {
        System.setProperty("osgi.install.area", location(installation.home()));
        System.setProperty("osgi.configuration.area", location(configuration));
        System.setProperty("osgi.compatibility.bootdelegation", "true");
        // We have no config.ini, and Equinox fails to look for it where a path has a per cent sign.
        System.setProperty("eclipse.ignoreUserConfiguration", "true");
        context = EclipseStarter.startup(new String[0], null);
    }

    /**
     * Starts the framework with a saved state, unless that proves not to fit. The framework can then be started again.
     * Equinox unresolves every bundle when it finds Java or the system changed, in ways that no key can all foresee.
     */
    static Optional<Equinox> resume(Installation installation, Path state) {
        Properties before = new Properties();
        before.putAll(System.getProperties());
        try {
            Equinox equinox = new Equinox(installation, state);
            if (equinox.hasProductResolved()) {
                return Optional.of(equinox);
            }
        } catch (Exception | LinkageError unfit) {
            // If the state is not the cause, it happens again with a new one, and is reported then.
        }
        try {
            EclipseStarter.shutdown();
        } catch (Exception neverStarted) {
            // There is nothing to stop.
        }
        System.setProperties(before);
        return Optional.empty();
    }

    private boolean hasProductResolved() {
        boolean found = false;
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().startsWith(REFERENCE)
                    && bundle.getSymbolicName().startsWith("org.wavewright.")) {
                if (bundle.getState() == Bundle.INSTALLED) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    /** Returns a path in Equinox's notation, which looks like a URL but has no escapes. */
    static String location(Path path) {
        return "file:" + path.toAbsolutePath();
    }

    /** Tells whether Equinox can keep a state or a workspace in a folder. It would cut the path short at a '#'. */
    static boolean canUse(Path folder) {
        return location(folder).indexOf('#') < 0;
    }

    /** For a bundle alone, Equinox also tries the path as an escaped one. */
    private static String reference(Path bundle) {
        return canUse(bundle)
                ? location(bundle)
                : "file:" + bundle.toUri().getRawPath().replace("+", "%2B");
    }

    /** Installs those of the bundles that are not yet installed, resolves what can be, and returns them. */
    List<Bundle> install(List<Path> files) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path file : files) {
            if (!file.getFileName().toString().startsWith("org.eclipse.osgi_")) {
                bundles.add(context.installBundle(REFERENCE + reference(file)));
            }
        }
        wiring().resolveBundles(bundles);
        return bundles;
    }

    /**
     * Installs copies of add-ons, so that their files can be replaced while this runs, and returns them. Those that
     * are no bundles are left out; the application reports them, and those that do not resolve or start.
     */
    List<Bundle> installAddOns(List<Path> jars) {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            try {
                bundles.add(context.installBundle(AddOnFolders.locationOf(jar)));
            } catch (BundleException unusable) {
                // It must not keep the rest from starting.
            }
        }
        wiring().resolveBundles(bundles);
        return bundles;
    }

    /** Starts add-ons, since only a started bundle offers its services. */
    void startAddOns(List<Path> jars) {
        for (Path jar : jars) {
            Bundle bundle = context.getBundle(AddOnFolders.locationOf(jar));
            try {
                if (bundle != null && bundle.getState() != Bundle.INSTALLED) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                }
            } catch (BundleException unusable) {
                // It must not keep the rest from starting.
            }
        }
    }

    /** Installs and starts the whole product. */
    void startAll(Installation installation) throws BundleException {
        install(installation.bundles());
        installAddOns(installation.addOns());
        startServices();
        startAddOns(installation.addOns());
    }

    /** Starts the {@link #SERVICES}, now and whenever this state is used again. */
    void startServices() throws BundleException {
        for (String name : SERVICES) {
            for (Bundle bundle : context.getBundles()) {
                if (name.equals(bundle.getSymbolicName())) {
                    bundle.adapt(BundleStartLevel.class).setStartLevel(SERVICE_START_LEVEL);
                    bundle.start();
                }
            }
        }
    }

    /** Runs the application that the system properties name, on this thread, and returns its exit status. */
    int run(String[] arguments) throws Exception {
        return EclipseStarter.run(arguments) instanceof Integer status ? status : 0;
    }

    /** Stops the framework, which saves its state. */
    void stop() throws Exception {
        EclipseStarter.shutdown();
    }

    private FrameworkWiring wiring() {
        return context.getBundle().adapt(FrameworkWiring.class);
    }
}
