package org.vivkit.core.riser;

import org.vivkit.core.internal.Check;

/**
 * What a pipe is made of.
 *
 * @param density kg/m³
 * @param youngsModulus Pa
 */
public record Material(double density, double youngsModulus) {
    /** Riser steel: 7850 kg/m³ and 207 GPa (Joseph 2017, section 5.2.1). */
    public static final Material STEEL = new Material(7850, 2.07e11);

    /** Checks the values. */
    public Material {
        Check.positive("material density", density, "kg/m³");
        Check.positive("Young's modulus", youngsModulus, "Pa");
    }
}
