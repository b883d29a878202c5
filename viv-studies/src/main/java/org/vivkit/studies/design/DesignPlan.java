package org.vivkit.studies.design;

import java.util.Iterator;
import java.util.function.Function;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.internal.Check;
import org.vivkit.core.internal.InOrder;

/**
 * The members of a {@link DesignLife}, not yet solved. To spread them over machines, make the same plan on each, call
 * {@link #solve} there, and {@link #gather} what comes back. Immutable and thread-safe.
 *
 * @since 0.2.0
 */
public final class DesignPlan {
    /** The most members. One current takes about 50 to 110. */
    public static final int MAX_MEMBERS = 500_000;

    private final Study study;

    DesignPlan(Study study) {
        this.study = study;
    }

    /** Returns the number of members. */
    public int size() {
        return study.trials.size();
    }

    /** Returns a member's solver, speed, tension, lift and seed, in words. Members are counted from 0. */
    public String describe(int member) {
        return study.describe(trial(member));
    }

    /** Solves all members on this machine, and reports progress after each. */
    public DesignResult run(Progress progress) {
        try (var outcomes = new InOrder<>(size(), study.settings.threads, member -> study.solve(trial(member)))) {
            return gather(outcomes, Function.identity(), progress);
        }
    }

    /** Solves one member, for {@link #gather} in the same version of vivkit. The bytes are no format for storage. */
    public byte[] solve(int member) {
        return study.solve(trial(member)).toBytes();
    }

    /**
     * Returns the result from what {@link #solve} gave for each member, in their order.
     *
     * @throws InputException if there are too few or too many
     */
    public DesignResult gather(Iterator<byte[]> members, Progress progress) {
        return gather(members, Outcome::fromBytes, progress);
    }

    private <T> DesignResult gather(Iterator<T> members, Function<T, Outcome> read, Progress progress) {
        var gathering = new Gathering(study);
        int count = 0;
        while (members.hasNext()) {
            Check.notInterrupted();
            gathering.add(trial(count++), read.apply(members.next()));
            progress.report((double) count / size());
        }
        Check.length("the list of members", count, size());
        return gathering.finish();
    }

    private Trial trial(int member) {
        return study.trials.get(Check.count("index of the member", member, 0, size() - 1));
    }

    @Override
    public String toString() {
        return "DesignPlan[" + size() + " members]";
    }
}
