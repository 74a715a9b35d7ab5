import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a class declares and what it uses. A member is written as its name, a colon and its descriptor.
 *
 * @param supertypes the superclass, then the interfaces
 * @param members the access flags of each field and method
 */
record ClassFile(
        String name, int access, int version, List<String> supertypes, Map<String, Integer> members, Set<Use> uses) {
    // Tags in the constant pool: The Java Virtual Machine Specification, table 4.4-B
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int INTERFACE_METHOD = 11;

    /** A use of a class's member or, if that is empty, of the class. */
    record Use(String owner, String member) {}

    static ClassFile read(byte[] bytes) {
        var reader = new ClassReader(bytes);
        List<String> supertypes = new ArrayList<>(List.of(reader.getInterfaces()));
        if (reader.getSuperName() != null) {
            supertypes.add(0, reader.getSuperName());
        }
        int version = reader.readUnsignedShort(6);
        return new ClassFile(
                reader.getClassName(), reader.getAccess(), version, supertypes, members(reader), uses(reader));
    }

    private static Map<String, Integer> members(ClassReader reader) {
        Map<String, Integer> members = new HashMap<>();
        ClassVisitor collector = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public FieldVisitor visitField(int access, String name, String type, String generic, Object value) {
                members.put(name + ":" + type, access);
                return null;
            }

            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                members.put(name + ":" + type, access);
                return null;
            }
        };
        reader.accept(collector, ClassReader.SKIP_CODE);
        return members;
    }

    /** The constant pool names all that the code uses, also by method references. */
    private static Set<Use> uses(ClassReader reader) {
        Set<Use> uses = new HashSet<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int at = reader.getItem(item);
            int tag = at == 0 ? 0 : reader.readByte(at - 1);
            if (tag == CLASS) {
                Type type = Type.getObjectType(reader.readUTF8(at, buffer));
                Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
                if (element.getSort() == Type.OBJECT) {
                    uses.add(new Use(element.getInternalName(), ""));
                }
            } else if (tag >= FIELD && tag <= INTERFACE_METHOD) {
                String owner = reader.readClass(at, buffer);
                int member = reader.getItem(reader.readUnsignedShort(at + 2));
                if (!owner.startsWith("[")) {
                    uses.add(new Use(owner, reader.readUTF8(member, buffer) + ":" + reader.readUTF8(member + 2, buffer)));
                }
            }
        }
        return uses;
    }
}
