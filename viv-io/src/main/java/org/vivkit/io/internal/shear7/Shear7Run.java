package org.vivkit.io.internal.shear7;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.io.internal.Analyses;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.YamlReader;
import org.vivkit.modal.TabulatedModes;

/** A SHEAR7 input file as a case. It is run through the text of the case file that it converts to, so the two agree. */
public final class Shear7Run {
    private static final int MAX_MEGABYTES = 2;
    private static final int LONGEST_TITLE = 200;
    private static final String MODES = "common.mds";
    private static final Pattern CASE_FILE = Pattern.compile("^[ {\"]*+format\"?:", Pattern.MULTILINE);

    private final Path file;
    private final String name;
    private final List<String> titles;
    private final DatFile dat;
    private final List<Warning> warnings = new ArrayList<>();

    /** Reads an input file. */
    public Shear7Run(Path file) {
        this(file, TextFile.read(file, MAX_MEGABYTES));
    }

    private Shear7Run(Path file, String text) {
        this.file = file;
        var blocks = new Blocks(file, text);
        titles = blocks.titles();
        Optional<Version> version = Version.other(titles);
        version.ifPresent(named -> named.refuseIfLater(file));
        try {
            dat = new DatFile(blocks);
        } catch (InputException e) {
            throw version.map(named -> named.explain(e)).orElse(e);
        }
        version.map(Version::warning).ifPresent(warnings::add);
        warnings.addAll(Doubts.of(dat));
        name = stem(file);
        dat.length.check(() -> OutputFolder.checkName(name + ".plt"));
    }

    /** Reads a file if it is named as SHEAR7's are, and is not a case file under such a name. */
    public static Optional<Shear7Run> ifAny(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".dat") && !name.endsWith(".s7dat")) {
            return Optional.empty();
        }
        String text = TextFile.read(file, MAX_MEGABYTES);
        return CASE_FILE.matcher(text).find() ? Optional.empty() : Optional.of(new Shear7Run(file, text));
    }

    private static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Returns the doubts about how the file was read. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Opens the file as a case, whose errors name its lines. */
    public CaseInput open() {
        CaseText text = text(dat.importsModes() ? String.valueOf(modes().getFileName()) : "");
        return Analyses.open(file, warn -> {
            warnings.forEach(warn);
            return YamlReader.madeFrom(file, text.toString(), text::source);
        });
    }

    /** Returns the text of the case file, for one that will lie in a folder that exists. */
    public String caseFile(Path folder) throws IOException {
        if (!dat.importsModes()) {
            return text("").toString();
        }
        Path from = folder.toRealPath();
        Path to = modes().toRealPath();
        Path path = from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to;
        return text(path.toString().replace('\\', '/')).toString();
    }

    private CaseText text(String modesFile) {
        var text = new CaseText();
        text.add(1, "# Converted from a SHEAR7 input file. All numbers are in SI units.");
        warnings.forEach(warning -> text.add(1, "# " + warning.message()));
        text.add(1, "format: 1");
        text.add(1, "name: " + CaseText.quoted(name));
        String description = titles.stream()
                .map(title -> TextFile.oneLine(title.substring(0, Math.min(LONGEST_TITLE, title.length())))
                        .strip())
                .filter(title -> !title.isEmpty())
                .collect(Collectors.joining(" / "));
        text.add(1, "description: " + CaseText.quoted(description));
        new Translation(dat, text).write(modesFile);
        return text;
    }

    /** Finds the modes beside the file. Files from Windows come in any letter case. */
    private Path modes() {
        return Stream.of(MODES, "Common.mds", "common.MDS", "COMMON.mds", "COMMON.MDS")
                .map(file::resolveSibling)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> dat.option.error(
                        "modes file",
                        "calculation option 2 takes its modes from " + MODES + ", which is not beside this file"));
    }

    /** Adds the .plt file to the output of the case. */
    public void addPlot(Output output) {
        var response = (FrequencyDomainResponse) output.response().orElseThrow();
        double length = response.riser().length();
        double[] nodes = response.modes() instanceof TabulatedModes table
                ? table.z()
                : IntStream.rangeClosed(0, dat.segments)
                        .mapToDouble(i -> length * i / dat.segments)
                        .toArray();
        if (nodes.length != dat.segments + 1) {
            output.warn(List.of(new Warning(
                    "shear7-nodes",
                    "The input file has " + dat.segments + " segments, but " + MODES + " has " + nodes.length
                            + " nodes, which the .plt file follows. Do the two files belong together?")));
        }
        var plot = new PltFile(response, output.life().orElseThrow(), nodes, dat.scf.get(0), dat.units);
        output.file(name + ".plt", plot::write);
    }
}
