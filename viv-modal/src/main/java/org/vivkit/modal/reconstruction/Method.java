package org.vivkit.modal.reconstruction;

import java.util.Locale;

/** The ways to reconstruct. */
enum Method {
    SPECTRAL,
    GRAVITY_CORRECTED,
    WWA,
    MODIFIED_WWA;

    boolean isWwa() {
        return this == WWA || this == MODIFIED_WWA;
    }

    /** Returns the name in a case file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
