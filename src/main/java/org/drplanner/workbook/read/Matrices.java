package org.drplanner.workbook.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drplanner.model.SparseRow;
import org.drplanner.workbook.schema.Axis;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;
import org.jspecify.annotations.Nullable;

/** The values of all the matrices. One that is absent, or cannot be read, holds only zeros. */
final class Matrices {
  private final Tables tables;
  private final Context context;
  private final Map<Matrix, MatrixValues> values = new EnumMap<>(Matrix.class);
  private final NameIndex targets =
      new NameIndex(
          "is not a target resource in the header of " + InputSheet.FUNCTION_TARGET.title(),
          NameIndex.ADD_RENAME_OR_REMOVE);

  /** One object for each index, shared by all the lists of marks. */
  private final Integer[] boxes = new Integer[Format.MAX_ITEMS];

  Matrices(Tables tables, boolean valuesGiven, Context context) {
    this.tables = tables;
    this.context = context;
    findTargets();
    for (Matrix matrix : Matrix.in(Format.PAPER)) {
      MatrixTable table = tables.matrix(matrix);
      if (table != null) {
        read(table, valuesGiven);
      }
    }
  }

  private void findTargets() {
    MatrixTable functions = tables.matrix(Matrix.A1);
    MatrixTable disasters = tables.matrix(Matrix.A2);
    if (functions != null) {
      functions.addTargets(targets, tables.listHeaders(Matrix.A1));
    }
    if (targets.size() == 0 && disasters != null) {
      disasters.addTargets(targets, tables.listHeaders(Matrix.A2));
    }
  }

  private void read(MatrixTable table, boolean valuesGiven) {
    NameIndex down = names(table.rows().axis());
    NameIndex across = names(table.columns().axis());
    Matrix matrix = table.matrix();
    if (down != null && across != null) {
      values.put(
          matrix, new MatrixReader(table, down, across, context).read(tables.listHeaders(matrix)));
    } else if (valuesGiven && !table.rows().labels().isEmpty()) {
      (down == null ? table.rows() : table.columns())
          .axis()
          .list()
          .filter(
              list -> list.need(Format.PAPER) != InputSheet.Need.ALWAYS && !tables.isFilled(list))
          .ifPresent(
              list ->
                  context
                      .diagnostics()
                      .warn(
                          table.grid().name(),
                          "This matrix is not read, as there is no %s list. Add that sheet to use"
                              + " it.",
                          list.title()));
    }
  }

  private @Nullable NameIndex names(Axis axis) {
    return switch (axis) {
      case TARGETS -> targets;
      case YEARS -> Tables.years();
      default -> tables.names(axis.list().orElseThrow());
    };
  }

  @Nullable MatrixValues get(Matrix matrix) {
    return values.get(matrix);
  }

  boolean hasValues(Matrix matrix) {
    MatrixValues read = values.get(matrix);
    return read != null && !read.isEmpty();
  }

  SparseRow row(Matrix matrix, int owner) {
    MatrixValues read = values.get(matrix);
    return read == null ? SparseRow.EMPTY : read.cells().get(owner);
  }

  List<Integer> marked(Matrix matrix, int owner) {
    SparseRow row = row(matrix, owner);
    return IntStream.range(0, row.size()).map(row::index).mapToObj(this::box).toList();
  }

  private Integer box(int index) {
    if (index >= boxes.length) {
      return index;
    }
    if (boxes[index] == null) {
      boxes[index] = index;
    }
    return boxes[index];
  }

  List<String> targets() {
    return hasValues(Matrix.A1) || hasValues(Matrix.A2) ? targets.names() : List.of();
  }

  /** The last year in which any subplan has a running cost. */
  int years() {
    MatrixValues read = values.get(Matrix.F);
    return read == null
        ? 0
        : read.cells().stream()
            .filter(row -> row.size() > 0)
            .mapToInt(row -> row.index(row.size() - 1) + 1)
            .max()
            .orElse(0);
  }

  void addPlaces(Map<InputSheet, TablePlace> places) {
    values.forEach((matrix, read) -> places.put(matrix.sheet(), read.place()));
  }
}
