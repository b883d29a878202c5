package org.vivkit.io.internal.analysis.campaign;

/** A file that adds nothing to the campaign, and why. */
record Skipped(String name, String reason) {}
