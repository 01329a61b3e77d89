package dev.namo.examples.project;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the changes that would break a user's code. japicmp finds those that stop it compiling or linking. It lets
 * pass a new enum constant, case of a sealed type or record component, which break a {@code switch} or a pattern.
 */
final class ApiBreaks {
    private final List<String> breaks = new ArrayList<>();

    private ApiBreaks() {}

    /** One line for each break in some packages. Both sets of jars may use the libraries. */
    static List<String> between(List<Path> before, List<Path> after, List<Path> libraries, Set<String> packages)
            throws IOException, ClassNotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(
                both(before, libraries).stream().map(Path::toString).toList());
        options.setNewClassPath(
                both(after, libraries).stream().map(Path::toString).toList());
        ApiBreaks found = new ApiBreaks();
        try (URLClassLoader earlier = loader(both(before, libraries));
                URLClassLoader later = loader(both(after, libraries))) {
            for (JApiClass type : new JarArchiveComparator(options).compare(archives(before), archives(after))) {
                if (type.getOldClass().isEmpty()) {
                    continue;
                }
                Class<?> old = earlier.loadClass(type.getFullyQualifiedName());
                if (packages.contains(old.getPackageName()) && isVisible(old)) {
                    found.addJapicmps(type);
                    if (type.getNewClass().isPresent()) {
                        found.addChangedParts(old, later.loadClass(old.getName()));
                    }
                }
            }
        }
        return found.breaks;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null
                || ((type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && isVisible(type.getEnclosingClass()));
    }

    private void addJapicmps(JApiClass type) {
        String name = type.getFullyQualifiedName();
        add(name, type);
        add(name, type.getSuperclass());
        type.getInterfaces().forEach(face -> add(name + " as " + face.getFullyQualifiedName(), face));
        type.getFields().forEach(field -> add(name + "." + field.getName(), field));
        for (JApiBehavior member : both(type.getConstructors(), type.getMethods())) {
            // japicmp also reports constructors that no user could call.
            if (member.getAccessModifier()
                    .getOldModifier()
                    .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
                    .isPresent()) {
                continue;
            }
            add(name + "." + member.getName(), member);
            member.getParameters().forEach(parameter -> add(name + "." + member.getName(), parameter));
        }
        type.getMethods().forEach(method -> add(name + "." + method.getName(), method.getReturnType()));
    }

    private void add(String name, JApiCompatibility part) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    private void addChangedParts(Class<?> before, Class<?> after) {
        // To open a sealed type breaks a switch too, and to seal an open one breaks its implementations.
        if (!parts(before).equals(parts(after))) {
            breaks.add(before.getName() + ": had " + parts(before) + ", but has " + parts(after));
        }
    }

    private static String parts(Class<?> type) {
        if (type.isEnum()) {
            return "the constants "
                    + Stream.of(type.getFields())
                            .filter(Field::isEnumConstant)
                            .map(Field::getName)
                            .toList();
        } else if (type.isRecord()) {
            return "the components " + List.of(type.getRecordComponents());
        } else if (type.isSealed()) {
            return "the cases "
                    + Stream.of(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()
                            .toList();
        }
        return "no fixed parts";
    }

    private static <T> List<T> both(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
    }

    private static URLClassLoader loader(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }
}
