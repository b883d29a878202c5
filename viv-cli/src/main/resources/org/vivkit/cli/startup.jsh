Path report(String file, Object... results) {
    Path path = Path.of(file).toAbsolutePath();
    Results.ofAny(String.valueOf(path.getFileName()).replaceFirst("\\.html?$", ""), results).writeReport(path);
    return path;
}

Path plot(Object... results) throws IOException {
    Results all = Results.ofAny("Plot", results);
    Path path = Files.createTempDirectory("vivkit").resolve("plot.html");
    all.writeReport(path);
    try {
        java.awt.Desktop.getDesktop().browse(path.toUri());
    } catch (IOException | UnsupportedOperationException | LinkageError | java.awt.AWTError e) {
        System.out.println("No browser could be opened for " + path);
    }
    return path;
}
