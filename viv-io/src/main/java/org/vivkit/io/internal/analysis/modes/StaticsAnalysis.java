package org.vivkit.io.internal.analysis.modes;

import java.util.List;
import java.util.Optional;
import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Statics;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.RiserOutput;
import org.vivkit.io.internal.analysis.StaticsOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.modal.internal.BeamNotes;

/** The static shape of a curved riser, in still water or under the drag of one current. */
public final class StaticsAnalysis implements Analysis {
    @Override
    public String type() {
        return "statics";
    }

    @Override
    public List<String> keys() {
        return List.of();
    }

    @Override
    public Job read(CaseInput input) {
        Riser riser = input.riser();
        if (!riser.isCurved()) {
            throw input.analysis()
                    .get("type")
                    .error("statics are those of a curved riser; give riser.top_position in place of a tension");
        }
        Optional<Current> current =
                input.root().find("current").filter(node -> node.has("profile")).map(node -> input.current());
        return output -> {
            Riser shape = shape(riser, current, output);
            Statics statics = shape.statics().orElseThrow();
            output.warn(shape.warnings());
            output.assume(BeamNotes.onShape(shape, statics));
            StaticsOutput.figures(output, statics);
            RiserOutput.add(output, shape, statics.z());
            current.ifPresent(flow -> RiserOutput.add(output, shape, statics.z(), flow.along(shape)));
        };
    }

    /** Returns a riser as a current holds it, if there is one, and adds what must then be said. */
    static Riser shape(Riser riser, Optional<Current> current, Output output) {
        if (current.isEmpty()) {
            return riser;
        }
        Riser shape = current.get().deflect(riser);
        output.warn(current.get().along(shape).warnings());
        output.assume(List.of("The drag is that of a riser that does not vibrate. VIV raises it, and the frequency"
                + " domain gives that shape."));
        return shape;
    }
}
