package org.drplanner.workbook.file;

/**
 * One tab of a workbook.
 *
 * @param part the part that holds it; empty for the few old kinds of sheet that have none
 * @param worksheet false for a chart, macro or dialog sheet
 * @param ours whether it holds results of ours
 */
public record SheetEntry(
    String name, String part, boolean worksheet, boolean visible, boolean ours) {}
