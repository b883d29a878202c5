package org.vivkit.examples.validation;

import java.util.Arrays;
import java.util.List;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;

/** Full-scale risers for sweeps. All but the two published ones are made up, in the likeness of real risers. */
public final class FullScaleRisers {
    /** The assessment of every sweep: a weld of class E in sea water, with a stress concentration factor of 1.3. */
    public static final Fatigue FATIGUE =
            Fatigue.of(DnvC203Edition2014.E.inSeawaterWithProtection()).withScf(1.3);

    private static final double[] EDDY_DEPTHS = {0, 50, 150, 300, 500, 800, 5000};
    private static final double[] EDDY = {1, 1, 0.75, 0.45, 0.25, 0.12, 0.05};

    private FullScaleRisers() {}

    /** How a current falls off with depth. */
    public enum Shear {
        /** Not at all, as in a tide. */
        UNIFORM,
        /** Linearly, to a third at the bottom. */
        LINEAR,
        /** To an eighth at 800 m, as in a loop current's eddy. */
        EDDY
    }

    /**
     * A riser with the currents in which it is swept.
     *
     * @param name what it is
     * @param riser the riser
     * @param shear the shape of the current
     * @param slowest the lowest speed at the surface, m/s
     * @param fastest the highest, m/s
     */
    public record Site(String name, Riser riser, Shear shear, double slowest, double fastest) {
        /** Returns the current with a speed at the surface in m/s. */
        public Current current(double speed) {
            return switch (shear) {
                case UNIFORM -> Current.uniform(speed);
                case LINEAR -> Current.linear(speed / 3, speed);
                case EDDY ->
                    Current.byDepth(
                            EDDY_DEPTHS,
                            Arrays.stream(EDDY).map(share -> share * speed).toArray());
            };
        }

        /** Returns the speeds from the slowest to the fastest, m/s, each 2 % over the one before. */
        public double[] speeds() {
            double[] speeds = new double[1 + (int) (Math.log(fastest / slowest) / Math.log(1.02))];
            Arrays.setAll(speeds, i -> slowest * Math.pow(1.02, i));
            return speeds;
        }
    }

    /** Returns twelve risers: drilling, production, straked, tendons and conductors. */
    public static List<Site> all() {
        Riser hellandHansen =
                PublishedRisers.hellandHansen().toBuilder().dampingRatio(0.003).build();
        return List.of(
                new Site("Drilling, Gulf of Mexico", PublishedRisers.gulfOfMexico(), Shear.EDDY, 0.4, 1.5),
                new Site("Drilling, Helland-Hansen", hellandHansen, Shear.LINEAR, 0.2, 1),
                new Site("Drilling, staggered 1:1", staggered(1, 10, 1000), Shear.EDDY, 0.5, 1.8),
                new Site("Drilling, staggered 2:1", staggered(2, 8, 350), Shear.LINEAR, 0.3, 1.1),
                new Site("Production, stress joint", tapered(), Shear.EDDY, 0.3, 1.2),
                new Site("Production, 25 % strakes", straked(0.25), Shear.EDDY, 0.5, 1.6),
                new Site("Production, 70 % strakes", straked(0.7), Shear.LINEAR, 0.4, 1.2),
                new Site("Tendon, 900 m", tendon(900, 0.9144, 0.036, 1.8e7), Shear.EDDY, 0.5, 2),
                new Site("Tendon, 350 m", tendon(350, 0.66, 0.028, 1.1e7), Shear.LINEAR, 0.6, 2),
                new Site("Conductor, 30 in", conductor(0.762, 80, 64), Shear.UNIFORM, 0.6, 2.8),
                new Site("Conductor, 20 in", conductor(0.508, 110, 95), Shear.LINEAR, 0.3, 1.8),
                new Site("Hanging intake", intake(), Shear.LINEAR, 0.3, 1.4));
    }

    /** Returns a production riser of 1,100 m with strakes on this fraction of its length, from the top down. */
    public static Riser straked(double coverage) {
        Section bare = Pipe.of(0.3239, 0.0175, Material.STEEL).withContents(850).toSection();
        Section straked = bare.toBuilder()
                .hydrodynamics(
                        Hydrodynamics.bare().withStrakes(0.8).withAddedMass(1.5).withDrag(1.6))
                .build();
        Riser.Builder riser = Riser.builder();
        if (coverage < 1) {
            riser.section(bare, 1100 * (1 - coverage));
        }
        if (coverage > 0) {
            riser.section(straked, 1100 * coverage);
        }
        return riser.topTension(2.1e6).dampingRatio(0.003).build();
    }

    /** Buoyant joints of 75 ft, with a slick one after each so many of them, above a length that is all buoyant. */
    private static Riser staggered(int buoyantJoints, int repeats, double buoyantLength) {
        Section pipe =
                Pipe.of(0.5334, 0.0222, Material.STEEL).withContents(1400).toSection();
        Section slick = pipe.toBuilder().mass(750).submergedWeight(4300).build();
        Section buoyant =
                pipe.toBuilder().diameter(1.32).mass(1450).submergedWeight(700).build();
        Riser.Builder riser = Riser.builder().section(slick, 137.16).section(buoyant, buoyantLength);
        for (int i = 0; i < repeats; i++) {
            riser.section(slick, 22.86).section(buoyant, 22.86 * buoyantJoints);
        }
        return riser.section(slick, 45.72)
                .bottom(End.rotationalSpring(1e5 / Math.toRadians(1)))
                .top(End.rotationalSpring(2e4 / Math.toRadians(1)))
                .topTension(3.4e6 + 1500 * buoyantLength)
                .dampingRatio(0.003)
                .build();
    }

    private static Riser tapered() {
        Riser.Builder riser = Riser.builder();
        for (int step = 6; step >= 0; step--) {
            double wall = 0.014 + 0.008 * step;
            Pipe pipe = Pipe.of(0.245 + 2 * wall, wall, Material.STEEL).withContents(850);
            riser.section(pipe.toSection(), step == 0 ? 900 : 2);
        }
        return riser.bottom(End.FIXED).topTension(1.3e6).dampingRatio(0.003).build();
    }

    private static Riser tendon(double length, double diameter, double wall, double tension) {
        return Riser.builder()
                .section(Pipe.of(diameter, wall, Material.STEEL).toSection(), length)
                .topTension(tension)
                .dampingRatio(0.003)
                .build();
    }

    private static Riser conductor(double diameter, double length, double depth) {
        Pipe pipe = Pipe.of(diameter, 0.0254, Material.STEEL).withContents(1200);
        return Riser.builder()
                .section(pipe.toSection(), length)
                .surface(depth)
                .bottom(End.FIXED)
                .topTension(6e5)
                .dampingRatio(0.01)
                .build();
    }

    private static Riser intake() {
        return Riser.builder()
                .section(Pipe.of(0.9, 0.025, Material.STEEL).withContents(1025).toSection(), 400)
                .bottom(End.FREE)
                .endMass(40_000, 300_000)
                .dampingRatio(0.005)
                .build();
    }
}
