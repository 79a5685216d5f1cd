package org.drplanner.workbook.read;

import java.util.Set;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.schema.Axis;
import org.drplanner.workbook.schema.Matrix;

/** A matrix that has been located, before its names are matched to the finished lists. */
record MatrixTable(
    Matrix matrix, Grid grid, MatrixLayout layout, MatrixSide rows, MatrixSide columns) {

  static MatrixTable of(Matrix matrix, Grid grid, MatrixLayout layout) {
    Axis down = layout.transposed() ? matrix.columns() : matrix.rows();
    Axis across = layout.transposed() ? matrix.rows() : matrix.columns();
    return new MatrixTable(
        matrix,
        grid,
        layout,
        new MatrixSide(grid, down, true, layout),
        new MatrixSide(grid, across, false, layout));
  }

  /** Whether it holds figures for this name that are not just totals. */
  boolean uses(Axis axis, String name) {
    return (rows.axis() == axis && rows.uses(name, columns))
        || (columns.axis() == axis && columns.uses(name, rows));
  }

  /** Adds the target resources, which no list names: every label but totals and remarks. */
  void addTargets(NameIndex targets, Set<String> ownHeaders) {
    MatrixSide side = rows.axis() == Axis.TARGETS ? rows : columns;
    MatrixSide other = side.isRows() ? columns : rows;
    for (Cell label : side.labels()) {
      String name = Names.of(label);
      int position = side.position(label);
      boolean unmarked = side.cells(position, other).stream().noneMatch(Asides::isData);
      boolean remarks =
          Asides.isOwnHeader(name)
              || Asides.isNote(name)
              || (side.isRows() && grid.row(position - 1).isEmpty())
              || Asides.isSentence(name)
              || side.cells(position, other).stream()
                  .anyMatch(cell -> Words.answer(cell) == Words.Answer.UNCLEAR);
      boolean aside =
          !side.isInBody(position)
              || ownHeaders.contains(Names.key(Heading.of(name).stem()))
              || (unmarked && remarks)
              || (Asides.isTotalWord(name) && !side.uses(name, other))
              || (Asides.mayBeTotal(name) && side.holdsSums(position, other));
      if (!aside
          && (label.isText() || label.isNumber())
          && targets.find(name) == NameIndex.UNKNOWN) {
        targets.add(name);
      }
    }
  }
}
