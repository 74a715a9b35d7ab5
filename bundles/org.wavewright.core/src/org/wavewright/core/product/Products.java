package org.wavewright.core.product;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.block.Blocks;
import org.wavewright.core.periodic.PeriodicProvider;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.model.Circuit;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.TouchstoneNetwork;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SectionShapes;

/** Finds the provider of a product, and puts the store in front of it. */
public final class Products {
    /** For a caller that leaves the method to the provider that is the default. */
    public static final String ANY_METHOD = "";

    private Products() {}

    /** @throws DesignException if no installed method gives it, or the structure's input is wrong */
    public static ProductSource<Dispersion.Request, Dispersion> dispersion(
            Structure structure, String method, Values values) {
        List<DispersionProvider> providers = new ArrayList<>(
                Services.forType(DispersionProvider.class, DispersionProvider::structureType, structure.eClass()));
        Services.forType(PeriodicProvider.class, PeriodicProvider::structureType, structure.eClass())
                .forEach(provider -> providers.add(new AddOnDispersion(provider)));
        return of(providers, Dispersion.class, structure, method, values);
    }

    /**
     * The key is made of the shapes alone, so every structure with this cross-section shares one solution.
     *
     * @throws NoSolutionException if no installed method gives it
     * @throws IllegalArgumentException as {@link LineProvider#prepare}
     */
    public static ProductSource<LineParameters.Request, LineParameters> line(SectionShapes shapes, String method) {
        List<LineProvider> providers = Services.all(LineProvider.class);
        LineProvider provider = Methods.choose(providers, method)
                .orElseThrow(() -> new NoSolutionException("a cross-section cannot be solved: "
                        + Methods.missing(providers, method, LineParameters.class)));
        return new StoredSource<>(
                provider.prepare(shapes), ContentKey.of(provider.getClass(), shapes), LineParameters.class);
    }

    /** The quasi-TEM parameters of a cross-section, by the default method of {@link #line}. */
    public static LineParameters staticLine(SectionShapes shapes, double tolerance, IProgressMonitor monitor) {
        return line(shapes, ANY_METHOD).solve(LineParameters.Request.STATIC, tolerance, monitor);
    }

    /** @throws DesignException if no installed method gives it, or the structure's input is wrong */
    public static ProductSource<SampledField.Request, SampledField> field(
            Structure structure, String method, Values values) {
        return of(
                Services.forType(FieldProvider.class, FieldProvider::structureType, structure.eClass()),
                SampledField.class,
                structure,
                method,
                values);
    }

    /** @throws NoSolutionException if no installed method gives it for such a cross-section */
    public static ProductSource<ConductorImpedance.Request, ConductorImpedance> conductorImpedance(
            SectionShapes section) {
        return of(ConductorImpedanceProvider.class, ConductorImpedance.class, section, ANY_METHOD);
    }

    /** @throws NoSolutionException if no installed method gives it for such a cross-section */
    public static ProductSource<SampledField.Request, SampledField> sectionField(SectionShapes section, String method) {
        return of(SectionFieldProvider.class, SampledField.class, section, method);
    }

    /** @throws NoSolutionException if no installed method gives them for such a cross-section */
    public static ProductSource<GuideModes.Request, GuideModes> guideModes(SectionShapes section, String method) {
        return of(GuideModesProvider.class, GuideModes.class, section, method);
    }

    /** @throws NoSolutionException if no installed method gives them for such a cross-section */
    public static ProductSource<GuideResonances.Request, GuideResonances> guideResonances(
            SectionShapes section, String method) {
        return of(GuideResonancesProvider.class, GuideResonances.class, section, method);
    }

    private static <R, P, S extends SectionProvider<R, P>> ProductSource<R, P> of(
            Class<S> service, Class<P> product, SectionShapes section, String method) {
        List<@NonNull S> providers =
                Services.all(service, provider -> provider.prepare(section).isPresent());
        @NonNull
        S provider = Methods.choose(providers, method)
                .orElseThrow(() -> new NoSolutionException(
                        "for this cross-section, " + Methods.missing(providers, method, product)));
        return new StoredSource<>(
                provider.prepare(section).orElseThrow(), ContentKey.of(provider.getClass(), section), product);
    }

    /**
     * The network of the structure that a block or a termination names. It is a {@link StoredBlock}, except for a circuit
     * or a file, which take longer to look up than to solve.
     *
     * @param tolerance the relative error to aim for, or none for the method's usual one
     * @throws DesignException if no installed method gives it, or the input is wrong
     */
    public static BlockSource network(EObject user, EReference reference, OptionalDouble tolerance, Values values) {
        Structure structure = values.target(user, reference, Structure.class);
        BlockProvider provider = BlockMethods.of(user, reference, values);
        BlockSource source = Blocks.prepare(user, reference, provider, tolerance, values);
        if (structure instanceof Circuit || structure instanceof TouchstoneNetwork) {
            return source;
        }
        List<OptionalDouble> settings = user instanceof StructureBlock
                ? List.of(
                        values.find(user, Literals.STRUCTURE_BLOCK__LENGTH),
                        values.find(user, Literals.STRUCTURE_BLOCK__CONDUCTORS))
                : List.of();
        ContentKey inputs = ResolvedInputs.of(structure, values, Literals.PORT__TERMINATION)
                .key(provider.getClass(), settings, tolerance);
        return new StoredBlock(source, inputs, tolerance);
    }

    private static <R, P, S extends StructureProvider<R, P>> ProductSource<R, P> of(
            List<@NonNull S> providers, Class<P> product, Structure structure, String method, Values values) {
        @NonNull
        S provider = Methods.choose(providers, method)
                .orElseThrow(() -> DesignException.at(structure, null, Methods.missing(providers, method, product)));
        Class<?> worker =
                provider instanceof AddOnDispersion addOn ? addOn.provider().getClass() : provider.getClass();
        ContentKey inputs =
                ResolvedInputs.of(structure, values, Literals.PORT__TERMINATION).key(worker);
        return new StoredSource<>(provider.prepare(structure, values), inputs, product);
    }
}
