package org.drplanner.solver.program;

/**
 * A row over the subplans, to which a money row, whose weights are all positive, adds every charge.
 */
public record Tally(Row row, boolean charged) {
  public Tally withLimit(long limit) {
    return new Tally(row.withLimit(limit), charged);
  }
}
