package org.drplanner.workbook.read.input;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.FormatCode;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.input.WordScales.Meaning;
import org.drplanner.workbook.read.input.WritingHabits.Habit;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.CurrencySign;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.FigureText;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.TimeUnit;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.ValueType;

/**
 * Reads the numbers of one column, setting or matrix into the model's unit. A figure's unit is the
 * one in its own text or number format, and otherwise the nearest that another cell states.
 */
public final class NumberReader {
  /** Stands for a cell whose fault has been reported. */
  static final double FAULTY = Double.NaN;

  private static final Set<Object> RATED =
      Set.of(
          Column.IMPORTANCE,
          Column.IMPACT,
          Column.IMPACT_HIGH,
          Column.LIKELIHOOD,
          Column.EFFECT_LIKELIHOOD,
          Column.IMPLEMENTATION_COST,
          Column.YEARLY_COST);
  private static final int MILLIS_A_DAY = 86_400_000;

  private final ExpectedValue expected;
  private final Dimension dimension;
  private final Context context;
  private final NumberChecks checks;
  private final WordScales.Scale scale;
  private final boolean mayBeScores;
  private final Map<Meaning, List<StatedUnit>> unitsOnScales = new HashMap<>();
  private final Map<String, Unit> unitsByFormat = new HashMap<>();
  private final Set<StatedUnit> heeded = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> conversions = new TreeSet<>();

  /**
   * Reads nothing yet.
   *
   * @param surelyHundredths whether the figures under a (%) heading show that they are not
   *     fractions
   */
  public NumberReader(ExpectedValue expected, BooleanSupplier surelyHundredths, Context context) {
    this.expected = expected;
    this.context = context;
    dimension = expected.dimension();
    checks = new NumberChecks(expected, surelyHundredths, context);
    scale = context.scales().of(expected.title());
    mayBeScores = RATED.contains(expected.scope());
  }

  /** Whether the cell holds a word of the Scales sheet. */
  public boolean isOnScale(Cell cell) {
    return scale.has(cell);
  }

  public boolean hasScores() {
    return scale.hasScores();
  }

  /** The units that figures were converted from. */
  public Set<String> conversions() {
    return conversions;
  }

  /** Takes the units that other cells state for this one, the nearest first. */
  public double read(Cell cell, List<StatedUnit> stated) {
    List<Meaning> words = scale.wordsIn(cell);
    if (!words.isEmpty()) {
      return readWords(cell, words, stated);
    }
    if (!scale.meanings().isEmpty()
        && (scale.hasScores()
            || (cell.isText() && FigureText.parse(cell.text(), dimension).isEmpty()))) {
      return context.diagnostics().checkHasValue(cell)
          ? checks.refuseOffScale(cell, scale)
          : FAULTY;
    }
    return noticed(cell, cell, readFigure(cell, stated));
  }

  private double noticed(Cell cell, Cell typed, double number) {
    if (mayBeScores) {
      context.magnitudes().noticeRating(expected, cell, typed, number);
    }
    return number;
  }

  private double readWords(Cell cell, List<Meaning> words, List<StatedUnit> stated) {
    if (conversions.add("words on Scales")) {
      // A word that no cell uses today may be picked tomorrow.
      scale.meanings().forEach(each -> noticed(cell, each.number(), readMeaning(each, stated)));
    }
    double[] numbers =
        words.stream().mapToDouble(word -> readMeaning(word, stated)).distinct().toArray();
    if (numbers.length > 1) {
      return DoubleStream.of(numbers).anyMatch(Double::isNaN)
          ? FAULTY
          : checks.refuseTwoWords(cell, words);
    }
    return noticed(cell, words.get(0).number(), numbers[0]);
  }

  private double readMeaning(Meaning meaning, List<StatedUnit> stated) {
    Cell cell = meaning.number();
    if (expected.type() == ValueType.MARK_OR_SHARE && Words.isMark(cell)) {
      return 1;
    }
    List<StatedUnit> own =
        unitsOnScales.computeIfAbsent(meaning, any -> meaning.units().apply(expected.quantity()));
    StatedUnit other = stated.stream().filter(this::changesFigures).findFirst().orElse(null);
    if (other != null
        && !other.unit().score()
        && own.stream().noneMatch(this::changesFigures)
        && cell.isNumber()
        && cell.number() != 0
        && !cell.style().percent()) {
      return checks.refuseUnitOnScale(cell, other);
    }
    // The scale is what turns scores into figures, so words that speak of scores are answered.
    return readFigure(
        cell, StatedUnit.both(own, stated).stream().map(StatedUnit::withoutScore).toList());
  }

  private boolean changesFigures(StatedUnit stated) {
    return stated.unit().changesFigures() || (stated.unit().percent() && !dimension.isShare());
  }

  private double readFigure(Cell cell, List<StatedUnit> stated) {
    if (cell.isNumber()) {
      if (cell.number() == 0 && stated.isEmpty() && !dimension.isCost()) {
        return 0;
      } else if (dimension.mayBeMoney()) {
        context.currencies().noticeFormat(cell);
      }
      return convert(cell, cell.number(), cell.style().percent(), unitInFormat(cell), stated);
    } else if (cell.isDate()) {
      return readTime(cell);
    } else if (!context.diagnostics().checkHasValue(cell)) {
      return FAULTY;
    }
    if (cell.doubt() == Doubt.JOINED_DIGITS) {
      return checks.refuseJoinedDigits(cell);
    }
    FigureText text = cell.isText() ? FigureText.parse(cell.text(), dimension).orElse(null) : null;
    if (text == null) {
      return checks.refuseText(cell);
    }
    CurrencySign currency =
        text.number().currency() == null ? text.unit().currency() : text.number().currency();
    if (currency != null && dimension.mayBeMoney()) {
      context.currencies().noticeSign(cell, currency);
    }
    double number =
        settle(cell, text.number(), stated.stream().anyMatch(each -> each.unit().percent()));
    return Double.isNaN(number)
        ? FAULTY
        : convert(cell, number, text.number().percent(), text.unit(), stated);
  }

