package org.vivkit.io.internal.cases;

import static org.vivkit.io.internal.text.Dimension.ANGLE;
import static org.vivkit.io.internal.text.Dimension.LENGTH;
import static org.vivkit.io.internal.text.Dimension.NUMBER;
import static org.vivkit.io.internal.text.Dimension.TIME;

import java.util.Optional;
import org.vivkit.hydro.time.TopMotion;
import org.vivkit.hydro.time.Waves;
import org.vivkit.io.internal.yaml.Node;

/** What a case gives beside its currents, and that acts in every one of them: {@code top_motion} and {@code waves}. */
public record SeaKeys(Optional<TopMotion> topMotion, Optional<Waves> waves) {
    /** Reads both. */
    public static SeaKeys read(CaseInput input) {
        Node root = input.root();
        var sea = new SeaKeys(
                root.find("top_motion").map(node -> TopMotionKeys.topMotion(input, node)),
                root.find("waves").map(SeaKeys::waves));
        if (sea.isGiven() && ClimateKeys.isGiven(input)) {
            ClimateKeys.refuseCalm(input);
        }
        return sea;
    }

    /** Returns whether there is a top motion or there are waves. */
    public boolean isGiven() {
        return topMotion.isPresent() || waves.isPresent();
    }

    /** Returns whether the top moves up and down. */
    public boolean heaves() {
        return topMotion.filter(TopMotion::heaves).isPresent();
    }

    static Waves waves(Node node) {
        node.only("height", "period", "significant_height", "peak_period", "direction", "gamma", "seed");
        boolean random = node.has("significant_height") || node.has("peak_period");
        if (random && (node.has("height") || node.has("period"))) {
            throw node.error("give either height and period for a regular wave, or significant_height and"
                    + " peak_period for a random sea, not some of each");
        }
        double height = node.number(random ? "significant_height" : "height", LENGTH);
        double period = node.number(random ? "peak_period" : "period", TIME);
        double direction = ShapeKeys.orZero(node, "direction", ANGLE);
        Waves waves = node.check(
                () -> random ? Waves.jonswap(height, period, direction) : Waves.regular(height, period, direction));
        waves = node.with(waves, "gamma", NUMBER, Waves::withPeakEnhancement);
        return node.with(waves, "seed", (base, seed) -> base.withSeed(seed.integer()));
    }
}
