package ejsp.study;

import java.util.List;

/** A part of the report. */
record Section(String heading, String text, List<TextTable> tables, List<Plot> plots) {}
