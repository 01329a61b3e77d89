package dev.namo.playground.teavm;

import java.util.EnumSet;
import java.util.Set;
import org.teavm.backend.javascript.rendering.Precedence;
import org.teavm.backend.javascript.spi.InjectedBy;
import org.teavm.backend.javascript.spi.Injector;
import org.teavm.backend.javascript.spi.InjectorContext;
import org.teavm.interop.NoSideEffects;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Mends a fault in TeaVM 0.16's JavaScript. It prints {@code a + (b + c)} as {@code a + b + c}, and {@code a * (b / c)}
 * as {@code a * b / c}. Doubles then round differently than on the JVM, and a search may take another turn. This passes
 * the right operand of each such operation through a call that is printed as a pair of parentheses.
 */
public final class KeepParentheses implements TeaVMPlugin {
    private static final Set<BinaryOperation> REGROUPED =
            EnumSet.of(BinaryOperation.ADD, BinaryOperation.MULTIPLY, BinaryOperation.MODULO);

    @Override
    public void install(TeaVMHost host) {
        host.add((type, context) -> transform(type));
    }

    private static void transform(ClassHolder type) {
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                transform(method.getProgram());
            }
        }
    }

    private static void transform(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof BinaryInstruction binary
                        && binary.getOperandType() == NumericOperandType.DOUBLE
                        && REGROUPED.contains(binary.getOperation())) {
                    encloseRightOperand(binary, program);
                }
            }
        }
    }

    private static void encloseRightOperand(BinaryInstruction binary, Program program) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(new MethodReference(Parentheses.class, "around", double.class, double.class));
        call.setArguments(binary.getSecondOperand());
        call.setReceiver(program.createVariable());
        call.setLocation(binary.getLocation());
        binary.insertPrevious(call);
        binary.setSecondOperand(call.getReceiver());
    }

    /** The call, which has no body. */
    static final class Parentheses {
        private Parentheses() {}

        @NoSideEffects
        @InjectedBy(Printer.class)
        static native double around(double value);
    }

    /** Prints the call's argument alone, in parentheses if it has an operator. */
    public static final class Printer implements Injector {
        @Override
        public void generate(InjectorContext context, MethodReference method) {
            context.writeExpr(context.getArgument(0), Precedence.UNARY);
        }
    }
}
