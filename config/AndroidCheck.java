import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;

/**
 * Fails if some classes refer to a part of the JDK that a signature lacks. Its arguments are the signature, and then
 * folders or jars. Animal Sniffer's Maven plugin cannot be used, since it cannot name a signature by its classifier.
 */
public final class AndroidCheck {
    private static final Set<String> IGNORED = Set.of(
            // An application brings these along.
            "dev.namo.*",
            "org.eclipse.collections.*",
            "org.locationtech.jts.*",
            "org.slf4j.*",
            // D8 rewrites records, and removes the methods that would deserialise a lambda.
            "java.lang.Record",
            "java.lang.invoke.SerializedLambda");

    private AndroidCheck() {}

    public static void main(String[] args) throws IOException {
        try (InputStream signature = new FileInputStream(args[0])) {
            SignatureChecker checker = new SignatureChecker(signature, IGNORED, new PrintWriterLogger(System.err));
            checker.setSourcePath(List.of());
            for (String path : List.of(args).subList(1, args.length)) {
                if (!new File(path).exists()) {
                    throw new IOException(path + " has not been built");
                }
                checker.process(new File(path));
            }
            System.exit(checker.isSignatureBroken() ? 1 : 0);
        }
    }
}
