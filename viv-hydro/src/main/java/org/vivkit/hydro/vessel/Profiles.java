package org.vivkit.hydro.vessel;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.vivkit.core.response.Flexure;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Phasor;
import org.vivkit.core.response.Profile;

/** Moves profiles from one set of positions to another. */
final class Profiles {
    private Profiles() {}

    /** Returns a profile at other positions; past its ends, their values hold. */
    static Profile at(double[] z, Profile profile) {
        double[] own = profile.z();
        return Profile.of(
                z,
                Arrays.stream(z)
                        .map(at -> profile.at(Math.max(own[0], Math.min(own[own.length - 1], at))))
                        .toArray());
    }

    /** Returns flexures with a change made to each of their profiles. */
    static List<Flexure> map(List<Flexure> flexures, UnaryOperator<Profile> change) {
        UnaryOperator<Phasor> changed =
                phasor -> new Phasor(change.apply(phasor.real()), change.apply(phasor.imaginary()));
        return flexures.stream()
                .map(each -> new Flexure(
                        changed.apply(each.inPlane()), changed.apply(each.outOfPlane()), changed.apply(each.tension())))
                .toList();
    }

    /** Returns a motion with a change made to each profile of its vibration, and another to its mean. */
    static Motion map(Motion motion, UnaryOperator<Profile> mean, UnaryOperator<Profile> vibration) {
        return new Motion(
                mean.apply(motion.meanDisplacement()),
                vibration.apply(motion.rmsDisplacement()),
                vibration.apply(motion.maxDisplacement()),
                vibration.apply(motion.rmsCurvature()),
                vibration.apply(motion.rmsCurvatureFundamental()),
                motion.dominantFrequency(),
                motion.dominantMode());
    }
}
