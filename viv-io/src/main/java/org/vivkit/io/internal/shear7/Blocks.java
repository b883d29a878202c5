package org.vivkit.io.internal.shear7;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vivkit.core.InputException;
import org.vivkit.io.internal.modes.NumberLine;
import org.vivkit.io.internal.text.TextFile;

/** Steps through the blocks of an input file, and through the lines of each that hold numbers. */
final class Blocks {
    private static final Pattern HEADING =
            Pattern.compile("[\\s\\h\"]*+\\*[\\s\\h*]*+block[\\s\\h]*+(\\d{1,6}+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");
    private static final int LAST = 6;

    private final Path file;
    private final Iterator<String> lines;
    private final List<String> titles = new ArrayList<>();
    private String text = "";
    private int line;
    private int block;

    /** The number of the heading that was met last. It is past the block's once that has ended. */
    private int heading;

    /** Reads up to the first heading. */
    Blocks(Path file, String content) {
        this.file = file;
        lines = content.lines().iterator();
        while (heading == 0 && advance()) {
            if (heading == 0 && titles.size() < 2) {
                titles.add(text);
            }
        }
        if (heading == 0) {
            throw new InputException(
                    "SHEAR7 file", file + ": this is no SHEAR7 input file: no line opens with \"*** BLOCK 1\"");
        }
    }

    /** Returns the title lines, of which there are up to two. */
    List<String> titles() {
        return List.copyOf(titles);
    }

    /** Ends a block, which must have no more numbers, and goes on to the next. The last may be left out. */
    void nextBlock() {
        requireEnd();
        block++;
        if (heading != block && (block < LAST || heading > block)) {
            throw error(
                    heading > block
                            ? "block " + heading + " begins here, where block " + block + " should"
                            : "the file ends before block " + block);
        }
    }

    /** Ends the last block, and with it the file. */
    void finish() {
        requireEnd();
        if (heading > LAST) {
            throw error("block " + heading + " is not understood; version 4.6 has " + LAST + " blocks");
        }
    }

    private void requireEnd() {
        if (find().isPresent()) {
            throw error(TextFile.quote(text.strip()) + " is not understood: block " + block + " of version 4.6 "
                    + switch (block) {
                        case 5 -> "ends with six flags. Later versions, such as 4.10, have more lines";
                        case LAST -> "is empty in the files that vivkit can run";
                        default -> "has no more lines, by the counts that it gives";
                    });
        }
    }

    /** Returns the next line of the block, which must open with so many numbers. */
    Row next(int count, String content) {
        Row row = next(content);
        int found = row.numbers().size();
        if (found != count) {
            throw error(TextFile.quote(text.strip()) + " opens with " + found + (found == 1 ? " number" : " numbers")
                    + ", where version 4.6 has " + count + ": " + content
                    + (found > count && COMMA_IN_NUMBER.matcher(text).find()
                            ? ". A comma parts two numbers, so write decimal points and no mark between thousands"
                            : found > count ? ". A comment must not begin with a number" : ""));
        }
        return row;
    }

    /** Returns the next line of the block, however many numbers it opens with. */
    Row next(String content) {
        return find().orElseThrow(() ->
                error("block " + block + " ends here, but in version 4.6 its next line gives " + content));
    }

    private Optional<Row> find() {
        while (heading == block && advance() && heading == block) {
            double[] numbers = new Row(file, line, List.of()).check(() -> NumberLine.numbers(text));
            if (numbers.length > 0) {
                return Optional.of(
                        new Row(file, line, Arrays.stream(numbers).boxed().toList()));
            }
        }
        return Optional.empty();
    }

    private boolean advance() {
        if (!lines.hasNext()) {
            return false;
        }
        text = lines.next();
        line++;
        Matcher match = HEADING.matcher(text);
        if (match.lookingAt()) {
            int number = Integer.parseInt(match.group(1));
            if (number <= heading) {
                throw error("block " + number + " is out of order");
            }
            heading = number;
        }
        return true;
    }

    private InputException error(String cause) {
        return new InputException("SHEAR7 file", file + ":" + line + ": " + cause);
    }
}
