import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes the class of each lambda in a folder of classes at build time, as Android's tools do. The JVM would otherwise
 * generate it when the lambda first runs, which takes a quarter of the time to a first plan.
 */
public final class DesugarLambdas {
    private static final String MARK = "$$Lambda";
    private static final Type OBJECT = Type.getType(Object.class);

    private DesugarLambdas() {}

    /** Rewrites the folder that is named. A second run changes nothing. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Map<String, ClassNode> classes = read(folder);
        Set<ClassNode> changed = new LinkedHashSet<>();
        for (ClassNode owner : classes.values()) {
            ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
            if (owner.name.contains(MARK) && !isMember(owner, host)) {
                Files.delete(folder.resolve(owner.name + ".class"));
            }
        }
        for (ClassNode owner : classes.values()) {
            ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
            for (ClassNode lambda : desugar(owner)) {
                // As a nestmate it may call the private method that holds the lambda's body.
                lambda.visitNestHost(host.name);
                host.visitNestMember(lambda.name);
                changed.addAll(List.of(lambda, owner, host));
            }
        }
        for (ClassNode node : changed) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            Files.write(folder.resolve(node.name + ".class"), writer.toByteArray());
        }
    }

    private static Map<String, ClassNode> read(Path folder) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".class")).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
        }
        return classes;
    }

    /** A lambda's class that is no member of its nest is left from a class that has been compiled again. */
    private static boolean isMember(ClassNode lambda, ClassNode host) {
        return host != null && host.nestMembers != null && host.nestMembers.contains(lambda.name);
    }

    /** Makes each lambda in a class a call of a new class's factory, and gives those classes. */
    private static List<ClassNode> desugar(ClassNode owner) {
        List<ClassNode> lambdas = new ArrayList<>();
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode call && call.bsm.getName().equals("metafactory")) {
                    ClassNode lambda = new ClassNode();
                    lambda.visit(
                            owner.version,
                            ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                            owner.name + MARK + lambdas.size(),
                            null,
                            OBJECT.getInternalName(),
                            new String[] {Type.getReturnType(call.desc).getInternalName()});
                    addFactory(lambda, call.desc);
                    addInterfaceMethod(lambda, call);
                    method.instructions.set(call, new MethodInsnNode(INVOKESTATIC, lambda.name, "of", call.desc));
                    lambdas.add(lambda);
                }
            }
        }
        return lambdas;
    }

    /** Adds a field for each captured value, a constructor that sets them, and the static {@code of} that calls it. */
    private static void addFactory(ClassNode lambda, String descriptor) {
        Type self = Type.getObjectType(lambda.name);
        Type[] captured = Type.getArgumentTypes(descriptor);
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, lambda);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            lambda.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "captured" + i, captured[i]);
        }
        code.returnValue();

        GeneratorAdapter factory = new GeneratorAdapter(ACC_STATIC, new Method("of", descriptor), null, null, lambda);
        // As in the JVM, a lambda that captures nothing has one instance.
        code = captured.length > 0
                ? factory
                : new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, lambda);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        if (code != factory) {
            lambda.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "INSTANCE", self.getDescriptor(), null, null);
            code.putStatic(self, "INSTANCE", self);
            code.returnValue();
            factory.getStatic(self, "INSTANCE", self);
        }
        factory.returnValue();
    }

    /** Adds the interface's method, which hands the captured values and its own arguments to the body. */
    private static void addInterfaceMethod(ClassNode lambda, InvokeDynamicInsnNode call) {
        Method erased = new Method(call.name, ((Type) call.bsmArgs[0]).getDescriptor());
        Handle body = (Handle) call.bsmArgs[1];
        Type[] given = ((Type) call.bsmArgs[2]).getArgumentTypes();
        Type[] captured = Type.getArgumentTypes(call.desc);
        Type target = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, erased, null, null, lambda);
        if (constructs) {
            code.newInstance(target);
            code.dup();
        } else if (body.getTag() != H_INVOKESTATIC) {
            wanted.add(0, target);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(Type.getObjectType(lambda.name), "captured" + i, captured[i]);
        }
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], given[i]);
            convert(code, given[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (erased.getReturnType() != Type.VOID_TYPE) {
            Type typed = ((Type) call.bsmArgs[2]).getReturnType();
            convert(code, constructs ? target : Type.getReturnType(body.getDesc()), typed);
        }
        code.returnValue();
    }

    private static int opcode(Handle body) {
        return switch (body.getTag()) {
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            case H_INVOKESTATIC -> INVOKESTATIC;
            default -> body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        };
    }

    /** Widens, boxes, unboxes or casts the value on the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (from.getSort() < Type.ARRAY && to.getSort() < Type.ARRAY) {
            code.cast(from, to);
        } else if (from.getSort() < Type.ARRAY) {
            code.valueOf(from);
        } else {
            code.unbox(to);
        }
    }
}
