package org.vivkit.studies.design;

/**
 * What the bounds of a design life allow for.
 *
 * @since 0.2.0
 */
public enum Uncertainty {
    /** The Strouhal number, which sets the frequency of shedding and so the modes that respond. */
    STROUHAL("the Strouhal number"),
    /** The tension at the top. */
    TENSION("the tension"),
    /** The size of the lift. */
    LIFT("the lift"),
    /** The random start of a time-domain run, where the riser can lock in in more than one way. */
    SEED("the seed"),
    /** The difference between the solvers. */
    SOLVER("the choice of solver"),
    /** The error in stress that is left when solvers are held against measurements. */
    SCATTER("the scatter of the models");

    private final String words;

    Uncertainty(String words) {
        this.words = words;
    }

    /** Returns the name as it stands in a sentence, such as "the Strouhal number". */
    public String inWords() {
        return words;
    }
}
