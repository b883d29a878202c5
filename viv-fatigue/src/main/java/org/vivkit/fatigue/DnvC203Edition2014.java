package org.vivkit.fatigue;

/**
 * The S-N curves of DNV-RP-C203, 2014 edition, by detail class: {@code DnvC203Edition2014.F1.inAir()}.
 *
 * <p>The figures come from public transcriptions, not from the standard itself, and later editions differ. Check
 * them against the edition that governs the design.
 */
public enum DnvC203Edition2014 {
    /** Class B1. */
    B1(4, 15.117, 14.917, 17.146, 0.0, 12.436, 0.0),
    /** Class B2. */
    B2(4, 14.885, 14.685, 16.856, 0.0, 12.262, 0.0),
    /** Class C. */
    C(3, 12.592, 12.192, 16.320, 0.05, 12.115, 0.15),
    /** Class C1. */
    C1(3, 12.449, 12.049, 16.081, 0.1, 11.972, 0.15),
    /** Class C2. */
    C2(3, 12.301, 11.901, 15.835, 0.15, 11.824, 0.15),
    /** Class D. */
    D(3, 12.164, 11.764, 15.606, 0.2, 11.687, 0.2),
    /** Class E. */
    E(3, 12.010, 11.610, 15.350, 0.2, 11.533, 0.2),
    /** Class F. */
    F(3, 11.855, 11.455, 15.091, 0.25, 11.378, 0.25),
    /** Class F1. */
    F1(3, 11.699, 11.299, 14.832, 0.25, 11.222, 0.25),
    /** Class F3. */
    F3(3, 11.546, 11.146, 14.576, 0.25, 11.068, 0.25),
    /** Class G. */
    G(3, 11.398, 10.998, 14.330, 0.25, 10.921, 0.25),
    /** Class W1. */
    W1(3, 11.261, 10.861, 14.101, 0.25, 10.784, 0.25),
    /** Class W2. */
    W2(3, 11.107, 10.707, 13.845, 0.25, 10.630, 0.25),
    /** Class W3. */
    W3(3, 10.970, 10.570, 13.617, 0.25, 10.493, 0.25);

    private static final double REFERENCE_THICKNESS = 0.025;

    private final double firstSlope;
    private final double logAInAir;
    private final double logAProtected;
    private final double logABeyondKnee;
    private final double thicknessExponent;
    private final double logACorroding;
    private final double thicknessExponentCorroding;

    DnvC203Edition2014(
            double firstSlope,
            double logAInAir,
            double logAProtected,
            double logABeyondKnee,
            double thicknessExponent,
            double logACorroding,
            double thicknessExponentCorroding) {
        this.firstSlope = firstSlope;
        this.logAInAir = logAInAir;
        this.logAProtected = logAProtected;
        this.logABeyondKnee = logABeyondKnee;
        this.thicknessExponent = thicknessExponent;
        this.logACorroding = logACorroding;
        this.thicknessExponentCorroding = thicknessExponentCorroding;
    }

    /** Returns the curve in air, whose slope changes to 5 at 10⁷ cycles. */
    public PowerLawCurve inAir() {
        return twoSlopes(logAInAir, 1e7, "air");
    }

    /** Returns the curve in seawater with cathodic protection, whose slope changes to 5 at 10⁶ cycles. */
    public PowerLawCurve inSeawaterWithProtection() {
        return twoSlopes(logAProtected, 1e6, "seawater with cathodic protection");
    }

    /** Returns the curve in seawater with free corrosion, which has the one slope 3. */
    public PowerLawCurve inFreeCorrosion() {
        return finish(PowerLawCurve.of(3, logACorroding), thicknessExponentCorroding, "seawater with free corrosion");
    }

    private PowerLawCurve twoSlopes(double logA, double kneeCycles, String environment) {
        var curve = PowerLawCurve.of(firstSlope, logA).withSecondSlope(5, logABeyondKnee, kneeCycles);
        return finish(curve, thicknessExponent, environment);
    }

    private PowerLawCurve finish(PowerLawCurve curve, double exponent, String environment) {
        return curve.withThicknessCorrection(REFERENCE_THICKNESS, exponent)
                .withName("DNV-RP-C203 (2014) " + name() + " in " + environment);
    }
}
