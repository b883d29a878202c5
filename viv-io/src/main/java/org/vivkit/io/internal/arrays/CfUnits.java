package org.vivkit.io.internal.arrays;

/** Respells the units of UDUNITS, which CF uses, as the headings of tables have them. No size is changed. */
final class CfUnits {
    private CfUnits() {}

    static String plain(String unit) {
        String text =
                unit.strip().replaceAll("^\\[(.*)]$", "$1").replace('[', '(').replace(']', ')');
        if (text.length() > 100 || text.matches("(?i).*\\ssince\\s.*")) {
            return text;
        }
        return text.replaceAll("(?i)[ _]per[ _]", "/")
                .replaceAll("(?i)centimet(?:er|re)s?", "cm")
                .replaceAll("(?i)millimet(?:er|re)s?", "mm")
                .replaceAll("(?i)kilomet(?:er|re)s?", "km")
                .replaceAll("(?i)(?<![a-z])met(?:er|re)s?(?![a-z])", "m")
                .replaceAll("(?i)(?<=[/ ._*])sec(?:ond)?s?(?![a-z])", "s")
                .replaceAll("(?i)kilonewtons?", "kN")
                .replaceAll("(?i)(?<![a-z])newtons?", "N")
                .replaceAll("(?i)megapascals?", "MPa")
                .replaceAll("(?i)(?<![a-z])pascals?", "Pa")
                .replaceAll("(?i)^radian(?![a-z])", "rad")
                .replaceAll("(?i)^(?:arc_|angular_)degrees?$", "deg")
                .replaceAll("(?i)[ _]squared$", "2")
                .replaceAll("\\^\\{(-?\\d)}", "$1")
                .replaceFirst("^(\\p{L}+)[ ._*]s(?:\\^|\\*\\*)?-1$", "$1/s")
                .replaceFirst("^(\\p{L}+)[ ._*]s(?:\\^|\\*\\*)?-2$", "$1/s2");
    }
}
