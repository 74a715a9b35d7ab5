import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the linkage errors that Java would throw between one platform's own bundles and the rest. */
final class Linker {
    private static final int JAVA_17 = 61;

    private final Map<String, Optional<ClassFile>> classes = new HashMap<>();
    private final Set<String> ofPlatform = new HashSet<>();
    private final Set<String> errors = new TreeSet<>();
    private int links;

    Linker(List<BundleJar> bundles) {
        for (BundleJar bundle : bundles) {
            for (ClassFile type : bundle.classes()) {
                classes.put(type.name(), Optional.of(type));
                if (bundle.isSwt() || bundle.filter() != null) {
                    ofPlatform.add(type.name());
                }
            }
        }
        bundles.forEach(bundle -> bundle.classes().forEach(this::link));
    }

    Set<String> errors() {
        return errors;
    }

    int links() {
        return links;
    }

    private void link(ClassFile type) {
        boolean own = ofPlatform.contains(type.name());
        if (own && type.version() > JAVA_17) {
            errors.add(type.name() + " needs a Java newer than 17");
        }
        for (ClassFile.Use use : type.uses()) {
            if (own || use.owner().startsWith("org/eclipse/swt/") || inheritsFromPlatform(use.owner())) {
                links++;
                resolve(type, use);
            }
        }
        if (!Modifier.isAbstract(type.access()) && inheritsFromPlatform(type.name())) {
            requireImplementations(type);
        }
    }

    private void resolve(ClassFile user, ClassFile.Use use) {
        List<ClassFile> owners = lineage(use.owner());
        if (owners.isEmpty()) {
            errors.add(user.name() + " uses the missing class " + use.owner());
        } else if (!use.member().isEmpty() && !isSignaturePolymorphic(use)) {
            // Constructors are not inherited.
            int searched = use.member().startsWith("<init>") ? 1 : owners.size();
            if (owners.stream().limit(searched).noneMatch(owner -> offers(owner, use.member(), user))) {
                errors.add(user.name() + " uses the missing " + use.owner() + "." + use.member());
            }
        }
    }

    private static boolean isSignaturePolymorphic(ClassFile.Use use) {
        return use.owner().matches("java/lang/invoke/(Method|Var)Handle");
    }

    private static boolean offers(ClassFile owner, String member, ClassFile user) {
        Integer access = owner.members().get(member);
        return access != null && (!Modifier.isPrivate(access) || outermost(owner).equals(outermost(user)));
    }

    private static String outermost(ClassFile type) {
        return type.name().split("\\$")[0];
    }

    private void requireImplementations(ClassFile type) {
        Map<String, String> demanded = new HashMap<>();
        Set<String> implemented = new HashSet<>();
        for (ClassFile ancestor : lineage(type.name())) {
            ancestor.members().forEach((member, access) -> {
                if (Modifier.isAbstract(access)) {
                    demanded.put(member, ancestor.name());
                } else if (!Modifier.isStatic(access) && !Modifier.isPrivate(access)) {
                    implemented.add(member);
                }
            });
        }
        demanded.keySet().removeAll(implemented);
        demanded.forEach((member, owner) -> errors.add(type.name() + " does not implement " + owner + "." + member));
    }

    private boolean inheritsFromPlatform(String name) {
        return lineage(name).stream().anyMatch(type -> ofPlatform.contains(type.name()));
    }

    /** The class and all its supertypes, or nothing if it is missing. */
    private List<ClassFile> lineage(String name) {
        List<ClassFile> lineage = new ArrayList<>();
        classes.computeIfAbsent(name, Linker::ofJava).ifPresent(type -> {
            lineage.add(type);
            type.supertypes().forEach(supertype -> lineage.addAll(lineage(supertype)));
        });
        return lineage;
    }

    private static Optional<ClassFile> ofJava(String name) {
        try (InputStream bytes = ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
            return bytes == null ? Optional.empty() : Optional.of(ClassFile.read(bytes.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
