package org.drplanner.workbook.read.problem;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drplanner.model.Criterion;
import org.drplanner.model.Settings;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.Acceptance;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.InputAccount;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.input.FieldReader;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.ListTable.Item;
import org.drplanner.workbook.read.input.Quantities;
import org.drplanner.workbook.read.input.WritingHabits;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.FigureColumn;
import org.drplanner.workbook.read.table.Lines;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.OtherSense;
import org.drplanner.workbook.read.text.Quantity;
import org.drplanner.workbook.schema.Choices;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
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
  private final Map<Setting, String> inForce = new EnumMap<>(Setting.class);
  private final Map<Setting, Item> rows = new EnumMap<>(Setting.class);
  private final List<Acceptance> acceptances = new ArrayList<>();

  private SettingsReader(ListTable table, int valueColumn, Context context) {
    this.table = table;
    this.valueColumn = valueColumn;
    this.context = context;
    grid = table.grid();
    diagnostics = context.diagnostics();
  }

  private SettingsReader findRows() {
    table.findItems(label -> Usage.itemIf(label.row() > table.header().row()));
    List<Setting> known = Setting.in(context.version());
    List<Item> others = new ArrayList<>();
    for (Item item : table.items()) {
      Optional<Setting> setting = named(item.name(), known);
      if (setting.isPresent()) {
        claim(setting.get(), item);
      } else if (!readAcceptance(item)) {
        others.add(item);
      }
    }
    // Every row counts as an item here, but one with nothing beside its name is a remark.
    Set<Integer> remarks =
        others.stream()
            .map(Item::row)
            .filter(row -> grid.row(row).size() == 1)
            .collect(Collectors.toSet());
    table.useFigures(
        known.stream().filter(setting -> setting.type().isNumber()).map(this::figure).toList(),
        row -> table.table().rows().kind(row) == Lines.Kind.ITEM && !remarks.contains(row));
    new StraySettings(table, valueColumn, rows.keySet(), context).check(others);
    return this;
  }

  private boolean readAcceptance(Item item) {
    Cell value = grid.cell(item.row(), valueColumn);
    List<String> codes =
        value != null && Heading.of(item.name()).stem().matches("accept(?:ed)?")
            ? Acceptance.codesIn(value.text())
            : List.of();
    if (value == null || codes.isEmpty()) {
      return false;
    }
    List<Cell> beside =
        grid.row(item.row()).stream().filter(cell -> cell.column() > valueColumn).toList();
    beside.forEach(cell -> context.alsoRead().add(CellRef.of(cell)));
    String reason =
        beside.stream()
            .map(cell -> cell.isDate() ? cell.text() : Names.of(cell))
            .collect(Collectors.joining(", "));
    codes.forEach(
        code -> acceptances.add(new Acceptance(code, CellRef.of(value), reason, List.of())));
    // Its reason may quote the very words that it accepts.
    table.table().rows().mark(item.row(), Lines.Kind.SKIPPED);
    return true;
  }

  /** The same rows, as a scenario has them. */
  SettingsReader in(Tables tables, Context scenario) {
    SettingsReader again =
        new SettingsReader(
            Objects.requireNonNull(tables.list(InputSheet.SETTINGS)), valueColumn, scenario);
    again.rows.putAll(rows);
    return again;
  }

  /**
   * Null if the sheet or its headers are missing, or it is far too long. Each has its own error.
   */
  static @Nullable SettingsReader of(Tables tables, Context context) {
    ListTable table = tables.list(InputSheet.SETTINGS);
    Cell values = table == null ? null : table.header().cell(Column.SETTING_VALUE);
    return table == null || values == null || tables.isFarOverLimit(InputSheet.SETTINGS)
        ? null
        : new SettingsReader(table, values.column(), context).findRows();
  }

  /**
   * What must be known before anything else is read.
   *
   * @param version the format that is stated, as far as this program can follow it
   */
  record Preamble(int version, List<Acceptance> acceptances) {}

  static Preamble preamble(@Nullable Grid settings, int newest) {
    Context scratch =
        Context.of(Format.PAPER, new Diagnostics(List.of(), false, List.of()), new WritingHabits());
    SettingsReader reader =
        settings == null
            ? null
            : of(new Tables(Map.of(InputSheet.SETTINGS, settings), scratch), scratch);
    if (reader == null) {
      return new Preamble(Format.PAPER, List.of());
    }
    BigDecimal version = reader.number(Setting.FORMAT_VERSION);
    return new Preamble(
        version == null ? Format.VERSION : Format.nearest(version, newest), reader.acceptances);
  }

  static Optional<Setting> named(Cell cell, List<Setting> among) {
    Heading heading = Heading.of(cell);
    return among.stream()
        .filter(setting -> heading.unitOf(Quantities.of(setting)).isPresent())
        .findFirst();
  }

  private void claim(Setting setting, Item item) {
    Item earlier = rows.putIfAbsent(setting, item);
    if (earlier != null) {
      diagnostics.error(
          item.name(),
          "%s is a duplicate of the setting in row %d. Delete or rename one of them.",
          Names.quoted(item.name()),
          earlier.row() + 1);
    }
  }

  /** Says so if the workbook is of a later format than this program's. */
  @Nullable Diagnostic newerFormat(int newest) {
    BigDecimal version = FieldReader.orZero(number(Setting.FORMAT_VERSION));
    CellRef place = place(Setting.FORMAT_VERSION);
    if (place == null || version.compareTo(BigDecimal.valueOf(newest)) <= 0) {
      return null;
    }
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        place.sheet(),
        place.cell(),
        "The workbook is in format version %s, which is newer than this program's (%s). It was left untouched. Get a newer version of DRP Planner."
            .formatted(version.toPlainString(), newest));
  }

  Settings read() {
    BigDecimal seconds = FieldReader.orZero(number(Setting.TIME_LIMIT)).min(LONGEST_SECONDS);
    Settings settings =
        Settings.of(number(Setting.BUDGET), FieldReader.orZero(number(Setting.RELIABILITY_FLOOR)))
            .toBuilder()
            .weightValueByReliability(isYes(Setting.WEIGHT_VALUE_BY_RELIABILITY))
            .enforceRecoveryTimes(isYes(Setting.ENFORCE_RECOVERY_TIMES))
            .discountRate(FieldReader.orZero(number(Setting.DISCOUNT_RATE)))
            .yearlyBudget(number(Setting.YEARLY_BUDGET))
            .tradeOffCover(choice(Setting.TRADE_OFF_COVER, Choices.TRADE_OFF_COVER))
            .timeLimit(Duration.ofNanos(seconds.movePointRight(9).longValue()))
            .allowOverlap(isYes(Setting.ALLOW_OVERLAP))
            .lossesAreMoney(isYes(Setting.LOSSES_ARE_MONEY))
            .years(years())
            .goal(choice(Setting.GOAL, Choices.GOAL))
            .capitalBudget(number(Setting.CAPITAL_BUDGET))
            .estimateError(FieldReader.orZero(number(Setting.ESTIMATE_ERROR)))
            .build();
    checkBudget(settings);
    if (settings.goal().first() == Criterion.NET_BENEFIT && !settings.lossesAreMoney()) {
      error(
          Setting.GOAL,
          "Best return sets savings against costs, so it needs Losses are money. Set that to Yes, or pick another Goal.");
    }
    return settings;
  }

  private void checkBudget(Settings settings) {
    if (!context.isLayered()) {
      if (!rows.containsKey(Setting.BUDGET)) {
        error(
            Setting.BUDGET,
            "There is no Budget. Add a row with Budget under Setting and the amount under Value.");
      }
    } else if (settings.goal().first() == Criterion.VALUE
        && Stream.of(Setting.BUDGET, Setting.CAPITAL_BUDGET, Setting.YEARLY_BUDGET)
            .noneMatch(this::isGiven)) {
      error(
          Setting.BUDGET,
          "There is no Budget. Give one, or a Capital budget or a Yearly budget, or pick another Goal.");
    }
  }

  private int years() {
    BigDecimal years = number(Setting.YEARS);
    if (years == null) {
      return 1;
    } else if (years.signum() == 0
        || years.compareTo(BigDecimal.valueOf(Format.MAX_YEARS_OF_BENEFIT)) > 0) {
      error(
          Setting.YEARS,
          "Years is %s. Write a whole number from 1 to %d.",
          years.toPlainString(),
          Format.MAX_YEARS_OF_BENEFIT);
      return 1;
    }
    return years.intValue();
  }

  /** At the setting's cell, or on the sheet if it has no row. */
  void error(Setting setting, String format, Object... arguments) {
    CellRef place = place(setting);
    if (place == null) {
      diagnostics.error(grid.name(), format, arguments);
    } else {
      diagnostics.error(place, format, arguments);
    }
  }

  void warn(Setting setting, String message) {
    Optional.ofNullable(place(setting))
        .ifPresentOrElse(
            place -> diagnostics.warn(place, "%s", message),
            () -> diagnostics.warn(grid.name(), "%s", message));
  }

  private @Nullable BigDecimal number(Setting setting) {
    Item item = rows.get(setting);
    Cell value = value(setting);
    List<StatedUnit> stated = item == null || value == null ? List.of() : unitsFor(item, setting);
    BigDecimal number =
        item == null && value == null
            ? FieldReader.defaultNumber(setting)
            : new FieldReader(setting, context)
                .number(value, () -> Objects.requireNonNull(place(setting)), stated);
    inForce.put(setting, shown(setting, number));
    return number;
  }

  private FigureColumn figure(Setting setting) {
    return new FigureColumn(valueColumn, Quantities.of(setting));
  }

  /** Its name is its header. What stands over the whole column can only be about the budgets. */
  private List<StatedUnit> unitsFor(Item item, Setting setting) {
    Quantity quantity = Quantities.of(setting);
    List<StatedUnit> beside = table.units().inRow(item.row(), figure(setting));
    List<StatedUnit> inName =
        StatedUnit.inLabel(
            item.name(), Heading.of(item.name()).unitOf(quantity).orElse(""), quantity);
    List<StatedUnit> stated = new ArrayList<>(StatedUnit.both(beside, inName));
    if (quantity.dimension().isCost()) {
      stated.addAll(table.unitsOver(Column.SETTING_VALUE, quantity));
      // A comment in its row can only be about it, though it may point to the Yearly budget.
      grid.row(item.row()).stream()
          .filter(cell -> beside.isEmpty() && cell.column() > valueColumn)
          .forEach(
              cell ->
                  context
                      .unknownWords()
                      .noticeNote(
                          setting,
                          cell,
                          OtherSense.in(
                              Names.fold(cell.text()).replace("yearly budget", ""),
                              quantity,
                              true)));
    }
    return stated;
  }

  private boolean isYes(Setting setting) {
    boolean yes = new FieldReader(setting, context).isYes(value(setting));
    inForce.put(setting, yes ? "Yes" : "No");
    return yes;
  }

  private <T> T choice(Setting setting, Choices<T> among) {
    T choice =
        new FieldReader(setting, context)
            .choice(value(setting), among)
            .or(() -> among.named(setting.defaultText()))
            .orElseThrow();
    inForce.put(setting, among.wordFor(choice));
    return choice;
  }

  private static String shown(Setting setting, @Nullable BigDecimal number) {
    return number == null
        ? "none"
        : Names.shown(number, Quantities.of(setting).dimension().isShare());
  }

  private boolean isDefault(Setting setting) {
    String usual =
        setting.type().isNumber()
            ? shown(setting, FieldReader.defaultNumber(setting))
            : setting.defaultText();
    return usual.equals(inForce.get(setting));
  }

  /** Each setting as it has been read. */
  List<InputAccount.SettingInForce> inForce() {
    return Setting.in(context.version()).stream()
        .map(
            setting ->
                new InputAccount.SettingInForce(
                    setting.title(),
                    inForce.getOrDefault(setting, ""),
                    isDefault(setting),
                    place(setting)))
        .toList();
  }

  boolean isGiven(Setting setting) {
    return new FieldReader(setting, context).isGiven(value(setting));
  }

  /** The setting's cell. If that is blank, a figure typed beside it is surely meant for it. */
  @Nullable Cell value(Setting setting) {
    Item item = rows.get(setting);
    Cell replacement = context.replacement(InputSheet.SETTINGS, setting.title(), "");
    if (replacement != null || item == null) {
      return replacement;
    }
    Cell value = grid.cell(item.row(), valueColumn);
    Cell beside = grid.cell(item.row(), valueColumn + 1);
    if (value == null
        && beside != null
        && Annotations.isData(beside)
        && grid.cell(table.header().row(), beside.column()) == null) {
      diagnostics.error(
          beside,
          "%s is beside the Value column, where it is not read. Move it one cell to the left.",
          Names.quoted(beside));
    }
    return value;
  }

  /** The Value cell of a setting that has a row, or the cell that a scenario puts in its place. */
  @Nullable CellRef place(Setting setting) {
    Item item = rows.get(setting);
    Cell replacement = context.replacement(InputSheet.SETTINGS, setting.title(), "");
    if (replacement != null) {
      return CellRef.of(replacement);
    }
    return item == null ? null : table.place(item, Column.SETTING_VALUE);
  }
}