  private Unit unitInFormat(Cell cell) {
    String format = cell.style().format();
    Unit unit = unitsByFormat.get(format);
    if (unit == null) {
      unit = UnitWords.inFormat(FormatCode.of(format, cell.number()), dimension);
      context.unknownWords().notice(expected, cell, unit);
      // With conditions, what it shows depends on the figure's size.
      if (!format.contains("[<") && !format.contains("[>") && !format.contains("[=")) {
        unitsByFormat.put(format, unit);
      }
    }
    return cell.number() == 0 ? Unit.NONE : unit;
  }

  private double readTime(Cell cell) {
    TimeUnit wanted = dimension.timeUnit().orElse(null);
    if (wanted == null || !cell.isLengthOfTime()) {
      return checks.refuseDate(cell);
    }
    // A time is held as a part of a day, which no decimal states exactly.
    Unit millis = Unit.of(new Unit.Time("hours and minutes", 1, 1000 * wanted.seconds(), false));
    return convert(cell, Math.rint(cell.number() * MILLIS_A_DAY), false, millis, List.of());
  }

  private double convert(
      Cell cell, double figure, boolean hasPercentSign, Unit own, List<StatedUnit> stated) {
    if (own.isFaulty()) {
      return checks.refuseUnit(cell, own);
    }
    Unit unit = own;
    StatedUnit scaledBy = null;
    for (StatedUnit statement : stated) {
      if (!heed(statement)) {
        return FAULTY;
      }
      scaledBy = unit.power() == null && statement.unit().multiplies() ? statement : scaledBy;
      unit = unit.or(statement.unit());
    }
    boolean inverse = unit.time() != null && unit.time().inverse();
    boolean signed = hasPercentSign || own.percent();
    if (inverse && (figure == 0 || signed)) {
      return checks.refuseAsInterval(cell);
    }
    double number = own.percent() ? NumberChecks.hundredth(figure) : figure;
    if (unit.changesFigures() && Double.isFinite(number)) {
      conversions.add(unit.name());
      number = unit.convert(number);
    }
    number =
        checks.checked(
            cell, number, signed, unit.percent() && !signed && own.time() == null && !inverse);
    if (dimension.isCost() && number > 0 && own.power() == null) {
      context.magnitudes().notice(expected.scope(), cell, number, scaledBy);
    }
    return number;
  }

  /** Reports a statement the first time that it bears on a figure. False if it is at fault. */
  private boolean heed(StatedUnit stated) {
    Unit unit = stated.unit();
    Cell source = stated.source();
    if (!heeded.add(stated)) {
      return !unit.isFaulty();
    }
    if (unit.isFaulty()) {
      context
          .diagnostics()
          .error(
              source, "%s says that %s %s", Names.quoted(source), expected.figures(), unit.fault());
      return false;
    }
    context.unknownWords().notice(expected, source, unit);
    if (stated.wholeTable() && unit.changesFigures()) {
      context
          .diagnostics()
          .warn(
              source,
              "%s is taken to mean that this sheet's figures are in %s, and they are converted. It does not reach other sheets. Put the unit after each header instead.",
              Names.quoted(source),
              unit.name());
    }
    if (unit.saysAnything()) {
      context.unitCells().add(CellRef.of(source));
    }
    if (unit.currency() != null) {
      context.currencies().noticeSign(source, unit.currency());
    }
    return true;
  }

  /** Chooses between the two readings of a text, by the first thing that rules one out. */
  private double settle(Cell cell, NumberText text, boolean underPercent) {
    BigDecimal point = text.withPoint();
    BigDecimal comma = text.withComma();
    if (point == null || comma == null) {
      context
          .habits()
          .notice(expected.scope(), point == null ? Habit.DECIMAL_COMMA : Habit.DECIMAL_POINT);
      return Optional.ofNullable(point == null ? comma : point).orElseThrow().doubleValue();
    }
    if (point.compareTo(comma) == 0) {
      return point.doubleValue();
    }
    Optional<Habit> mark = context.habits().decimalMark(expected.scope());
    if (mark.isPresent()) {
      return (mark.get() == Habit.DECIMAL_POINT ? point : comma).doubleValue();
    }
    int largestShare = underPercent && !text.percent() ? 100 : 1;
    if (isPossible(point, largestShare) != isPossible(comma, largestShare)) {
      return (isPossible(point, largestShare) ? point : comma).doubleValue();
    }
    CurrencySign currency = text.currency();
    if (currency != null && currency.goesWithDecimalPoint() && point.compareTo(comma) > 0) {
      return point.doubleValue();
    }
    return checks.refuseAmbiguous(cell, point, comma);
  }

  private boolean isPossible(BigDecimal reading, int largestShare) {
    return dimension.isShare()
        ? reading.doubleValue() <= largestShare
        : expected.type() != ValueType.WHOLE_NUMBER || NumberChecks.isWhole(reading);
  }
}
