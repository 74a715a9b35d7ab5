package org.wavewright.core.product;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Services;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;

/** Finds the provider of a product, and puts the store in front of it. */
public final class Products {
    /** For a caller that leaves the method to the provider that is the default. */
    public static final String ANY_METHOD = "";

    private Products() {}

    /** @throws DesignException if no installed method gives it, or the structure's input is wrong */
    public static ProductSource<Dispersion.Request, Dispersion> dispersion(
            Structure structure, String method, Values values) {
        return of(DispersionProvider.class, Dispersion.class, structure, method, values);
    }

    private static <R, P, S extends StructureProvider<R, P>> ProductSource<R, P> of(
            Class<S> service, Class<P> product, Structure structure, String method, Values values) {
        List<@NonNull S> providers =
                Services.forType(service, provider -> provider.structureType(), structure.eClass());
        @NonNull
        S provider = choose(providers, method)
                .orElseThrow(() -> DesignException.at(structure, null, missing(providers, method, product)));
        ContentKey inputs =
                ResolvedInputs.of(structure, values, Literals.PORT__TERMINATION).key(provider.getClass());
        return new StoredSource<>(provider.prepare(structure, values), inputs, product);
    }

    /** The provider of that method among some, or the default. */
    static <S extends ProductProvider> Optional<@NonNull S> choose(List<@NonNull S> providers, String method) {
        return providers.stream()
                .filter(provider -> method.isEmpty() || provider.method().equalsIgnoreCase(method))
                .min(Comparator.comparing(provider -> !provider.isDefault()));
    }

    /** Why {@link #choose} found none. */
    static <S extends ProductProvider> String missing(List<@NonNull S> providers, String method, Class<?> product) {
        String wanted =
                product.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        List<String> known =
                providers.stream().map(provider -> provider.method()).toList();
        return known.isEmpty()
                ? "no installed solver gives its " + wanted
                : "there is no method '" + method + "' for its " + wanted + Spelling.hint(method, known);
    }
}
