package dev.namo.planners.search;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** SLF4J's loggers. Without a provider SLF4J complains on standard error, and the library must print nothing. */
public final class Logs {
    private static final boolean PROVIDED = isProvided();

    private Logs() {}

    /** The logger of a class, which is silent if the program has no provider. */
    public static Logger of(Class<?> type) {
        return PROVIDED ? fromFactory(type) : NOPLogger.NOP_LOGGER;
    }

    /** TeaVM cannot compile the factory, and would try to if it saw a plain call. Shrinkers do follow this one. */
    private static Logger fromFactory(Class<?> type) {
        try {
            return (Logger)
                    LoggerFactory.class.getMethod("getLogger", Class.class).invoke(null, type);
        } catch (ReflectiveOperationException e) {
            return NOPLogger.NOP_LOGGER;
        }
    }

    private static boolean isProvided() {
        try {
            return System.getProperty("slf4j.provider") != null
                    || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader())
                            .iterator()
                            .hasNext();
        } catch (ServiceConfigurationError | NoClassDefFoundError e) {
            // A broken provider, or a program that is still on SLF4J 1: SLF4J knows best what to do.
            return true;
        }
    }
}
