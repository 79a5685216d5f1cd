package org.drplanner.workbook.read;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.drplanner.model.Settings;
import org.drplanner.model.Settings.TradeOffCover;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.ListRows.Item;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.Setting;
import org.jspecify.annotations.Nullable;

/** Reads the Settings sheet. */
final class SettingsReader {
  /** Longer than anyone waits, and short enough to count in nanoseconds. */
  private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000_000);

  private final ListTable table;
  private final Grid grid;
  private final int valueColumn;
  private final Context context;
  private final Diagnostics diagnostics;
  private final Map<Setting, Item> rows = new EnumMap<>(Setting.class);

  SettingsReader(ListTable table, int valueColumn, Context context) {
    this.table = table;
    this.valueColumn = valueColumn;
    this.context = context;
    grid = table.grid();
    diagnostics = context.diagnostics();
    table.findItems(item -> item.row() > table.header().row());
    table.items().forEach(item -> named(item.name()).ifPresent(setting -> claim(setting, item)));
    table.items().stream().filter(item -> named(item.name()).isEmpty()).forEach(this::checkUnknown);
    checkOutsideTable();
  }

  private static Optional<Setting> named(Cell cell) {
    Heading heading = Heading.of(cell);
    return Setting.in(Format.PAPER).stream()
        .filter(setting -> heading.is(setting.title()))
        .findFirst();
  }

  private void claim(Setting setting, Item item) {
    Item earlier = rows.putIfAbsent(setting, item);
    if (earlier != null) {
      diagnostics.error(
          grid,
          item.name(),
          "%s is a duplicate of the setting in row %d. Delete or rename one of them.",
          Names.quoted(item.name()),
          earlier.row() + 1);
    }
  }

  private void checkUnknown(Item item) {
    String name = Heading.of(item.name()).stem();
    Cell value = grid.cell(item.row(), valueColumn);
    List<Setting> absent =
        Setting.in(Format.PAPER).stream().filter(s -> !rows.containsKey(s)).toList();
    Optional<String> meant =
        Stream.concat(
                Setting.in(Format.PAPER).stream()
                    .filter(
                        setting ->
                            Spelling.isSlip(name, setting.title())
                                && (value != null || absent.contains(setting))),
                absent.stream().filter(setting -> value != null && isMostOf(name, setting)))
            .map(Setting::title)
            .findFirst();
    if (meant.isPresent()) {
      diagnostics.error(
          grid,
          item.name(),
          "%s is not a setting.%s",
          Names.quoted(item.name()),
          Spelling.didYouMean(meant));
    } else if (value != null && Asides.isData(value) && !Asides.isTotalWord(name)) {
      diagnostics.warn(
          grid,
          item.name(),
          "%s is not a setting, so it has no part in the plan.%s",
          Names.quoted(item.name()),
          Spelling.didYouMean(
              Spelling.closest(name, absent.stream().map(Setting::title).toList())));
    }
  }

  private static boolean isMostOf(String name, Setting setting) {
    return Spelling.sharedWords(name, setting.title())
        >= Math.min(2, Spelling.words(setting.title()).size());
  }

  /** A setting above the header, or in a second table beside the first, would go unread. */
  private void checkOutsideTable() {
    for (int row : grid.filledRows()) {
      for (Cell cell : grid.row(row)) {
        Cell next = grid.cell(row, cell.column() + 1);
        if (cell.isText() && next != null && Asides.isData(next)) {
          named(cell)
              .filter(setting -> !rows.containsKey(setting))
              .ifPresent(
                  setting ->
                      diagnostics.error(
                          grid,
                          cell,
                          "%s is outside the table of settings. Move it under the headers in row"
                              + " %d.",
                          setting.title(),
                          table.header().row() + 1));
        }
      }
    }
  }

  /** Says so if the workbook is of a later format than this program's. */
  @Nullable Diagnostic newerFormat() {
    BigDecimal version = FieldReader.orZero(number(Setting.FORMAT_VERSION));
    CellRef place = place(Setting.FORMAT_VERSION);
    if (place == null || version.compareTo(BigDecimal.valueOf(Format.PAPER)) <= 0) {
      return null;
    }
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        place.sheet(),
        place.cell(),
        "The workbook is in format version "
            + version.toPlainString()
            + ", which is newer than this program's ("
            + Format.PAPER
            + "). It was left untouched. Get a newer version of DRP Planner.");
  }

  Settings read() {
    if (!rows.containsKey(Setting.BUDGET)) {
      diagnostics.error(
          grid.name(),
          "There is no Budget. Add a row with Budget under Setting and the amount under Value.");
    }
    BigDecimal seconds = FieldReader.orZero(number(Setting.TIME_LIMIT)).min(LONGEST_SECONDS);
    return new Settings(
        FieldReader.orZero(number(Setting.BUDGET)),
        FieldReader.orZero(number(Setting.RELIABILITY_FLOOR)),
        isYes(Setting.WEIGHT_VALUE_BY_RELIABILITY),
        isYes(Setting.ENFORCE_RECOVERY_TIMES),
        FieldReader.orZero(number(Setting.DISCOUNT_RATE)),
        number(Setting.YEARLY_BUDGET),
        tradeOffCover(),
        Duration.ofNanos(seconds.movePointRight(9).longValue()));
  }

  private TradeOffCover tradeOffCover() {
    Item item = rows.get(Setting.TRADE_OFF_COVER);
    int choice =
        item == null
            ? ChoiceReader.NONE
            : reader(Setting.TRADE_OFF_COVER, item).choice(value(item));
    return switch (choice) {
      case 1 -> TradeOffCover.MUST_COVER_EFFECTS;
      case 2 -> TradeOffCover.ALL_EFFECTS;
      default -> TradeOffCover.RECOMMENDED_EFFECTS;
    };
  }

  private @Nullable BigDecimal number(Setting setting) {
    Item item = rows.get(setting);
    return item == null
        ? FieldReader.defaultNumber(setting)
        : reader(setting, item).number(value(item), item.row(), valueColumn);
  }

  private boolean isYes(Setting setting) {
    Item item = rows.get(setting);
    return item != null && reader(setting, item).isYes(value(item));
  }

  /** The setting's cell. If that is blank, a figure typed beside it is surely meant for it. */
  private @Nullable Cell value(Item item) {
    Cell value = grid.cell(item.row(), valueColumn);
    Cell beside = grid.cell(item.row(), valueColumn + 1);
    if (value == null
        && beside != null
        && Asides.isData(beside)
        && grid.cell(table.header().row(), beside.column()) == null) {
      diagnostics.error(
          grid,
          beside,
          "%s is beside the Value column, where it is not read. Move it one cell to the left.",
          Names.quoted(beside));
    }
    return value;
  }

  private FieldReader reader(Setting setting, Item item) {
    return new FieldReader(setting, grid, item.name(), withUnit(item), context);
  }

  /** A setting's name, with its unit from a column of units if there is one. */
  private String withUnit(Item item) {
    return Names.of(item.name())
        + table.header().own().stream()
            .filter(header -> Spelling.isSlip(Names.of(header), "Unit"))
            .map(header -> grid.cell(item.row(), header.column()))
            .filter(Objects::nonNull)
            .map(Heading::asUnit)
            .findFirst()
            .orElse("");
  }

  /** The Value cell of a setting that has a row. */
  @Nullable CellRef place(Setting setting) {
    Item item = rows.get(setting);
    return item == null ? null : table.place(item, Column.SETTING_VALUE);
  }
}
