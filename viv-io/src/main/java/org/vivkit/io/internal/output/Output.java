package org.vivkit.io.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Response;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.output.OutputFolder.Content;
import org.vivkit.io.internal.report.Figure;
import org.vivkit.io.internal.report.Page;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.studies.design.DesignResult;

/** Gathers what an analysis has to tell: result.json, tables, the report and the summary. */
public final class Output {
    private final String name;
    private final String analysis;
    private final String description;
    private final Json json = new Json();
    private final Map<String, CsvTable> tables = new LinkedHashMap<>();
    private final Map<String, Content> otherFiles = new LinkedHashMap<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<Consumer<Page>> reporters = new ArrayList<>();
    private Progress progress = Progress.NONE;
    private final List<Figure> asides = new ArrayList<>();
    private OptionalDouble eventDuration = OptionalDouble.empty();
    private @Nullable Path progressFolder;
    private @Nullable Response response;
    private @Nullable FatigueLife life;
    private @Nullable DesignResult design;

    /** Starts the output of a case, given its name, its {@code analysis.type} and the user's description. */
    public Output(String name, String analysis, String description) {
        this.name = name;
        this.analysis = analysis;
        this.description = description;
    }

    /** Returns the case's name. */
    public String name() {
        return name;
    }

    /** Returns result.json, but for the format, name, warnings and assumptions, which are added on writing. */
    public Json json() {
        return json;
    }

    /** Returns the table that becomes {@code name.csv}; it is made if it is not there yet. */
    public CsvTable table(String name) {
        return tables.computeIfAbsent(name, absent -> new CsvTable());
    }

    /** Adds a text file that is no table. */
    public void file(String name, Content content) {
        otherFiles.put(name, content);
    }

    /** Adds a headline figure, for the top of the report and the command's summary. */
    public void figure(String label, String value, String note) {
        figures.add(new Figure(label, value, note));
    }

    /** Adds a line about this run to the summary alone, so that the files do not depend on how the run went. */
    public void tell(String label, String text) {
        asides.add(new Figure(label, text, ""));
    }

    /** Lets the analysis keep its finished parts in a folder, and take up those of an earlier run. */
    public void keepProgressIn(Path folder) {
        progressFolder = folder;
    }

    /** Returns the folder for finished parts, if there is one. */
    public Optional<Path> progressFolder() {
        return Optional.ofNullable(progressFolder);
    }

    /** Adds warnings; a repeated one is kept once. */
    public void warn(List<Warning> more) {
        warnings.addAll(more);
    }

    /** Adds assumptions, a sentence each; a repeated one is kept once. */
    public void assume(List<String> more) {
        assumptions.addAll(more);
    }

    /** Adds to the report. The code runs only if a report is written. */
    public void report(Consumer<Page> reporter) {
        reporters.add(reporter);
    }

    /** Sets who hears how far the analysis has come. */
    public void listen(Progress listener) {
        progress = listener;
    }

    /** Returns where a long analysis reports how far it has come. */
    public Progress progress() {
        return progress;
    }

    /** Asks for the damage of an event of a duration in s, wherever a life is given. */
    public void askForEvent(double duration) {
        eventDuration = OptionalDouble.of(duration);
    }

    /** Returns the duration of the event that was asked for, s. */
    public OptionalDouble eventDuration() {
        return eventDuration;
    }

    /** Keeps the response for the Java caller. */
    public void keep(Response response) {
        this.response = response;
    }

    /** Keeps the life for the Java caller. */
    public void keep(FatigueLife life) {
        this.life = life;
    }

    /** Keeps the design life for the Java caller. */
    public void keep(DesignResult design) {
        this.design = design;
    }

    /** Returns the design life that was kept. */
    public Optional<DesignResult> design() {
        return Optional.ofNullable(design);
    }

    /** Returns the response that was kept. */
    public Optional<Response> response() {
        return Optional.ofNullable(response);
    }

    /** Returns the life that was kept. */
    public Optional<FatigueLife> life() {
        return Optional.ofNullable(life);
    }

    /** Returns the warnings. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the name, the headline figures and the warnings, a line each. */
    public String summary() {
        var lines = new ArrayList<String>();
        lines.add(name + " (" + analysis + ")");
        asides.forEach(aside -> lines.add("  " + aside));
        figures.forEach(figure -> lines.add("  " + figure));
        warnings.forEach(warning -> lines.add("  Warning: " + warning));
        return lines.stream().map(TextFile::oneLine).collect(Collectors.joining("\n"));
    }

    /** Writes result.json, the tables and perhaps the report into a folder. */
    public void write(Path folder, boolean withReport) {
        var files = new LinkedHashMap<>(otherFiles);
        tables.forEach((table, columns) -> files.put(table + ".csv", columns::write));
        if (withReport) {
            files.put("report.html", page()::write);
        }
        // Last, so that whoever waits for it finds the rest.
        files.put("result.json", document()::write);
        try {
            OutputFolder.replace(folder, files);
        } catch (IOException e) {
            throw OutputFolder.failure(folder, e);
        }
    }

    /** Writes the report alone. */
    public void writeReport(Path file) {
        try {
            OutputFolder.write(file, page()::write);
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
    }

    private Json document() {
        return new Json()
                .put("format", 1)
                .put("name", name)
                .put("analysis", analysis)
                .strings("warnings", warnings.stream().map(Warning::message).toList())
                .strings("warning_codes", warnings.stream().map(Warning::code).toList())
                .strings("assumptions", assumptions)
                .putAll(json);
    }

    private Page page() {
        var page = new Page(name, analysis, description, figures, warnings(), List.copyOf(assumptions));
        reporters.forEach(reporter -> reporter.accept(page));
        return page;
    }
}
