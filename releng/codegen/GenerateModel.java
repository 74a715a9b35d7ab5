import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.util.CodeGenUtil;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs EMF's generator outside Eclipse: {@code GenerateModel GENMODEL BUNDLES}.
 *
 * <p>The generator model holds settings only. Its classes and features are filled in from the Ecore model on each run,
 * so that it needs no edit when the metamodel changes. Every other Ecore file in its folder gets a generator model of
 * its own with the same settings, since EMF loads all packages of one generator model as soon as one of them is used.
 */
public final class GenerateModel {
    private static final String INDEX = """
            package org.wavewright.model.util;

            import java.util.List;
            import org.eclipse.emf.ecore.EPackage;

            /** Generated: the packages of all Ecore files. Each is loaded only when it is asked for. */
            public final class PackageIndex {
                public static final List<String> NAMESPACES = List.of(%s);

                private PackageIndex() {}

                public static List<EPackage> all() {
                    return List.of(%s);
                }

                /** The package that has a class of this name; null if there is none. */
                public static EPackage defining(String className) {
                    return switch (className) {
            %s            default -> null;
                    };
                }
            }
            """;
    private static final String EDIT_PLUGIN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <?eclipse version="3.4"?>
            <plugin>
              <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
            %s  </extension>
            </plugin>
            """;

    private final GenModel exported;

    /** Each package comes after those that it refers to. */
    private final Map<EPackage, GenPackage> packages = new LinkedHashMap<>();

    private GenerateModel(Path file) throws IOException {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        exported = (GenModel) read(resources, file);
        GenModel settings = EcoreUtil.copy(exported);
        complete(exported);
        try (Stream<Path> files = Files.list(file.getParent())) {
            for (Path ecore : files.filter(each -> each.toString().endsWith(".ecore"))
                    .sorted()
                    .toList()) {
                add((EPackage) read(resources, ecore), settings, new HashSet<>());
            }
        }
    }

    public static void main(String[] args) throws IOException {
        var generator = new GenerateModel(Path.of(args[0]).toAbsolutePath());
        // EMF merges into files that exist and adds manifests of its own, so it gets empty folders to write to.
        Path scratch = Files.createTempDirectory("wavewright-codegen");
        try {
            generator.write(scratch, Path.of(args[1]));
        } finally {
            delete(scratch);
        }
    }

    private static EObject read(ResourceSet resources, Path file) {
        return resources
                .getResource(URI.createFileURI(file.toString()), true)
                .getContents()
                .get(0);
    }

    private void add(EPackage ePackage, GenModel settings, Set<EPackage> begun) {
        if (packages.containsKey(ePackage)) {
            return;
        }
        require(begun.add(ePackage), "the package " + ePackage.getName() + " and another refer to each other");
        require(
                String.valueOf(ePackage.getNsURI()).startsWith("urn:wavewright:"),
                "the nsURI of the package " + ePackage.getName() + " must start with urn:wavewright:");
        var used = new LinkedHashSet<GenPackage>();
        for (EObject target : EcoreUtil.ExternalCrossReferencer.find(ePackage).keySet()) {
            if (EcoreUtil.getRootContainer(target) instanceof EPackage other && other != EcorePackage.eINSTANCE) {
                add(other, settings, begun);
                used.addAll(packages.get(other).getGenModel().getUsedGenPackages());
                used.add(packages.get(other));
            }
        }
        GenModel model = EcoreUtil.copy(settings);
        model.getUsedGenPackages()
                .addAll(used.stream()
                        .sorted(Comparator.comparing(GenPackage::getNSURI))
                        .toList());
        model.setEditPluginClass(exported.getEditPluginClass());
        GenPackage generated = model.getGenPackages().get(0);
        generated.setEcorePackage(ePackage);
        generated.setPrefix(CodeGenUtil.capName(ePackage.getName()));
        generated.setBasePackage(exported.getGenPackages().get(0).getInterfacePackageName());
        // The item providers need the adapter factory, and so one package is all that the bundle must export.
        generated.setUtilityPackageSuffix("");
        URI uri = ePackage.eResource().getURI().appendFileExtension("genmodel");
        ePackage.eResource().getResourceSet().createResource(uri).getContents().add(model);
        complete(model);
    }

    private void complete(GenModel model) {
        GenPackage generated = model.getGenPackages().get(0);
        check(Diagnostician.INSTANCE.validate(generated.getEcorePackage()));
        model.reconcile();
        // EMF would switch a large package to parsing its Ecore file at every start.
        generated.setLoadInitialization(false);
        model.setCanGenerate(true);
        packages.put(generated.getEcorePackage(), generated);
    }

    private void write(Path scratch, Path bundles) throws IOException {
        String index = index();
        String edit = exported.getEditPluginID();
        String sources = exported.getModelPluginID() + "/src-gen";
        List<String> folders = List.of(sources, edit + "/src-gen", edit + "/icons");
        for (GenPackage each : packages.values()) {
            generate(each.getGenModel(), scratch.resolve(each.getPrefix()));
        }
        for (String folder : folders) {
            delete(bundles.resolve(folder));
        }
        var labels = new LinkedHashSet<String>();
        for (GenPackage each : packages.values()) {
            Path output = scratch.resolve(each.getPrefix());
            for (String folder : folders) {
                copyNew(output.resolve(folder), bundles.resolve(folder));
            }
            labels.addAll(Files.readAllLines(output.resolve(edit + "/plugin.properties"), StandardCharsets.ISO_8859_1));
        }
        Files.write(bundles.resolve(edit + "/plugin.properties"), labels, StandardCharsets.ISO_8859_1);
        Files.writeString(bundles.resolve(edit + "/plugin.xml"), editPlugin());
        Files.writeString(bundles.resolve(sources + "/org/wavewright/model/util/PackageIndex.java"), index);
    }

    private String index() {
        var namespaces = new StringJoiner(", ");
        var instances = new StringJoiner(", ");
        var cases = new StringBuilder();
        var names = new HashSet<String>();
        for (GenPackage each : packages.values()) {
            String instance = each.getQualifiedPackageInterfaceName() + ".eINSTANCE";
            namespaces.add('"' + each.getNSURI() + '"');
            instances.add(instance);
            for (GenClass type : each.getGenClasses()) {
                require(
                        names.add(type.getName()),
                        "two packages have a class " + type.getName() + ", which a design could not tell apart");
                cases.append("            case \"%s\" -> %s;\n".formatted(type.getName(), instance));
            }
        }
        return INDEX.formatted(namespaces, instances, cases);
    }

    private String editPlugin() {
        var factories = new StringBuilder();
        for (GenPackage each : packages.values()) {
            factories.append("    <factory uri=\"%s\" class=\"%s\" supportedTypes=\"%s\"/>\n"
                    .formatted(
                            each.getNSURI(),
                            each.getQualifiedItemProviderAdapterFactoryClassName(),
                            String.join(" ", each.getProviderSupportedTypes())));
        }
        return EDIT_PLUGIN.formatted(factories);
    }

    private static void generate(GenModel model, Path folder) {
        for (String bundle : List.of(model.getModelPluginID(), model.getEditPluginID())) {
            EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(folder.resolve(bundle) + "/"));
        }
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        check(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void check(Diagnostic diagnostic) {
        require(diagnostic.getSeverity() < Diagnostic.ERROR, describe(diagnostic, ""));
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalStateException(complaint);
        }
    }

    private static String describe(Diagnostic diagnostic, String indent) {
        StringBuilder text = new StringBuilder(indent + diagnostic.getMessage() + "\n");
        diagnostic.getChildren().forEach(child -> text.append(describe(child, indent + "  ")));
        return text.toString();
    }

    /** What every generator model writes, such as the class of the edit plug-in, is taken from the first. */
    private static void copyNew(Path source, Path target) throws IOException {
        if (!Files.exists(source)) {
            return;
        }
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Path copy = target.resolve(source.relativize(file));
                if (!Files.exists(copy)) {
                    Files.copy(file, copy);
                }
            }
        }
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
