package ejsp.study.drawing;

import ejsp.study.TextTable;
import java.util.List;

/** A part of a study's page, under its own heading. */
public record Section(String heading, String text, List<TextTable> tables, List<Plot> plots) {}
