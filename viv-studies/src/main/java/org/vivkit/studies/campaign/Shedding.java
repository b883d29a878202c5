package org.vivkit.studies.campaign;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Segment;

/** The frequency St U / D at which a riser sheds vortices. It sorts the events; no damage depends on it. */
final class Shedding {
    /** The usual value for a smooth pipe, for the sections that have none of their own. */
    private static final double STROUHAL = 0.2;

    private Shedding() {}

    /** Returns the highest frequency anywhere under water, Hz. */
    static double highest(Riser riser, CurrentProfile current) {
        double highest = 0;
        for (Segment segment : riser.segments()) {
            double top = Math.min(segment.top(), riser.wetLength());
            Section section = segment.section();
            highest = Math.max(
                    highest,
                    DoubleStream.concat(DoubleStream.of(segment.bottom(), top), Arrays.stream(current.z()))
                            .filter(z -> z >= segment.bottom() && z <= top)
                            .map(current::speedAt)
                            .map(speed -> strouhal(riser, section, speed) * speed / section.diameter())
                            .max()
                            .orElse(0));
        }
        return highest;
    }

    /** Returns the frequency, Hz, at a speed in m/s, with St and D each averaged over the length under water. */
    static double mean(Riser riser, double speed) {
        double strouhal = 0;
        double diameter = 0;
        for (Segment segment : riser.segments()) {
            double wet = Math.max(0, Math.min(segment.top(), riser.wetLength()) - segment.bottom());
            strouhal += wet * strouhal(riser, segment.section(), speed);
            diameter += wet * segment.section().diameter();
        }
        return diameter == 0 ? 0 : strouhal * speed / diameter;
    }

    private static double strouhal(Riser riser, Section section, double speed) {
        return section.hydrodynamics()
                .strouhal()
                .map(own -> own.at(riser.water().reynolds(speed, section.diameter())))
                .orElse(STROUHAL);
    }
}
