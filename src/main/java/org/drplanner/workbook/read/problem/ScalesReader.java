package org.drplanner.workbook.read.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.ValueType;
import org.jspecify.annotations.Nullable;

/** Reads the Scales sheet. Each number is read later, as the column that uses it reads its own. */
record ScalesReader(ListTable table, Context context) {
  void read() {
    Map<String, String> titles = titlesByName();
    for (Item item : table.items()) {
      String name = Names.of(item.name());
      String title = titles.get(Names.key(Heading.of(name).stem()));
      if (title != null) {
        add(title, item);
      } else if (!Heading.of(name).isMarkedUnused()) {
        context
            .diagnostics()
            .error(
                item.name(),
                "%s is not a column of figures or a matrix.%s Name one, or write %s after this name.",
                Names.quoted(name),
                Spelling.didYouMean(Spelling.closest(name, titles.values())),
                Heading.UNUSED_MARK);
      }
    }
  }

  private Map<String, String> titlesByName() {
    Map<String, String> titles = new LinkedHashMap<>();
    for (Column column : Column.values()) {
      if (column.type().isNumber() && column.sheet() != InputSheet.SCALES) {
        titles.put(Names.key(column.title()), column.title());
      }
    }
    for (Matrix matrix : Matrix.values()) {
      String title = matrix.sheet().title();
      if (matrix.type(context.version()) != ValueType.MARK) {
        Stream.of(title, matrix.name(), "Matrix " + matrix.name())
            .forEach(name -> titles.put(Names.key(name), title));
      }
    }
    return titles;
  }

  private void add(String title, Item item) {
    Cell word = filled(item, Column.SCALE_WORD);
    Cell number = filled(item, Column.SCALE_NUMBER);
    Cell earlier =
        word == null || number == null ? null : context.scales().add(title, word, number);
    if (word != null && earlier != null) {
      context
          .diagnostics()
          .error(
              CellRef.of(word),
              "%s is a duplicate: row %d already gives it a number under %s. Delete one of them.",
              Names.quoted(word),
              earlier.row() + 1,
              title);
    }
  }

  private @Nullable Cell filled(Item item, Column column) {
    Cell found = table.cell(item, column);
    if (found != null && !Words.isDash(found)) {
      return context.diagnostics().checkHasValue(found) ? found : null;
    }
    if (table.has(column)) {
      context
          .diagnostics()
          .error(
              table.place(item, column),
              "%s is blank. Fill it in, or clear the row.",
              column.title());
    }
    return null;
  }
}
