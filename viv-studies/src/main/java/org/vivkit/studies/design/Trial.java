package org.vivkit.studies.design;

/**
 * One member before it is solved.
 *
 * @param family the index of its solver
 * @param current the index of its current in the climate
 * @param repeat whether it only repeats another member with a second seed, to show how much the seed matters
 */
record Trial(int family, int current, Ladder ladder, int rung, boolean repeat) {
    int corner() {
        return Ladder.corner(rung);
    }

    /** Returns its speed over that of its current. */
    double factor() {
        return ladder.factor(rung);
    }

    /** Returns its weight among the members of its solver and its current. */
    double weight() {
        return repeat ? 0 : ladder.weight(rung);
    }

    /** Returns its weight in the comparison of seeds, which takes one corner at the middle of the range. */
    double seedWeight() {
        return corner() == 0 ? ladder.weight(rung, Ladder.MIDDLE) : 0;
    }
}
