# Rules for R8 and ProGuard. The planners are reached by plain calls, so no class has to be kept by name.

# Parts of JTS and Eclipse Collections that NAMO never calls refer to classes that Android lacks.
-dontwarn java.awt.**
-dontwarn javax.xml.stream.**
-dontwarn sun.misc.Unsafe

# Only the compiler reads these annotations.
-dontwarn org.jspecify.annotations.**
-dontwarn aQute.bnd.annotation.**

# Enums are listed through this method.
-keepclassmembers enum dev.namo.** {
    public static **[] values();
}

# The one call that is made by name.
-keepclassmembers class org.slf4j.LoggerFactory {
    public static org.slf4j.Logger getLogger(java.lang.Class);
}
