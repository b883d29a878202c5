import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/**
 * Takes the folders of a release's jars and of today's, and then today's modules. Fails if API that the release lacks has
 * no since tag, or if a type that users may implement has gained an abstract method. japicmp cannot judge the second,
 * because it does not tell a sealed type from an open one.
 */
public final class NewApi {
    private final Set<String> faults = new TreeSet<>();
    private final JavacTask released;
    private final JavacTask today;

    private NewApi(JavacTask released, JavacTask today) {
        this.released = released;
        this.today = today;
    }

    public static void main(String[] arguments) throws IOException {
        var sources = new ArrayList<Path>();
        for (int i = 2; i < arguments.length; i++) {
            sources.addAll(find(Path.of(arguments[i], "src/main/java"), ".java"));
        }
        var check = new NewApi(compiler(arguments[0], List.of()), compiler(arguments[1], sources));
        Elements elements = check.today.getElements();
        int types = 0;
        for (var unit : check.today.parse()) {
            String file = Path.of(unit.getSourceFile().getName()).getFileName().toString();
            String name = unit.getPackageName() + "." + file.replace(".java", "");
            if (!name.contains(".internal.") && !name.endsWith("package-info")) {
                check.type(Objects.requireNonNull(elements.getTypeElement(name), name));
                types++;
            }
        }
        if (types == 0 || !check.faults.isEmpty()) {
            System.err.println(types == 0 ? "no source was found" : String.join("\n", check.faults));
            System.exit(1);
        }
        System.out.println("The API is kept, and what is new says since when");
    }

    private void type(TypeElement type) {
        if (!isApi(type)) {
            return;
        }
        TypeElement old = released.getElements().getTypeElement(type.getQualifiedName());
        if (old == null) {
            requireSince(type, type.toString());
            return;
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::type);
        Set<String> known = released.getElements().getAllMembers(old).stream()
                .filter(NewApi::isApi)
                .map(member -> signature(released, member))
                .collect(Collectors.toSet());
        for (Element member : today.getElements().getAllMembers(type)) {
            String signature = signature(today, member);
            if (member instanceof TypeElement || !isApi(member) || known.contains(signature)) {
                continue;
            }
            if (member.getModifiers().contains(Modifier.ABSTRACT) && isOpen(old)) {
                faults.add(type + "." + signature + " is new and abstract, which breaks users' implementations");
            }
            if (member.getEnclosingElement().equals(type) && member.getAnnotation(Override.class) == null) {
                requireSince(member, type + "." + signature);
            }
        }
    }

    private void requireSince(Element element, String name) {
        if (!Objects.toString(today.getElements().getDocComment(element)).contains("@since ")) {
            faults.add(name + " is new, and has no @since");
        }
    }

    private static boolean isApi(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    private static boolean isOpen(TypeElement type) {
        return !type.getModifiers().contains(Modifier.SEALED)
                && (type.getKind().isInterface()
                        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                .anyMatch(NewApi::isApi));
    }

    /** Names types without their packages, which javac does not know for a class that is not on its path. */
    private static String signature(JavacTask task, Element member) {
        if (!(member instanceof ExecutableElement method)) {
            return member.getSimpleName().toString();
        }
        return method.getParameters().stream()
                .map(parameter -> task.getTypes().erasure(parameter.asType()).toString())
                .map(name -> name.replace("...", "[]").replaceAll(".*[. ]", ""))
                .collect(Collectors.joining(", ", method.getSimpleName() + "(", ")"));
    }

    /** Only declarations are looked at, so errors such as the absence of Spark's classes do not matter. */
    private static JavacTask compiler(String jars, List<Path> sources) throws IOException {
        var javac = ToolProvider.getSystemJavaCompiler();
        var files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        String path = find(Path.of(jars), ".jar").stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        var options = List.of("-proc:none", "-cp", path);
        return (JavacTask)
                javac.getTask(null, files, error -> {}, options, null, files.getJavaFileObjectsFromPaths(sources));
    }

    private static List<Path> find(Path folder, String ending) throws IOException {
        try (var all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
