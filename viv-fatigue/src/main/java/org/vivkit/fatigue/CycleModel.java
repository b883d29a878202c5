package org.vivkit.fatigue;

/** How the amplitude of a frequency-domain response varies from cycle to cycle. Both keep its RMS. */
public enum CycleModel {
    /** As in a narrow-band Gaussian process. One frequency does Γ(1 + m/2) times the damage of a steady sine. */
    RAYLEIGH,

    /** Not at all: each frequency is a steady sine, as in lock-in. Sines that act at once beat against each other. */
    HARMONIC
}
