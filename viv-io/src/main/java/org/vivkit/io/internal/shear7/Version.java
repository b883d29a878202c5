package org.vivkit.io.internal.shear7;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;

/** A version of SHEAR7, other than 4.6, that a file's title names. Nothing else in a file states its version. */
record Version(int major, int minor, int line) {
    private static final int LONGEST = 200;
    private static final Pattern NAMED = Pattern.compile(
            "shear ?7(?:\\W{1,3}(?=[45]\\.)|.*?\\bv(?:er|ersion)?[. ]{0,2})(\\d)\\.(\\d{1,2})(?!\\d)",
            Pattern.CASE_INSENSITIVE);

    static Optional<Version> other(List<String> titles) {
        for (int i = 0; i < titles.size(); i++) {
            Matcher match = NAMED.matcher(titles.get(i))
                    .region(0, Math.min(LONGEST, titles.get(i).length()));
            if (match.find()) {
                return Optional.of(
                                new Version(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)), i + 1))
                        .filter(version -> version.major != 4 || version.minor != 6);
            }
        }
        return Optional.empty();
    }

    /**
     * Refuses a later version, whose lines may mean something else. A file that names an earlier one and has the lines
     * of 4.6 was brought up to date under its old title.
     */
    void refuseIfLater(Path file) {
        if (major > 4 || (major == 4 && minor > 6)) {
            throw new InputException(
                    "version",
                    file + ":" + line + ": SHEAR7 version " + this + " is not understood; vivkit reads the input of"
                            + " version 4.6. Export for that version, or correct the title if it is wrong");
        }
    }

    InputException explain(InputException error) {
        return new InputException(
                error.quantity(),
                error.getMessage() + ". The title names version " + this + ", which is not understood");
    }

    Warning warning() {
        return new Warning(
                "shear7-version",
                "The title names SHEAR7 " + this
                        + ", but the file has the lines of version 4.6, and was read as that.");
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
