package org.vivkit.hydro.frequency;

import java.util.Arrays;
import java.util.List;

/**
 * How the {@code modal} method shares out the time. Modes over the cut-off share it by their power to an exponent.
 * Those whose regions lie so far from the strongest one's that its waves die out on the way do not compete with it:
 * they form a zone below it and one above it, each with the whole time to share out.
 *
 * @param cutOff the fraction of the largest power under which a mode is dropped
 * @param exponent on the power
 * @param zoneLimit the part of its amplitude that the strongest mode must keep at another's region to compete with it
 * @param soft whether a mode passes the cut-off, and from one zone to another, by degrees
 */
record TimeShares(double cutOff, double exponent, double zoneLimit, boolean soft) {
    /** A soft zone limit is passed between these multiples of the distance at which a sharp one lies. */
    private static final double NEAR = 0.8;

    private static final double FAR = 1.2;

    /**
     * What a mode brings to the contest.
     *
     * @param power F² / 2R, W
     * @param centre z of the middle of its power-in region, m
     * @param decay π ζ m / L, the rate at which its waves die out along the riser, 1/m
     */
    record Bid(double power, double centre, double decay) {}

    /** Returns each mode's share, given the bids from the strongest down. */
    double[] of(List<Bid> ranked) {
        double[] shares = new double[ranked.size()];
        double[] past = ranked.stream()
                .mapToDouble(bid -> pastCutOff(bid.power(), ranked.get(0).power()))
                .toArray();
        for (int zone = -1; zone <= 1; zone++) {
            double[] claims = new double[shares.length];
            double presence = 0;
            double strongest = 0;
            for (int i = 0; i < shares.length; i++) {
                double member = past[i] * membership(ranked.get(i), ranked.get(0), zone);
                if (member > 0) {
                    strongest = Math.max(strongest, ranked.get(i).power());
                    claims[i] = member * Math.pow(ranked.get(i).power() / strongest, exponent);
                    presence = Math.max(presence, member);
                }
            }
            double total = Arrays.stream(claims).sum();
            for (int i = 0; i < shares.length && total > 0; i++) {
                shares[i] += presence * claims[i] / total;
            }
        }
        return Arrays.stream(shares).map(share -> Math.min(1, share)).toArray();
    }

    /** Returns how fully a mode takes part. If soft, that grows as a square from the cut-off to twice it. */
    private double pastCutOff(double power, double largest) {
        if (power == 0 || power < cutOff * largest) {
            return 0;
        }
        double ramp = soft ? Math.min(cutOff, 1 - cutOff) : 0;
        double past = power / largest - cutOff;
        return ramp == 0 || past >= ramp ? 1 : Math.pow(past / ramp, 2);
    }

    /** Returns how far a mode belongs to the zone below (−1), at (0) or above (1) the strongest mode. */
    private double membership(Bid bid, Bid strongest, int zone) {
        double distance = bid.centre() - strongest.centre();
        double loss = strongest.decay() * Math.abs(distance);
        double allowed = Math.abs(Math.log(zoneLimit));
        double apart = loss > allowed ? 1 : 0;
        if (soft && loss > 0) {
            apart = Math.max(0, Math.min(1, (loss / allowed - NEAR) / (FAR - NEAR)));
        }
        if (zone == 0) {
            return 1 - apart;
        }
        return zone * distance > 0 ? apart : 0;
    }
}
