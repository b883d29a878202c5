package org.vivkit.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What the command did when it was called. */
record Call(int status, String out, String err) {
    static Call viv(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Viv.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }
}
