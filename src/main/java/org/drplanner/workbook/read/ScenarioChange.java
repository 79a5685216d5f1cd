package org.drplanner.workbook.read;

/**
 * One input that a scenario replaces, in the planner's words.
 *
 * @param input as in "Budget" or "Likelihood of Flood"
 * @param before what its own cell shows, or "blank"
 * @param after what the scenario's cell shows, or "blank" for a dash
 * @param cell on the Scenarios sheet
 */
public record ScenarioChange(String input, String before, String after, CellRef cell) {}
