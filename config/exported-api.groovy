// japicmp knows nothing of modules. This keeps the classes of the packages that are exported to everyone,
// and fails if the new jar has stopped exporting one.
import java.lang.module.ModuleFinder
import java.nio.file.Path

Set<String> exportedBy(List versions) {
    def member = versions.find { it.present }.get()
    def jar = Path.of(member.URL.openConnection().jarFileURL.toURI())
    ModuleFinder.of(jar).findAll().first().descriptor().exports().findAll { !it.qualified }*.source()
}

def before = exportedBy(jApiClasses*.oldClass)
def after = exportedBy(jApiClasses*.newClass)
if (!after.containsAll(before)) {
    throw new IllegalStateException("No longer exported: ${before - after}")
}
jApiClasses.findAll {
    def name = it.fullyQualifiedName
    name.take(name.lastIndexOf('.')) in after
}
