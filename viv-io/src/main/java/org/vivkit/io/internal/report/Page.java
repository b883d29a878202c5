package org.vivkit.io.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vivkit.core.Warning;

/** A report: one HTML file that needs nothing else. */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

    /** The order of the chapters. Within a part they come as they were added. */
    public enum Part {
        INPUT,
        MODES,
        METHOD,
        RESPONSE,
        FATIGUE
    }

    private final String title;
    private final String kind;
    private final String description;
    private final List<Figure> figures;
    private final List<Warning> warnings;
    private final List<String> assumptions;
    private final Map<Part, Map<String, Chapter>> parts = new EnumMap<>(Part.class);

    /** Starts a page with what stands above and below its chapters. */
    public Page(
            String title,
            String kind,
            String description,
            List<Figure> figures,
            List<Warning> warnings,
            List<String> assumptions) {
        this.title = title;
        this.kind = kind;
        this.description = description;
        this.figures = figures;
        this.warnings = warnings;
        this.assumptions = assumptions;
    }

    /** Returns the chapter with this heading, which is made if it is not there yet. */
    public Chapter chapter(Part part, String heading) {
        return parts.computeIfAbsent(part, absent -> new LinkedHashMap<>())
                .computeIfAbsent(heading, absent -> new Chapter());
    }

    /** Writes the page. */
    public void write(Writer out) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                """);
        out.write(Html.element("title", title) + "\n<style>\n" + Html.resource("report.css") + "</style>\n</head>\n");
        out.write("<body>\n<main>\n" + head());
        for (Map<String, Chapter> chapters : parts.values()) {
            for (Map.Entry<String, Chapter> chapter : chapters.entrySet()) {
                out.write(section(chapter.getKey(), chapter.getValue().html()));
            }
        }
        if (!assumptions.isEmpty()) {
            out.write(section("Assumptions", "<ol class=\"assumptions\">\n" + Html.items(assumptions) + "</ol>\n"));
        }
        String version = Page.class.getPackage().getImplementationVersion();
        out.write(Html.element(
                "footer",
                "Made by vivkit" + (version == null ? "" : " " + version)
                        + ". Charts by Apache ECharts, under the Apache License 2.0."));
        out.write("\n</main>\n<script type=\"text/plain\" id=\"licences\">\n");
        for (String notice : List.of("NOTICE", "LICENSE", "licenses/LICENSE-d3")) {
            out.write(Html.resource(ECHARTS + notice) + "\n");
        }
        out.write("</script>\n<script>\n" + Html.resource(ECHARTS + "dist/echarts.min.js") + "\n</script>\n");
        out.write("<script>\n" + Html.resource("report.js") + "</script>\n</body>\n</html>\n");
    }

    private String head() {
        var html = new StringBuilder("<header>\n");
        html.append(Html.element("p class=\"kind\"", "Riser vibration · " + kind.replace('-', ' ')));
        html.append(Html.element("h1", title));
        if (!description.isEmpty()) {
            html.append(Html.element("p class=\"description\"", description));
        }
        html.append("</header>\n<div class=\"figures\">\n");
        for (Figure figure : figures) {
            html.append("<div>")
                    .append(Html.element("span", figure.label()))
                    .append(Html.element("strong", figure.value()))
                    .append(Html.element("small", figure.note()))
                    .append("</div>\n");
        }
        html.append("</div>\n");
        if (warnings.isEmpty()) {
            return html + "<p class=\"clear\">No warnings.</p>\n";
        }
        return html + "<aside>" + Html.element("h3", warnings.size() == 1 ? "1 warning" : warnings.size() + " warnings")
                + "<ul>\n" + Html.items(warnings.stream().map(Warning::message).toList()) + "</ul></aside>\n";
    }

    private static String section(String heading, String html) {
        return "<section>\n" + Html.element("h2", heading) + "\n" + html + "</section>\n";
    }
}
