package org.wavewright.launcher;

import java.nio.file.Path;
import java.util.Optional;
import javax.xml.parsers.SAXParserFactory;

/**
 * Runs the command-line application.
 *
 * <p>The first run resolves the bundles and saves that state in the {@link Cache}. Later runs only read it, so any
 * number can run at once.
 */
final class CommandLaunch {
    private static final String READ_ONLY = "osgi.configuration.area.readOnly";

    private CommandLaunch() {}

    static int run(Installation installation, String[] arguments) throws Exception {
        String name = "command-" + installation.key(System.getProperties());
        System.setProperty("eclipse.application", "org.wavewright.cli.application");
        System.setProperty("java.awt.headless", "true");
        System.setProperty("osgi.instance.area", "@none");
        // Otherwise the bundles are searched for a parser once for each declared service.
        System.setProperty(
                SAXParserFactory.class.getName(),
                SAXParserFactory.newDefaultInstance().getClass().getName());
        System.setProperty(
                "osgi.logfile", installation.cache().resolve("errors.log").toString());

        try (Cache cache = new Cache(installation.cache())) {
            // The start script's archive of classes
            String classes = System.getProperty("wavewright.classes");
            if (classes != null) {
                cache.hold(Path.of(classes).toAbsolutePath());
            }
            if (arguments.length > 0 && arguments[0].equals("install")) {
                return runAmongAllBundles(installation, cache, name, arguments);
            }
            Optional<Equinox> resumed = cache.share(name).flatMap(state -> resume(installation, cache, state));
            cache.prune();
            if (resumed.isEmpty()) {
                return runAndSaveState(installation, cache, name, arguments);
            }
            resumed.get().startAddOns(installation.addOns());
            return resumed.get().run(arguments);
        }
    }

    private static Optional<Equinox> resume(Installation installation, Cache cache, Path state) {
        System.setProperty(READ_ONLY, "true");
        Optional<Equinox> equinox = Equinox.resume(installation, state);
        if (equinox.isEmpty()) {
            System.clearProperty(READ_ONLY);
            cache.discard(state);
        }
        return equinox;
    }

    private static int runAndSaveState(Installation installation, Cache cache, String name, String[] arguments)
            throws Exception {
        Path state = cache.create(name);
        Equinox equinox = new Equinox(installation, state);
        CommandBundles.install(equinox, installation);
        equinox.startServices();
        equinox.startAddOns(installation.addOns());
        int status = equinox.run(arguments);
        equinox.stop();
        cache.publish(name, state);
        cache.prune();
        return status;
    }

    /** A new add-on is tried in this way, since it may be one for the IDE. */
    private static int runAmongAllBundles(Installation installation, Cache cache, String name, String[] arguments)
            throws Exception {
        Path state = cache.create(name);
        Equinox equinox = new Equinox(installation, state);
        equinox.startAll(installation);
        int status = equinox.run(arguments);
        equinox.stop();
        cache.discard(state);
        cache.prune();
        return status;
    }
}
