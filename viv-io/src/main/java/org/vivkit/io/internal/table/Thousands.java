package org.vivkit.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vivkit.core.Warning;
import org.vivkit.io.internal.text.TextFile;

/** Settles whether the mark in 1,250 or 1.250 parts thousands, by what the other numbers of a text show. */
final class Thousands {
    private final Path file;
    private final Layout layout;
    private final boolean sheet;
    private final Decimals.Mark shared = new Decimals.Mark();
    private final boolean points;
    private final boolean commas;

    Thousands(Path file, Layout layout, boolean sheet) {
        this.file = file;
        this.layout = layout;
        this.sheet = sheet;
        points = shows('.');
        commas = shows(',');
    }

    private boolean shows(char decimal) {
        return layout.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> Decimals.proves(cell, decimal));
    }

    /** Returns the reader of a column's numbers. */
    Decimals reader(int column, Heading heading) {
        String separators = layout.delimiter() == Cells.NONE ? "" : " ";
        if (points && !commas) {
            separators += ",";
        } else if (commas && !points && !sheet && layout.delimiter() != ',' && !hasFractions(column)) {
            separators += ".";
        }
        // Where commas part the columns, one in quotes may be in a label, and says nothing of the other columns.
        return new Decimals(layout.delimiter() == ',' ? new Decimals.Mark() : shared, separators, heading.isPercent());
    }

    /** Beside 1,5 a 1.250 is as likely to be a slip. Beside 1.250,5 it is not. */
    private boolean hasFractions(int column) {
        List<String> cells = layout.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> Decimals.proves(cell, ','))
                .toList();
        return !cells.isEmpty() && cells.stream().noneMatch(cell -> cell.contains("."));
    }

    /** Refuses a column that has been read if it could as well be a thousand times larger, or warns of it. */
    Optional<Warning> verdict(Decimals read, Heading heading) {
        boolean semicolons = layout.delimiter() == ';';
        if (read.isUnsure(',') && !semicolons) {
            throw DataTable.error(
                    file,
                    "every comma in the numbers is followed by three digits, so it may be a decimal comma or part"
                            + " thousands; save the file with decimal points and no separator between thousands");
        }
        if (semicolons && read.hasHundreds() && (read.isUnsure(',') || read.isUnsure('.'))) {
            throw DataTable.error(
                    file,
                    "column " + TextFile.quote(heading.text())
                            + ": every mark is followed by three digits, so it may be a"
                            + " decimal mark or part thousands; save the file with no separator between"
                            + " thousands, or with another number of decimals");
        }
        boolean doubtful = read.isUnsure(',')
                || (read.isUnsure('.') && !sheet && (semicolons || (read.hasHundreds() && layout.delimiter() != ',')));
        if (!doubtful && !read.wasGrouped()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "thousands-marks",
                "In the column " + TextFile.quote(heading.text()) + " of " + file.getFileName()
                        + ", a mark before three digits is taken "
                        + (doubtful
                                ? "as the decimal mark, though it could part thousands."
                                : "to part thousands, since other numbers have the other decimal mark.")));
    }
}
