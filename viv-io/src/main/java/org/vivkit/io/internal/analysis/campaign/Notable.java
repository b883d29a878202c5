package org.vivkit.io.internal.analysis.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vivkit.io.internal.analysis.campaign.EventRow.Value;

/** An event that is worth a look, and why. */
record Notable(EventRow row, List<String> reasons) {
    /** The third harmonic aside, a current drives no vibration this many times as fast as it sheds vortices. */
    private static final double TOO_FAST = 1.5;

    /**
     * Picks a few of the analysed events for each reason. Those that are picked by kind must be of the livelier
     * half.
     */
    static List<Notable> among(List<EventRow> rows) {
        double usual = rows.stream()
                .mapToDouble(row -> row.get(Value.CROSS_FLOW_RMS))
                .sorted()
                .toArray()[rows.size() / 2];
        Predicate<EventRow> lively = row -> row.get(Value.CROSS_FLOW_RMS) >= usual;
        ToDoubleFunction<EventRow> size = row -> row.get(Value.CROSS_FLOW_RMS);
        var picked = new LinkedHashMap<EventRow, List<String>>();
        pick(
                picked,
                "implausible motion",
                3,
                rows.stream().filter(row -> row.codes.contains("implausible-motion")),
                size);
        pick(
                picked,
                "most damage",
                5,
                rows.stream().filter(row -> row.get(Value.DAMAGE) > 0),
                row -> row.get(Value.DAMAGE));
        pick(picked, "largest vibration", 3, rows.stream(), size);
        pick(
                picked,
                "clearest lock-in",
                3,
                rows.stream().filter(lively).filter(EventRow::isLockedIn),
                row -> -row.get(Value.KURTOSIS));
        pick(
                picked,
                "too fast for the current",
                3,
                rows.stream()
                        .filter(lively)
                        .filter(row ->
                                row.get(Value.DOMINANT_FREQUENCY) > TOO_FAST * row.get(Value.SHEDDING_FREQUENCY)),
                size);
        pick(
                picked,
                "clipped channels",
                2,
                rows.stream().filter(lively).filter(row -> row.codes.contains("clipping")),
                size);
        return picked.entrySet().stream()
                .map(entry -> new Notable(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static void pick(
            Map<EventRow, List<String>> picked,
            String reason,
            int count,
            Stream<EventRow> rows,
            ToDoubleFunction<EventRow> merit) {
        rows.sorted(Comparator.comparingDouble(merit).reversed())
                .limit(count)
                .forEachOrdered(row ->
                        picked.computeIfAbsent(row, absent -> new ArrayList<>()).add(reason));
    }
}
