package org.vivkit.hydro.time;

import java.util.List;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.Section;
import org.vivkit.core.riser.Water;

/**
 * The water's force on the riser, apart from the still-water added mass, which the solver has in its mass matrix. A
 * model is immutable; what it must remember during a run belongs to the {@link Forces} that it starts.
 */
public interface ForceModel {
    /** Returns Morison's drag alone, ½ ρ D C_D |v| v on the relative velocity v: a riser that sheds no vortices. */
    static ForceModel drag() {
        return PlainDrag.MODEL;
    }

    /** Returns the name that results carry as their method. */
    String name();

    /**
     * Returns the frequency, Hz, at which a flow of a speed in m/s drives a section across itself; 0 if it does not.
     * The default mesh, step and duration follow from it.
     */
    double frequency(Section section, Water water, double speed);

    /** Starts a run on these strips. */
    Forces start(Strips strips);

    /** Returns what a user should know before trusting this model on these strips. */
    default List<Warning> warnings(Strips strips) {
        return List.of();
    }

    /** Returns the model's settings, a sentence each. */
    default List<String> assumptions() {
        return List.of();
    }

    /** The forces of one run. */
    @FunctionalInterface
    interface Forces {
        /** Reads the strips' motion at a time in s, and writes every strip's force. It is called once for each step. */
        void update(double time);
    }
}
