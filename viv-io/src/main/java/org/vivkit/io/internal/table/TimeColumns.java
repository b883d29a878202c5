package org.vivkit.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the columns that tell a row's time: one, or a date and a time, or a year, month, day and so on. */
final class TimeColumns {
    private static final Set<String> TIMES = Set.of(
            "time",
            "timestamp",
            "datetime",
            "dateandtime",
            "timeutc",
            "datetimeutc",
            "timestamputc",
            "utc",
            "elapsedtime",
            "timeelapsed",
            "elapsed",
            "seconds",
            "datenum",
            "xvalue",
            "sampletime",
            "timeofday",
            "localtime",
            "timegmt",
            "utctime",
            "unixtime",
            "unixtimestamp",
            "epochtime",
            "posixtime",
            "zeit",
            "tid",
            "tijd",
            "temps",
            "tempo",
            "tiempo");
    private static final Set<String> DATES = Set.of("date", "datum", "dato");
    private static final List<String> PARTS =
            List.of("yy|yyyy|yr|year", "mm|mo|month", "dd|dy|day", "hh|hr|hour", "mm|mn|min|minute", "ss|sec|second");

    private TimeColumns() {}

    static List<DataColumn> of(List<DataColumn> columns) {
        List<DataColumn> parts = parts(columns);
        if (parts.size() > 3) {
            return parts;
        }
        List<DataColumn> named = columns.stream()
                .filter(column -> isNamed(column) || isDate(column))
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        List<DataColumn> stamped =
                columns.stream().limit(2).filter(TimeColumns::isStamped).toList();
        return !stamped.isEmpty()
                ? stamped
                : columns.stream().filter(TimeColumns::isCounted).limit(1).toList();
    }

    static boolean isDate(DataColumn column) {
        return DATES.contains(column.key());
    }

    /** These names and units tell the time only where no column is called so. */
    private static boolean isCounted(DataColumn column) {
        return column.unit().matches("(?i).+ since \\d.*|datenum|serial")
                || column.key().matches("doy|dayofyear|yearday|yday|julianday|decimaldays?")
                || (!column.key().equals("serial")
                        && TimeBase.named(column.key()).isPresent())
                || (column.key().matches("epoch|unix|ts") && column.numberAt(0) > 1e8);
    }

    static boolean isParts(List<DataColumn> time) {
        return time.size() > 3 && time.get(0).key().matches(PARTS.get(0));
    }

    static boolean isStamped(DataColumn column) {
        return column.isText() && Timestamps.isOne(column.firstText());
    }

    /** A capital T is as likely to be tension or temperature, unless its unit says otherwise. */
    private static boolean isNamed(DataColumn column) {
        return TIMES.contains(column.key())
                || column.stem().equals("t")
                || (column.stem().equals("T") && column.unit().matches("(?i)m?s|sec"));
    }

    private static List<DataColumn> parts(List<DataColumn> columns) {
        var parts = new ArrayList<DataColumn>();
        for (DataColumn column : columns) {
            if (parts.size() < PARTS.size()
                    && column.key().length() < 7
                    && column.key().matches(PARTS.get(parts.size()))) {
                parts.add(column);
            } else if (!parts.isEmpty()) {
                break;
            }
        }
        return parts;
    }
}
