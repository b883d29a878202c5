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
    private static final String EPOCHS = "epoch|unix|ts";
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
                .filter(column -> (isNamed(column.parts()) || isDate(column)) && !column.isEmpty())
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        List<DataColumn> stamped =
                columns.stream().limit(2).filter(TimeColumns::isStamped).toList();
        return !stamped.isEmpty()
                ? stamped
                : columns.stream()
                        .filter(column ->
                                isCounted(column.parts()) || (column.key().matches(EPOCHS) && column.numberAt(0) > 1e8))
                        .limit(1)
                        .toList();
    }

    static boolean isDate(DataColumn column) {
        return DATES.contains(column.key());
    }

    /** These names and units tell the time only where no column is called so. */
    private static boolean isCounted(Heading heading) {
        return heading.unit().matches("(?i).+ since \\d.*|datenum|serial")
                || heading.key().matches("doy|dayofyear|yearday|yday|julianday|decimaldays?")
                || (!heading.key().equals("serial")
                        && TimeBase.named(heading.key()).isPresent());
    }

    static boolean isParts(List<DataColumn> time) {
        return time.size() > 3 && time.get(0).key().matches(PARTS.get(0));
    }

    static boolean isStamped(DataColumn column) {
        return column.isText() && Timestamps.isOne(column.firstText());
    }

    /** A capital T is as likely to be tension or temperature, unless its unit says otherwise. */
    static boolean isNamed(Heading heading) {
        return TIMES.contains(heading.key())
                || heading.stem().equals("t")
                || (heading.stem().equals("T") && heading.unit().matches("(?i)m?s|sec"));
    }

    /** Returns whether a column of numbers under a heading could turn out to tell the time. */
    static boolean mayBe(Heading heading) {
        String key = heading.key();
        return isNamed(heading)
                || DATES.contains(key)
                || isCounted(heading)
                || key.matches(EPOCHS)
                || (key.length() < 7 && PARTS.stream().anyMatch(key::matches));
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
