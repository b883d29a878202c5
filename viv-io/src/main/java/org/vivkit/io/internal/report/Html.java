package org.vivkit.io.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Text and resources made fit for a page. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Returns an element that holds text. The tag may have attributes after its name. */
    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag.split(" ", -1)[0] + ">";
    }

    static String items(List<String> items) {
        return items.stream().map(item -> element("li", item)).collect(Collectors.joining("\n"));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is not on the class path");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
