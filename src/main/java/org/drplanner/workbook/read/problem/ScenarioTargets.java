package org.drplanner.workbook.read.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.input.InputCell;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.ListTable.Item;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Axis;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.Setting;
import org.jspecify.annotations.Nullable;

/** Finds the input that a row of the Scenarios sheet names. */
record ScenarioTargets(ListTable table, Inputs base) {
  /**
   * An input that is there to be replaced.
   *
   * @param words as in "Likelihood of Flood"
   * @param before its own cell, if that is filled
   */
  record Target(InputCell input, String words, @Nullable Cell before) {}

  /** Null after a fault, which it reports. */
  @Nullable Target find(Item row) {
    List<InputSheet> sheets =
        InputSheet.in(base.context().version()).stream()
            .filter(sheet -> sheet != InputSheet.SCALES && sheet != InputSheet.SCENARIOS)
            .toList();
    InputSheet sheet =
        sheets.stream()
            .filter(
                each ->
                    each.matrix()
                        .filter(matrix -> Names.key(matrix.name()).equals(Names.key(row.name())))
                        .isPresent())
            .findFirst()
            .orElseGet(
                () ->
                    pick(
                        row,
                        Column.SCENARIO_SHEET,
                        sheets,
                        InputSheet::title,
                        "is not a sheet that a scenario can change"));
    if (sheet == null) {
      return null;
    } else if (sheet == InputSheet.SETTINGS) {
      return setting(row);
    }
    return sheet.matrix().isPresent() ? inMatrix(row, sheet.matrix().get()) : onList(row, sheet);
  }

  private @Nullable Target setting(Item row) {
    List<Setting> settings =
        Stream.of(Setting.values()).filter(each -> each != Setting.FORMAT_VERSION).toList();
    Setting setting =
        pick(
            row,
            Column.SCENARIO_ITEM,
            settings,
            Setting::title,
            "is not a setting that a scenario can change");
    Cell column = text(row, Column.SCENARIO_COLUMN);
    if (column != null && !Names.key(column).equals(Names.key(Column.SETTING_VALUE.title()))) {
      base.diagnostics()
          .error(
              column, "A setting has no column %s. Leave this cell blank.", Names.quoted(column));
    }
    SettingsReader reader = base.settings();
    if (setting == null || reader == null) {
      return null;
    }
    Cell before = reader.value(setting);
    return new Target(
        new InputCell(InputSheet.SETTINGS, setting.title(), ""),
        setting.title(),
        before == null ? null : before);
  }

  private @Nullable Target onList(Item row, InputSheet sheet) {
    ListTable list = base.tables().list(sheet);
    List<Item> items = list == null ? List.of() : list.items();
    Item item =
        pick(
            row,
            Column.SCENARIO_ITEM,
            items,
            each -> Names.of(each.name()),
            "is not on the " + sheet.title() + " sheet");
    if (list == null || item == null) {
      return null;
    }
    String name = Names.of(item.name());
    if (!ListTable.namesItems(sheet)
        && items.stream().filter(each -> Names.key(each.name()).equals(Names.key(name))).count()
            > 1) {
      base.diagnostics()
          .error(
              table.place(row, Column.SCENARIO_ITEM),
              "%s has several rows on the %s sheet, so a scenario cannot name one. Change the vendor's Capacity instead.",
              Names.quoted(name),
              sheet.title());
      return null;
    }
    Map<String, Optional<Cell>> labels = new LinkedHashMap<>();
    if (sheet == InputSheet.EXCLUSIONS) {
      list.header().ours().stream()
          .filter(label -> label.column() != item.name().column())
          .forEach(label -> labels.put(Names.of(label), Optional.of(label)));
    } else {
      list.header().columns().stream()
          .skip(1)
          .forEach(
              column ->
                  labels.put(column.title(), Optional.ofNullable(list.header().cell(column))));
    }
    String title =
        pick(
            row,
            Column.SCENARIO_COLUMN,
            List.copyOf(labels.keySet()),
            Function.identity(),
            "is not a column of " + sheet.title() + " that a scenario can change");
    return title == null
        ? null
        : new Target(
            new InputCell(sheet, name, title),
            title + " of " + name,
            labels
                .getOrDefault(title, Optional.empty())
                .map(label -> list.grid().cell(item.row(), label.column()))
                .orElse(null));
  }

  private @Nullable Target inMatrix(Item row, Matrix matrix) {
    Cell item = text(row, Column.SCENARIO_ITEM);
    NameIndex rows = base.matrices().names(matrix.rows());
    NameIndex columns = base.matrices().names(matrix.columns());
    // The matrix may lie on its side, and the planner names its rows as they lie.
    boolean turned =
        item != null
            && rows != null
            && columns != null
            && rows.findLabel(item) == NameIndex.UNKNOWN
            && columns.findLabel(item) != NameIndex.UNKNOWN;
    String down =
        pick(row, turned ? Column.SCENARIO_COLUMN : Column.SCENARIO_ITEM, rows, matrix.rows());
    String across =
        pick(
            row, turned ? Column.SCENARIO_ITEM : Column.SCENARIO_COLUMN, columns, matrix.columns());
    if (down == null || across == null) {
      return null;
    }
    InputCell input = new InputCell(matrix.sheet(), down, across);
    return new Target(
        input,
        down + " and " + across + " in " + matrix.sheet().title(),
        base.matrices().cell(matrix, input));
  }

  private @Nullable String pick(Item row, Column column, @Nullable NameIndex names, Axis axis) {
    return pick(
        row,
        column,
        names == null ? List.of() : names.names(),
        Function.identity(),
        "is not among the " + axis.noun() + "s");
  }

  /** The one of some things that the row names in a column; null after a fault. */
  private <T> @Nullable T pick(
      Item row, Column column, List<T> among, Function<T, String> name, String complaint) {
    Cell cell = text(row, column);
    if (cell == null) {
      base.diagnostics()
          .error(
              table.place(row, column),
              "%s is blank. Name the input that this row changes, or clear the row.",
              column.title());
      return null;
    }
    NameIndex names = new NameIndex(complaint, "Spell it as that sheet does, or clear the row.");
    among.forEach(each -> names.add(name.apply(each)));
    int index = names.find(Names.of(cell));
    // A header may be copied with its unit, which then holds for the scenario's figures too.
    index =
        index == NameIndex.UNKNOWN && cell.isText() && isCopiedHeader(cell)
            ? names.findLabel(cell)
            : index;
    if (index == NameIndex.UNKNOWN && base.diagnostics().checkHasValue(cell)) {
      names.resolve(Names.of(cell), cell, base.diagnostics());
    }
    return index == NameIndex.UNKNOWN ? null : among.get(index);
  }

  private boolean isCopiedHeader(Cell cell) {
    return base.tables().lists().stream()
        .flatMap(
            list ->
                list.sheet() == InputSheet.SETTINGS
                    ? list.items().stream().map(Item::name)
                    : list.header().ours().stream())
        .anyMatch(header -> Names.key(header).equals(Names.key(cell)));
  }

  private @Nullable Cell text(Item row, Column column) {
    Cell found = table.cell(row, column);
    return found == null || Words.isNoName(found) ? null : found;
  }
}
