package org.wavewright.core.product;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.support.Spelling;

/** Chooses among the providers of one product. One that is no {@link ProductProvider} has no name, and is a default. */
public final class Methods {
    private Methods() {}

    /** The provider of a method, or the default if none is named. */
    public static <S> Optional<@NonNull S> choose(List<@NonNull S> providers, String method) {
        return providers.stream()
                .filter(provider -> method.isEmpty() || nameOf(provider).equalsIgnoreCase(method))
                .min(Comparator.comparing(provider -> provider instanceof ProductProvider named && !named.isDefault()));
    }

    /** The methods that can be asked for by name. */
    public static List<String> namesOf(List<?> providers) {
        return providers.stream()
                .map(Methods::nameOf)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Why {@link #choose} found none. */
    public static String missing(List<?> providers, String method, Class<?> product) {
        String wanted =
                product.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return providers.isEmpty()
                ? "no installed solver gives its " + wanted
                : "there is no method '" + method + "' for its " + wanted + Spelling.hint(method, namesOf(providers));
    }

    private static String nameOf(@Nullable Object provider) {
        return provider instanceof ProductProvider named ? named.method() : "";
    }
}
