package org.vivkit.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vivkit.core.riser.Riser;

/** A place on a curved riser by which a reader finds the way along it, at z in m. */
public record Landmark(String name, double z) {
    /** Returns touchdown, the sags and hogs, and the surface if the riser pierces it; none for a straight riser. */
    public static List<Landmark> of(Riser riser) {
        var marks = new ArrayList<Landmark>();
        riser.statics().ifPresent(statics -> {
            statics.touchdownZ().ifPresent(z -> marks.add(new Landmark("touchdown", z)));
            Arrays.stream(statics.hogs()).forEach(z -> marks.add(new Landmark("hog", z)));
            Arrays.stream(statics.sags()).forEach(z -> marks.add(new Landmark("sag", z)));
            if (riser.wetLength() < riser.length()) {
                marks.add(new Landmark("surface", riser.wetLength()));
            }
        });
        return marks;
    }
}
