package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.CountedCycles;
import org.vivkit.core.response.Interval;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.series.Recording;
import org.vivkit.signal.internal.cycles.CycleCounter;
import org.vivkit.signal.internal.cycles.RangeBins;

/** One pass up the riser that turns a reconstructed history into the statistics and cycles of a response. */
final class Survey {
    private static final int DIRECTIONS = 8;

    private final History history;
    private final Settings settings;
    private final Notes notes;
    private final double[] z;
    private final List<Side> sides;
    private final RangeBins[] bins;
    private final double[] product;
    private final Doubt.Spread[] bending;
    private final Tally tally = new Tally();

    Survey(History history, Settings settings, Notes notes) {
        this.history = history;
        this.settings = settings;
        this.notes = notes;
        z = Positions.of(history, settings, notes);
        sides = List.of(new Side(Plane.IN_LINE), new Side(Plane.CROSS_FLOW));
        bins = new RangeBins[z.length * DIRECTIONS];
        Arrays.setAll(bins, i -> new RangeBins());
        product = new double[z.length];
        bending = spreads();
    }

    private Doubt.Spread[] spreads() {
        var spreads = new Doubt.Spread[z.length];
        Arrays.fill(spreads, Doubt.Spread.NONE);
        return spreads;
    }

    ReconstructedResponse response(Recording recording, List<Sensor> used) {
        double done = 0;
        for (Field field : history.fields()) {
            double share = history.share(field);
            List<Synthesis> syntheses = sides.stream()
                    .map(side -> new Synthesis(history, field, side.plane))
                    .toList();
            for (int i = 0; i < z.length; i++) {
                Check.notInterrupted();
                count(
                        i,
                        share,
                        sides.get(0).add(syntheses.get(0), i, share),
                        sides.get(1).add(syntheses.get(1), i, share));
                settings.progress.report(Math.min(1, 0.5 + 0.5 * (done + share * (i + 1) / z.length)));
            }
            done += share;
        }
        Motion inLine = sides.get(0).motion();
        Motion crossFlow = sides.get(1).motion();
        MotionSize.check(
                history.riser(),
                List.of(inLine.rmsDisplacement(), crossFlow.rmsDisplacement()),
                sides.stream().map(side -> side.participation).toList(),
                notes);
        CountedCycles cycles = cycles();
        if (history.riser().isCurved()) {
            CurvedNotes.add(history, settings.method, used, cycles.rmsCurvature(), notes);
        }
        var builder = Response.builder(history.riser(), settings.method.toString(), inLine, crossFlow, cycles)
                .naturalFrequencies(history.frequencies())
                .inLineDirection(history.heading().direction())
                .warnings(List.copyOf(notes.warnings))
                .assumptions(List.copyOf(notes.assumptions));
        if (hasBounds()) {
            double[] ones = new double[z.length];
            Arrays.fill(ones, 1);
            builder.bendingFactors(interval(ones, bending));
        }
        return new ReconstructedResponse(
                builder.build(),
                history,
                recording,
                used,
                List.copyOf(notes.faults),
                sides.stream().map(Side::details).toList());
    }

    private boolean hasBounds() {
        return history.fields().stream().anyMatch(Field::hasBounds);
    }

    private void count(int position, double share, double[] inLine, double[] crossFlow) {
        double[] projected = new double[inLine.length];
        // A curved riser's directions count from the pipe's own axis, which does not turn with the flow.
        double turn = history.riser().isCurved() ? history.heading().at(Plane.IN_LINE, z[position]) : 0;
        for (int d = 0; d < DIRECTIONS; d++) {
            project(Math.PI * d / DIRECTIONS - turn, inLine, crossFlow, projected);
            tally.count(projected, bins[position * DIRECTIONS + d]);
            if (d == DIRECTIONS / 4) {
                if (turn != 0) {
                    project(Math.PI / 4, inLine, crossFlow, projected);
                }
                product[position] += share * Extent.of(projected).meanSquare();
            }
        }
    }

    private static void project(double angle, double[] inLine, double[] crossFlow, double[] projected) {
        double[] along = Row.components(angle);
        double cosine = along[0];
        double sine = along[1];
        for (int t = 0; t < projected.length; t++) {
            projected[t] = cosine * inLine[t] + sine * crossFlow[t];
        }
    }

    private CountedCycles cycles() {
        double[] rms = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            double xx = sides.get(0).curvature[i];
            double yy = sides.get(1).curvature[i];
            // The mean square half way between the planes is their mean plus their covariance.
            rms[i] = Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, product[i] - (xx + yy) / 2));
        }
        var builder = CountedCycles.builder(Profile.of(z, rms), DIRECTIONS, history.samples() / history.rate());
        var finished = new CycleCounter(false);
        for (int i = 0; i < bins.length; i++) {
            bins[i].report(finished, builder, i / DIRECTIONS, i % DIRECTIONS);
        }
        return builder.build();
    }

    private Interval interval(double[] values, Doubt.Spread[] spreads) {
        return new Interval(
                profile(i -> values[i] * spreads[i].factor(-1)), profile(i -> values[i] * spreads[i].factor(1)));
    }

    private Profile profile(IntToDoubleFunction value) {
        return Profile.of(z, IntStream.range(0, z.length).mapToDouble(value).toArray());
    }

    /** The sums for one plane. */
    private final class Side {
        private final Plane plane;
        private final Participation participation;
        private final double[] displacement = new double[z.length];
        private final double[] largest = new double[z.length];
        private final double[] curvature = new double[z.length];
        private final double[] fundamental = new double[z.length];
        private final Doubt.Spread[] spreads = spreads();

        Side(Plane plane) {
            this.plane = plane;
            participation = new Participation(history, plane);
        }

        /** Adds a segment at one position, and returns its curvature in time. */
        double[] add(Synthesis synthesis, int i, double share) {
            Synthesis.Trace moved =
                    synthesis.trace(z[i], shape -> shape.at(z[i]).displacement());
            Extent extent = Extent.of(moved.history());
            displacement[i] += share * extent.meanSquare();
            largest[i] = Math.max(largest[i], extent.largest());
            spreads[i] = spreads[i].plusAlike(share, moved.spread());
            Synthesis.Trace bent = synthesis.bending(z[i]);
            double meanSquare = share * Extent.of(bent.history()).meanSquare();
            curvature[i] += meanSquare;
            fundamental[i] += meanSquare * bent.shareNear(participation.dominantFrequency());
            bending[i] = bending[i].plusAlike(share, bent.spread());
            return bent.history();
        }

        Motion motion() {
            return new Motion(
                    profile(i -> 0),
                    profile(i -> Math.sqrt(displacement[i])),
                    profile(i -> largest[i]),
                    profile(i -> Math.sqrt(curvature[i])),
                    profile(i -> Math.sqrt(fundamental[i])),
                    participation.dominantFrequency(),
                    participation.dominantMode());
        }

        ReconstructedResponse.Details details() {
            double[] rms = Arrays.stream(displacement).map(Math::sqrt).toArray();
            return new ReconstructedResponse.Details(
                    participation, hasBounds() ? Optional.of(interval(rms, spreads)) : Optional.empty());
        }
    }
}
