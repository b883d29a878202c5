package org.vivkit.modal.reconstruction;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One account of how all the channels are mounted. Immutable. */
final class Belief {
    final Stations stations;

    /** How much of the motion along the frame's first axis each channel senses. */
    final double[] x;

    /** The same along the second. */
    final double[] y;

    /** How far the plane of the motion turns along the riser, as under a current that turns with depth, rad/m. */
    final double twist;

    private final double frame;
    private final Mount[] mounts;

    /** Takes all as was said, in a frame that is turned from x by an angle in rad. */
    Belief(Stations stations, double frame) {
        this(stations, frame, 0, stations.asGiven());
    }

    private Belief(Stations stations, double frame, double twist, Mount[] mounts) {
        this.twist = twist;
        this.stations = stations;
        this.frame = frame;
        this.mounts = mounts;
        x = new double[mounts.length];
        y = new double[mounts.length];
        for (int i = 0; i < mounts.length; i++) {
            double direction = stations.sensors.get(i).direction()
                    + mounts[i].turn()
                    - frame
                    - twist * stations.place(mounts[i].place()).z();
            x[i] = Math.cos(direction);
            y[i] = Math.sin(direction);
        }
    }

    Mount mount(int channel) {
        return mounts[channel];
    }

    /** Returns the mount of a station's first channel, whose place and local share hold for all. */
    Mount first(int station) {
        return mounts[stations.channels(station)[0]];
    }

    List<Mount> mounts(int station) {
        return IntStream.of(stations.channels(station)).mapToObj(i -> mounts[i]).toList();
    }

    Belief with(int[] channels, UnaryOperator<Mount> change) {
        Mount[] changed = mounts.clone();
        for (int i : channels) {
            changed[i] = change.apply(mounts[i]);
        }
        return new Belief(stations, frame, twist, changed);
    }

    Belief twisted(double rate) {
        return new Belief(stations, frame, rate, mounts);
    }

    Belief withChannel(int channel, UnaryOperator<Mount> change) {
        return with(new int[] {channel}, change);
    }

    Belief withStation(int station, UnaryOperator<Mount> change) {
        return with(stations.channels(station), change);
    }

    Belief withAll(UnaryOperator<Mount> change) {
        return with(IntStream.range(0, mounts.length).toArray(), change);
    }

    /** Returns this with one station as it was said to be. */
    Belief cleared(int station) {
        return withStation(station, mount -> Mount.at(station, 0));
    }

    /** Tells whether a station has motion of its own, as have all those between it and one end of the riser. */
    boolean isDriven(int station, boolean fromTop) {
        for (int s = station; s >= 0 && s < stations.count(); s += fromTop ? 1 : -1) {
            if (first(s).local() == 0) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a station goes its own way between others that agree. */
    boolean disagrees(int station) {
        return first(station).local() > 0 && !isDriven(station, true) && !isDriven(station, false);
    }

    boolean isSound(int station) {
        for (int i : stations.channels(station)) {
            if (!mounts[i].equals(Mount.at(station, mounts[i].local()))) {
                return false;
            }
        }
        return !disagrees(station);
    }

    /** Returns the stations that are not as was said. */
    List<Integer> faulty() {
        return IntStream.range(0, stations.count())
                .filter(station -> !isSound(station))
                .boxed()
                .toList();
    }
}
