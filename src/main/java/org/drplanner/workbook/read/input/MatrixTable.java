package org.drplanner.workbook.read.input;

import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.Totals;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Axis;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;

/** A matrix that has been located, before its names are matched to the finished lists. */
public record MatrixTable(
    Matrix matrix, Grid grid, MatrixLayout layout, MatrixSide rows, MatrixSide columns) {

  public static MatrixTable of(Matrix matrix, Grid grid, MatrixLayout layout, WordScales scales) {
    WordScales.Scale scale = scales.of(matrix.sheet().title());
    Axis down = layout.transposed() ? matrix.columns() : matrix.rows();
    Axis across = layout.transposed() ? matrix.rows() : matrix.columns();
    return new MatrixTable(
        matrix,
        grid,
        layout,
        new MatrixSide(grid, down, true, layout, scale),
        new MatrixSide(grid, across, false, layout, scale));
  }

  /** Whether it has a row or a column for a name on a list. */
  public boolean names(InputSheet list, String name) {
    return Stream.of(rows, columns)
        .anyMatch(side -> side.axis().list().orElse(null) == list && side.labelled(name) != null);
  }

  /** What it makes of a name on a list. */
  public Usage usage(InputSheet list, String name) {
    if (rows.axis().list().orElse(null) == list) {
      return rows.usage(name, columns);
    }
    return columns.axis().list().orElse(null) == list ? columns.usage(name, rows) : Usage.NOWHERE;
  }

  public boolean hasFigures() {
    return rows.labels().stream()
        .anyMatch(label -> rows.cells(label.row(), columns).stream().anyMatch(rows::isData));
  }

  /** Adds the target resources, which no list names: every label but totals and remarks. */
  public void addTargets(NameIndex targets, Set<String> ownHeaders) {
    MatrixSide side = rows.axis() == Axis.TARGETS ? rows : columns;
    MatrixSide other = side.isRows() ? columns : rows;
    for (Cell label : side.labels()) {
      String name = Names.of(label);
      int position = side.position(label);
      boolean unmarked = side.cells(position, other).stream().noneMatch(Annotations::isData);
      boolean remarks =
          Annotations.isOwnHeader(name)
              || Annotations.isNote(name)
              || (side.isRows() && grid.row(position - 1).isEmpty())
              || Annotations.isSentence(name)
              || side.cells(position, other).stream()
                  .anyMatch(cell -> Words.answer(cell) == Words.Answer.UNCLEAR);
      boolean aside =
          !side.isInBody(position)
              || ownHeaders.contains(Names.key(Heading.of(name).stem()))
              || (unmarked && remarks)
              || (Totals.isTotalWord(name) && side.usage(name, other) != Usage.AS_AN_ITEM)
              || (Totals.mayBeTotal(name) && side.holdsSums(position, other))
              || side.sumsByFormulas(position, other);
      if (!aside
          && (label.isText() || label.isNumber())
          && targets.find(name) == NameIndex.UNKNOWN) {
        targets.add(name);
      }
    }
  }
}
