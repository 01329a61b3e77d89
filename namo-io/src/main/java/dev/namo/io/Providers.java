package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Objective;
import dev.namo.io.file.Place;
import dev.namo.io.json.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/**
 * Action spaces and objectives by name: the library's, and those that the class path or the module path provides as an
 * {@link ActionSpace} or {@link Objective} service. A provider goes by the simple or the full name of its class. They
 * are looked up anew on each call, with the thread's context class loader.
 */
public final class Providers {
    /** A service loader only tries to go on after a fault, and may give the same one for ever. */
    private static final int MOST_FAULTS = 20;

    private static final String FEWEST_OBJECTS = "fewest-objects";

    /** The names of the instances that were handed out, so that a scene that names one can be written again. */
    private static final Map<Object, String> NAMES = Collections.synchronizedMap(new WeakHashMap<>());

    private Providers() {}

    /**
     * The action space with a name, such as {@code push} or {@code stable-push}.
     *
     * @throws IllegalArgumentException if several have the name, or none; the message then lists the names
     */
    public static ActionSpace actionSpace(String name) {
        Map<String, ActionSpace> own = new LinkedHashMap<>();
        for (Contact contact : Contact.values()) {
            own.put(JsonValues.name(contact), NamedActions.selectedBy(contact));
        }
        for (NamedActions named : NamedActions.values()) {
            own.put(JsonValues.name(named), named.space());
        }
        return find(ActionSpace.class, own, name);
    }

    /**
     * The objective with a name. The library's is {@code fewest-objects}.
     *
     * @throws IllegalArgumentException if several have the name, or none; the message then lists the names
     */
    public static Objective objective(String name) {
        return find(Objective.class, Map.of(FEWEST_OBJECTS, Objective.fewestObjects()), name);
    }

    /** The name by which a provider's instance was asked for, if it was. */
    static Optional<String> nameOf(Object instance) {
        return Optional.ofNullable(NAMES.get(instance));
    }

    private static <T> T find(Class<T> service, Map<String, T> own, String name) {
        T ours = own.get(name.strip().toLowerCase(Locale.ROOT));
        if (ours != null) {
            return ours;
        }
        List<String> faults = new ArrayList<>();
        List<T> all = load(service, faults);
        List<T> found = all.stream()
                .filter(it -> name.equals(it.getClass().getSimpleName())
                        || name.equals(it.getClass().getName()))
                .toList();
        if (found.size() > 1) {
            throw new IllegalArgumentException(found.stream()
                    .map(it -> it.getClass().getName())
                    .collect(Collectors.joining(" and ", '"' + name + "\" is the name of ", "; give the full name")));
        }
        if (found.isEmpty()) {
            List<String> names = new ArrayList<>(own.keySet());
            all.forEach(it -> names.add(it.getClass().getSimpleName()));
            throw new IllegalArgumentException("there is no " + service.getSimpleName() + " " + Place.quote(name)
                    + "; there are " + String.join(", ", names) + String.join("", faults));
        }
        NAMES.put(found.get(0), name);
        return found.get(0);
    }

    private static <T> List<T> load(Class<T> service, List<String> faults) {
        List<T> all = new ArrayList<>();
        Iterator<T> provided = ServiceLoader.load(service).iterator();
        while (faults.size() < MOST_FAULTS) {
            try {
                if (!provided.hasNext()) {
                    break;
                }
                all.add(provided.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                faults.add("; a provider could not be loaded: " + e.getMessage());
            }
        }
        return all;
    }
}
