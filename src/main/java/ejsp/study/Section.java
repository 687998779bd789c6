package ejsp.study;

import java.util.List;

/** A part of the report. */
record Section(String heading, String text, List<Grid> tables, List<Plot> plots) {}
