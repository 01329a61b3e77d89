import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a page and all that it names into one file. The arguments are the page and that file. A browser loads no
 * module from the disk, so the modules go into an import map as data, and the build needs no bundler.
 */
public final class AssemblePage {
    private static final Pattern STYLE_SHEET = Pattern.compile("<link rel=\"stylesheet\" href=\"([^\"]+)\" />");
    private static final Pattern MODULE = Pattern.compile("<script type=\"module\" src=\"([^\"]+)\">");
    private static final Pattern INCLUDE = Pattern.compile("\\s+data-include=\"([^\"]+)\"\\s*>");
    private static final Pattern ENDS_A_SCRIPT = Pattern.compile("(?i)</?script");

    private final Path folder;

    private AssemblePage(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Path source = Path.of(args[0]).toAbsolutePath();
        Path target = Path.of(args[1]).toAbsolutePath();
        AssemblePage parts = new AssemblePage(source.getParent());
        String page = read(source);
        page = replace(page, STYLE_SHEET, parts::style);
        page = replace(page, MODULE, parts::modules);
        page = replace(page, INCLUDE, parts::included);

        Files.createDirectories(target.getParent());
        Path unfinished = Files.writeString(Path.of(target + ".part"), page);
        Files.move(unfinished, target, StandardCopyOption.REPLACE_EXISTING);
    }

    private static String replace(String page, Pattern pattern, Function<String, String> expansion) {
        Function<MatchResult, String> literal = match -> Matcher.quoteReplacement(expansion.apply(match.group(1)));
        return pattern.matcher(page).replaceAll(literal);
    }

    private String style(String name) {
        return "<style>\n" + read(folder.resolve(name)) + "</style>";
    }

    private String included(String names) {
        String text = Arrays.stream(names.split(" "))
                .map(name -> read(folder.resolve(name)))
                .collect(Collectors.joining("\n"));
        if (ENDS_A_SCRIPT.matcher(text).find()) {
            throw new IllegalArgumentException(names + " holds a script tag, which would break the page");
        }
        return ">" + text;
    }

    /** Every module in the first one's folder. */
    private String modules(String first) {
        Path main = folder.resolve(first);
        try (Stream<Path> files = Files.list(main.getParent())) {
            String entries = files.filter(file -> file.toString().endsWith(".js"))
                    .sorted()
                    .map(AssemblePage::importEntry)
                    .collect(Collectors.joining(",\n"));
            return "<script type=\"importmap\">{\"imports\": {\n" + entries + "\n}}</script>\n"
                    + "<script type=\"module\">import '" + main.getFileName() + "';";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String importEntry(Path module) {
        // A module that comes as data has no folder, so it must import the others by their bare names.
        String code = read(module).replace(" from './", " from '") + "//# sourceURL=" + module.getFileName();
        String data = Base64.getEncoder().encodeToString(code.getBytes(UTF_8));
        return "\"" + module.getFileName() + "\": \"data:text/javascript;base64," + data + "\"";
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
