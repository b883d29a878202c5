package org.vivkit.io.internal.analysis.reconstruct;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ChannelKeys;
import org.vivkit.io.internal.table.DataColumn;
import org.vivkit.io.internal.table.DataTable;
import org.vivkit.io.internal.table.Sampling;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.reconstruction.Sensor;

/**
 * A case's {@code channels} and their samples from its {@code record}.
 *
 * @param sensors one for each channel
 * @param recording in SI units
 */
public record Measurements(List<Sensor> sensors, Recording recording) {
    /** Reads them. */
    public static Measurements read(CaseInput input) {
        var keys = new ChannelKeys(input);
        Node record = input.analysis().get("record");
        DataTable table = record.check(() -> DataTable.read(input.path(record)));
        Sampling sampling = record.check(() -> keys.sampling(table));
        sampling.warnings().forEach(input::warn);
        var channels = new ArrayList<Channel>();
        var columns = new HashSet<DataColumn>();
        for (Node row : input.analysis().get("channels").list()) {
            Node name = row.get("column");
            DataColumn column = name.check(() -> table.column(name.text()));
            if (!columns.add(column)) {
                throw name.error("the column " + TextFile.quote(column.heading()) + " is used by two channels");
            }
            channels.add(row.check(() -> keys.channel(channels.size(), sampling, column)));
        }
        return new Measurements(keys.sensors(), Recording.of(channels));
    }
}
