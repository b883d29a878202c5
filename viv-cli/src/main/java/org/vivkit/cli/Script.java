package org.vivkit.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.UnresolvedReferenceException;
import org.vivkit.core.InputException;

/**
 * Runs snippets as JShell does, but stops at the first that fails, so that no later line works on a stale value, and
 * lets a line carry on the one before.
 */
final class Script {
    private static final Pattern CARRIES_ON =
            Pattern.compile("\\s*(\\.\\p{Alpha}|(else|catch|finally)\\b)|\\s+([-+*/?:]|&&|\\|\\|) ");
    private static final Pattern COMMAND = Pattern.compile("\\s*/[\\p{Alpha}!?]");

    private final JShell shell;
    private final String name;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<Snippet, Integer> lineOf = new LinkedHashMap<>();
    private int status;
    private int line;

    Script(JShell shell, String name, PrintWriter out, PrintWriter err) {
        this.shell = shell;
        this.name = name;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit status: 2 for code that does not compile or for bad input, and 1 for another exception. */
    int run(String text) {
        JShell.Subscription watch =
                shell.onShutdown(closed -> fail(Failure.OTHER, "Java stopped before the end of the script"));
        List<String> lines = text.lines().toList();
        String pending = "";
        for (int i = 0; i < lines.size() && status() == 0; i++) {
            String next = lines.get(i);
            if (pending.isEmpty()) {
                line = i + 1;
                if (COMMAND.matcher(next).lookingAt()) {
                    command(next.strip());
                    break;
                }
            }
            pending += next + "\n";
            if (!next.isBlank() && !carriesOn(lines.subList(i + 1, lines.size()))) {
                pending = evaluateWhole(pending);
            }
            pending = pending.isBlank() ? "" : pending;
        }
        if (!pending.isEmpty()) {
            fail(Failure.BAD_INPUT, "the snippet that starts here is not finished");
        }
        for (Map.Entry<Snippet, Integer> entry : lineOf.entrySet()) {
            if (status() == 0) {
                line = entry.getValue();
                checkResolved(entry.getKey());
            }
        }
        shell.unsubscribe(watch);
        return status();
    }

    private void command(String command) {
        if (!command.equals("/exit")) {
            fail(Failure.BAD_INPUT, "of JShell's commands a script takes only /exit; the rest need --interactive");
        }
    }

    private static boolean carriesOn(List<String> following) {
        return following.stream()
                .filter(next -> !next.isBlank() && !next.strip().startsWith("//"))
                .limit(1)
                .anyMatch(next -> CARRIES_ON.matcher(next).lookingAt());
    }

    /** Evaluates the snippets that are whole, and returns what is left. */
    private String evaluateWhole(String source) {
        String rest = source;
        while (status() == 0) {
            CompletionInfo info = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            if (info.completeness() == Completeness.EMPTY) {
                break;
            }
            if (!info.completeness().isComplete()) {
                return rest;
            }
            shell.eval(info.source()).stream()
                    .filter(event -> event.causeSnippet() == null)
                    .forEach(this::take);
            rest = info.remaining();
        }
        return "";
    }

    private void take(SnippetEvent event) {
        Snippet snippet = event.snippet();
        lineOf.put(snippet, line);
        if (event.status() == Snippet.Status.REJECTED) {
            fail(
                    Failure.BAD_INPUT,
                    shell.diagnostics(snippet)
                            .filter(Diag::isError)
                            .map(error -> error.getMessage(Locale.ROOT).replaceAll("\\s*\\n\\s*", "; "))
                            .findFirst()
                            .orElse("the snippet does not compile"));
        } else if (event.exception() instanceof EvalException thrown) {
            boolean input = thrown.getExceptionClassName().equals(InputException.class.getName());
            String message = Objects.toString(thrown.getMessage(), "no message");
            fail(
                    input ? Failure.BAD_INPUT : Failure.OTHER,
                    input ? message : thrown.getExceptionClassName() + ": " + message);
        } else if (event.exception() instanceof UnresolvedReferenceException unresolved) {
            checkResolved(unresolved.getSnippet());
            fail(Failure.BAD_INPUT, "this uses something that is not declared");
        } else if (event.value() != null
                && (snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                        || snippet.subKind() == Snippet.SubKind.VAR_VALUE_SUBKIND)) {
            out.println(event.value());
        } else if (snippet.kind() == Snippet.Kind.VAR) {
            checkResolved(snippet);
        }
    }

    /** JShell accepts a declaration that names something unknown, in the hope that it will follow. */
    private void checkResolved(Snippet snippet) {
        Snippet.Status now = shell.status(snippet);
        if (snippet instanceof DeclarationSnippet declaration && now.isActive() && now != Snippet.Status.VALID) {
            fail(
                    Failure.BAD_INPUT,
                    declaration.name() + " needs what is not declared: "
                            + shell.unresolvedDependencies(declaration).collect(Collectors.joining(", ")));
        }
    }

    private synchronized int status() {
        return status;
    }

    private synchronized void fail(int failure, String cause) {
        if (status == 0) {
            status = failure;
            err.println("viv: " + name + ":" + line + ": " + cause);
        }
    }
}
