package org.vivkit.core.response;

/** The bending cycles of a {@link Response}, in the form that its method gives them. Fatigue is assessed from this. */
public sealed interface Bending permits Harmonics, CountedCycles {}
