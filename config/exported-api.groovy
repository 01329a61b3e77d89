// japicmp knows nothing of modules. This keeps the classes of the packages that the earlier jar exports to everyone,
// and fails if the new jar has stopped exporting one. Maven fills in the paths.
import java.lang.module.ModuleFinder
import java.nio.file.Path

Set<String> exportedBy(String jar) {
    ModuleFinder.of(Path.of(jar)).findAll().first().descriptor().exports().findAll { !it.qualified }*.source()
}

def before = exportedBy('''@previous.jar@''')
def after = exportedBy('''@project.build.directory@/@project.build.finalName@.jar''')
if (!after.containsAll(before)) {
    throw new IllegalStateException('No longer exported: ' + (before - after))
}

// In place, since the plugin demands a list and then ignores it.
jApiClasses.retainAll { (it.oldClass.orElse(null) ?: it.newClass.get()).packageName in before }
jApiClasses
