package org.wavewright.model.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds what bundles contribute as declarative services. */
public final class Services {
    private static final Map<Class<?>, String> FAILURES = new ConcurrentHashMap<>();

    /** A component may name the class that it serves in this property, and is then not loaded for any other. */
    public static final String SERVES = "wavewright.serves";

    private Services() {}

    /** Every service of a type, in the order of their class names. One that cannot be created is logged and left out. */
    public static <T> List<@NonNull T> all(Class<T> type) {
        return matching(type, null);
    }

    private static <T> List<@NonNull T> matching(Class<T> type, @Nullable String filter) {
        Bundle bundle = FrameworkUtil.getBundle(Services.class);
        List<@NonNull T> found = bundle == null ? ClassPathComponents.create(type) : registered(bundle, type, filter);
        found.sort(Comparator.comparing(service -> service.getClass().getName()));
        return found;
    }

    /** Those that pass a test. One that throws is left out, as in {@link #collect}. */
    public static <T> List<@NonNull T> all(Class<T> type, Predicate<@NonNull T> wanted) {
        return collect(type, service -> wanted.test(service) ? List.of(service) : List.of());
    }

    /** Those that serve a class of the model. One for that very class precedes one for a supertype. */
    public static <T> List<@NonNull T> forType(Class<T> type, Function<@NonNull T, EClass> served, EClass wanted) {
        return forType(type, served, wanted, service -> true);
    }

    /** Those of them that pass a test. */
    public static <T> List<@NonNull T> forType(
            Class<T> type, Function<@NonNull T, EClass> served, EClass wanted, Predicate<@NonNull T> test) {
        String filter = Stream.concat(Stream.of(wanted), wanted.getEAllSuperTypes().stream())
                .map(each -> "(" + SERVES + "=" + each.getName() + ")")
                .collect(Collectors.joining("", "(|(!(" + SERVES + "=*))", ")"));
        List<@NonNull T> found = collect(
                matching(type, filter),
                service -> served.apply(service).isSuperTypeOf(wanted) && test.test(service)
                        ? List.of(service)
                        : List.of());
        found.sort(Comparator.comparing(service -> served.apply(service) != wanted));
        return found;
    }

    /** The answers of every service of a type. One that throws is logged by name, and spoils no other's answer. */
    public static <T, R> List<R> collect(Class<T> type, Function<@NonNull T, List<R>> question) {
        return collect(all(type), question);
    }

    private static <T, R> List<R> collect(List<@NonNull T> services, Function<@NonNull T, List<R>> question) {
        var answers = new ArrayList<R>();
        for (T service : services) {
            try {
                answers.addAll(question.apply(service));
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
                note(service.getClass(), failure);
            }
        }
        return answers;
    }

    /** What has gone wrong so far in the services of a bundle. */
    public static List<String> failuresIn(Bundle bundle) {
        return FAILURES.entrySet().stream()
                .filter(failure -> bundle.equals(FrameworkUtil.getBundle(failure.getKey())))
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
    }

    private static void note(Class<?> service, Throwable failure) {
        Throwable cause = failure.getCause();
        String message =
                service.getName() + " failed: " + (cause != null && failure.getMessage() == null ? cause : failure);
        if (FAILURES.putIfAbsent(service, message) == null) {
            ILog.of(Services.class).error(message, failure);
        }
    }

    private static <T> List<@NonNull T> registered(Bundle bundle, Class<T> type, @Nullable String filter) {
        BundleContext context = bundle.getBundleContext();
        var found = new ArrayList<@NonNull T>();
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(type, filter)) {
                @Nullable T service = context.getService(reference);
                if (service == null) {
                    ILog.of(bundle).warn(reference.getProperty("component.name") + " could not be created");
                } else {
                    found.add(service);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("the filter " + filter + " was refused", e);
        }
        return found;
    }
}
