package org.vivkit.core.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Tells one build of vivkit from another, for a checkout keeps its version while its results are corrected. Maven puts
 * a checksum of each module's sources in its jar. Unlike the classes' bytes, that is the same in a shaded jar, and from
 * any compiler.
 */
public final class Build {
    /** Nothing is known of a module that Maven did not build, so it is like no other beyond this process. */
    private static final String UNKNOWN = UUID.randomUUID().toString();

    private Build() {}

    /** Returns text that changes with the sources of some modules, which are named as in "viv-core". */
    public static String of(String... modules) {
        return Arrays.stream(modules).map(Build::checksum).collect(Collectors.joining(" "));
    }

    private static String checksum(String module) {
        try {
            return ResourceBundle.getBundle("META-INF.vivkit." + module, Locale.ROOT)
                    .getString("sources");
        } catch (MissingResourceException e) {
            return UNKNOWN;
        }
    }
}
