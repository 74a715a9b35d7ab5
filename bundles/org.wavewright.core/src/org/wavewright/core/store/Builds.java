package org.wavewright.core.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.wavewright.model.Design;

/** Tells one build of the code behind a result from every other, by its content: an add-on's version may never change. */
final class Builds {
    /** Any computation may ask any of these for a part of its work. */
    private static final String PROVIDERS = "(objectClass=org.wavewright.core.*Provider)";

    private static final Map<File, String> CHECKSUMS = new ConcurrentHashMap<>();

    private Builds() {}

    /** A line for each bundle that can take part in the work of this class: its own, the providers, and what they use. */
    static String behind(Class<?> worker) {
        Bundle own = FrameworkUtil.getBundle(worker);
        Bundle core = FrameworkUtil.getBundle(Builds.class);
        if (own == null || core == null) {
            return checksum(codeOf(worker)) + "\n" + checksum(codeOf(Builds.class));
        }
        var bundles = new HashSet<Bundle>();
        add(core, bundles);
        add(own, bundles);
        providers(core).forEach(provider -> add(provider, bundles));
        var lines = new TreeSet<String>();
        for (Bundle bundle : bundles) {
            lines.add(bundle.getSymbolicName() + " "
                    + (isLibrary(bundle) ? bundle.getVersion() : checksum(bundle.adapt(File.class))));
        }
        return String.join("\n", lines);
    }

    private static List<Bundle> providers(Bundle core) {
        try {
            // Core has no activator, and so no context of its own.
            Bundle model = Objects.requireNonNullElse(FrameworkUtil.getBundle(Design.class), core);
            ServiceReference<?>[] services = model.getBundleContext().getAllServiceReferences(null, PROVIDERS);
            return services == null
                    ? List.of()
                    : Stream.of(services)
                            .map(ServiceReference::getBundle)
                            .filter(Objects::nonNull)
                            .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("the filter is a constant", e);
        }
    }

    /** Optional libraries and the wiring of libraries are left out, since the IDE has more than the command line. */
    private static void add(Bundle bundle, Set<Bundle> bundles) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (bundles.add(bundle) && wiring != null && !isLibrary(bundle)) {
            for (BundleWire wire : wiring.getRequiredWires(null)) {
                Bundle used = wire.getProvider().getBundle();
                boolean optional = Constants.RESOLUTION_OPTIONAL.equals(
                        wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE));
                if (!used.getSymbolicName().startsWith("org.wavewright.ui") && !(optional && isLibrary(used))) {
                    add(used, bundles);
                }
            }
        }
    }

    /** Other people's bundles in the product are released, so their version says all. Add-ons are installed as copies. */
    private static boolean isLibrary(Bundle bundle) {
        return !bundle.getSymbolicName().startsWith("org.wavewright.")
                && !bundle.getLocation().startsWith("file:");
    }

    private static File codeOf(Class<?> type) {
        try {
            return new File(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find the code of " + type.getName(), e);
        }
    }

    private static String checksum(File code) {
        return CHECKSUMS.computeIfAbsent(code, Builds::checksumOfContent);
    }

    /** A jar's directory already holds a checksum of each entry. Code that cannot be read matches no other. */
    private static String checksumOfContent(File code) {
        long sum = 0;
        try {
            if (code.isDirectory()) {
                try (Stream<Path> files = Files.walk(code.toPath())) {
                    for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                            .sorted()
                            .toList()) {
                        sum = 31 * sum + Arrays.hashCode(Files.readAllBytes(file));
                    }
                }
            } else {
                try (var jar = new ZipFile(code)) {
                    sum = jar.stream().mapToLong(ZipEntry::getCrc).reduce(0, (before, next) -> 31 * before + next);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            sum = ThreadLocalRandom.current().nextLong();
        }
        return Long.toHexString(sum);
    }
}
