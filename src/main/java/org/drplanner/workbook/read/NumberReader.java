package org.drplanner.workbook.read;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.Habits.Habit;
import org.drplanner.workbook.read.Slot.Percent;
import org.drplanner.workbook.schema.ValueType;

/** Reads the numbers of one slot, and reports each cell that is not plainly one in range. */
final class NumberReader {
  /** Stands for a cell whose fault has been reported. */
  static final double FAULTY = Double.NaN;

  private static final Pattern RANGE =
      Pattern.compile("\\d\\D{0,2}(?:\\p{Pd}|to|and|\\.\\.)\\D{0,2}\\d");
  private static final Pattern DATE = Pattern.compile("\\d+([./-])\\d+\\1\\d+");

  /** Under a (%) header, a yearly rate this small is more likely a fraction. */
  private static final double SMALLEST_PLAIN_RATE = 0.2;

  private final Slot slot;
  private final ValueType type;
  private final Context context;

  NumberReader(Slot slot, Context context) {
    this.slot = slot;
    this.context = context;
    type = slot.type();
  }

  double read(Cell cell) {
    if (cell.isNumber()) {
      if (type == ValueType.MONEY) {
        context.currencies().noticeFormat(slot.grid(), cell);
      }
      return readNumber(cell);
    } else if (cell.isDate()) {
      return refuseDate(cell);
    } else if (!Slot.holdsValue(slot.grid(), cell, context.diagnostics())) {
      return FAULTY;
    }
    Optional<NumberText> text = NumberText.parse(cell.text()).filter(this::suitsType);
    if (text.isEmpty()) {
      return refuseText(cell);
    }
    CurrencySign currency = text.get().currency();
    if (currency != null && type == ValueType.MONEY) {
      context.currencies().noticeSign(slot.grid(), cell, currency);
    }
    double number = settle(cell, text.get());
    return Double.isNaN(number) ? FAULTY : checked(cell, number, text.get().percent());
  }

  /** A format such as 0"%" or 0"k" makes a cell show something other than it holds. */
  private double readNumber(Cell cell) {
    String suffix = cell.style().suffix();
    if (suffix.isEmpty() || cell.number() == 0) {
      return checked(cell, cell.number(), cell.style().percent());
    }
    if (suffix.equals("%") && (type == ValueType.FRACTION || type == ValueType.RATE)) {
      return checked(cell, Numbers.of(cell.number()).movePointLeft(2).doubleValue(), true);
    }
    if (type == ValueType.MONEY && Multiples.inUnit(Names.fold(suffix), true)) {
      return refuse(
          cell,
          "is "
              + shown(cell)
              + ", but its format adds "
              + Names.quoted(suffix)
              + ", which is ambiguous",
          "Write the number in full, and set the cell's format to Number");
    }
    return checked(cell, cell.number(), false);
  }

  private boolean suitsType(NumberText text) {
    boolean share = type == ValueType.FRACTION || type == ValueType.RATE;
    Optional<TimeUnit> time = TimeUnit.of(type);
    return (text.word().isEmpty() || (time.isPresent() && time.equals(TimeUnit.named(text.word()))))
        && (!text.percent()
            || share
            || type == ValueType.NUMBER
            || type == ValueType.LOSS
            || type == ValueType.FREQUENCY)
        && (text.currency() == null
            || type == ValueType.MONEY
            || type == ValueType.NUMBER
            || type == ValueType.LOSS
            || type == ValueType.FREQUENCY);
  }

  /** Chooses between the two readings of a text, by the first thing that rules one out. */
  private double settle(Cell cell, NumberText text) {
    BigDecimal point = text.withPoint();
    BigDecimal comma = text.withComma();
    if (point == null || comma == null) {
      context
          .habits()
          .notice(slot.scope(), point == null ? Habit.DECIMAL_COMMA : Habit.DECIMAL_POINT);
      return Optional.ofNullable(point == null ? comma : point).orElseThrow().doubleValue();
    }
    if (point.compareTo(comma) == 0) {
      return point.doubleValue();
    }
    Optional<Habit> mark = context.habits().decimalMark(slot.scope());
    if (mark.isPresent()) {
      return (mark.get() == Habit.DECIMAL_POINT ? point : comma).doubleValue();
    }
    if (isPossible(point, text) != isPossible(comma, text)) {
      return (isPossible(point, text) ? point : comma).doubleValue();
    }
    CurrencySign currency = text.currency();
    if (currency != null && currency.goesWithDecimalPoint() && point.compareTo(comma) > 0) {
      return point.doubleValue();
    }
    return refuse(
        cell,
        "is the text "
            + Names.quoted(cell)
            + ", which is ambiguous: it could mean "
            + plain(point.max(comma))
            + " or "
            + plain(point.min(comma)),
        "Type it again as a number, with no thousands separator, in a cell not formatted as text");
  }

  private boolean isPossible(BigDecimal reading, NumberText text) {
    double number = reading.doubleValue();
    return switch (type) {
      case FRACTION, RATE -> number <= (slot.percent() == Percent.NO || text.percent() ? 1 : 100);
      case WHOLE_NUMBER -> number == Math.rint(number);
      default -> true;
    };
  }

  private double checked(Cell cell, double typed, boolean showsPercent) {
    if (typed == 0) {
      return 0;
    }
    if (typed < 0) {
      return refuse(cell, "is " + shown(cell) + ", which is negative", "Write 0 or more");
    }
    boolean hundredths = slot.percent() != Percent.NO && !showsPercent;
    if (hundredths && slot.percent() == Percent.DOUBTED && typed <= largestDoubted()) {
      BigDecimal figure = Numbers.of(typed);
      return refuse(
          cell,
          "is " + shown(cell) + " under a (%) heading, which is ambiguous",
          "Write "
              + plain(figure.movePointRight(2))
              + "% or "
              + plain(figure)
              + "%, with the sign");
    }
    double number = hundredths ? Numbers.of(typed).movePointLeft(2).doubleValue() : typed;
    boolean bareRate = type == ValueType.RATE && !showsPercent && !hundredths;
    if (bareRate && number == 1) {
      return refuse(cell, "is 1, which is ambiguous", "Write 1% or 100%, with the sign");
    }
    double maximum = bareRate ? 1 : type.maximum();
    if (number > maximum && Numbers.of(number).doubleValue() > maximum) {
      return refuseLarge(cell, number, maximum == 1, showsPercent || hundredths);
    }
    if (type == ValueType.WHOLE_NUMBER && !isWhole(Numbers.of(number))) {
      return refuse(cell, "is " + shown(cell) + ", which is not whole", "Write a whole number");
    }
    return number;
  }

  private double largestDoubted() {
    return type == ValueType.FRACTION ? 1 : type == ValueType.RATE ? SMALLEST_PLAIN_RATE : 0;
  }

  static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }

  private double refuseLarge(Cell cell, double number, boolean share, boolean percentage) {
    if (!share) {
      return refuse(
          cell,
          "is "
              + shown(cell)
              + ", which is above the limit of "
              + plain(Numbers.of(type.maximum())),
          "Check the figure, or use a larger unit throughout");
    }
    String meant = plain(Numbers.of(number)) + "%";
    String fix = "Write a figure from 0% to 100%";
    if (!percentage && number <= 100) {
      fix = "If you mean a percentage, write " + meant;
    } else if (10 <= number && number <= 100) {
      // A 95 that is pasted into a cell formatted as a percentage shows as 9500%.
      fix = "If you mean " + meant + ", type it again with its % sign";
    }
    return refuse(cell, "is " + shown(cell) + ", which is more than 1 (100%)", fix);
  }

  private double refuseDate(Cell cell) {
    if (!cell.style().format().matches("(?i)[^yd]*[hs][^yd]*|\\[.*")) {
      return refuse(
          cell,
          "is a date (" + cell.text() + "), where a number is needed",
          "Excel turns entries such as 1/2 or 1-2 into dates. Set the cell's format to General and"
              + " type the number again");
    }
    String hours = plain(Numbers.of(cell.number() * 24));
    return refuse(
        cell,
        "is a date or a time of day, where a plain number is needed",
        "Set the cell's format to General and type the number again"
            + (type == ValueType.HOURS ? ": " + hours + " for " + hours + " hours" : ""));
  }

  private double refuseText(Cell cell) {
    String found = "is " + Names.quoted(cell);
    String folded = Names.fold(Names.of(cell));
    String word = NumberText.parse(cell.text()).map(NumberText::word).orElse("");
    if (DATE.matcher(folded).matches()) {
      return refuse(cell, found + ", which looks like a date", "Write a number");
    } else if (RANGE.matcher(folded).find()) {
      return refuse(cell, found + ", which is a range", "Write the one number to plan with");
    } else if (folded.matches("\\d+ ?/ ?\\d+")) {
      return refuse(
          cell,
          found + ", which could be a fraction or a date",
          "Write =" + folded + " for the fraction");
    } else if (Multiples.inUnit(word, type == ValueType.MONEY)) {
      return refuse(cell, found + ", which is abbreviated", "Write the number in full, in digits");
    }
    String example =
        switch (type) {
          case FRACTION -> "a percentage, such as 95%";
          case RATE -> "a percentage, such as 5%";
          default ->
              TimeUnit.of(type)
                  .map(unit -> "a number of " + unit.plural())
                  .orElse("a number, such as 12");
        };
    String fault =
        NumberText.parse(cell.text()).isEmpty()
            ? "which is not a number"
            : "whose sign or unit does not fit here";
    return refuse(cell, found + ", " + fault, "Write " + example);
  }

  private double refuse(Cell cell, String fault, String fix) {
    context.diagnostics().error(slot.grid(), cell, "%s %s. %s.", slot.subject(), fault, fix);
    return FAULTY;
  }

  private static String shown(Cell cell) {
    if (!cell.isNumber()) {
      return Names.quoted(cell);
    }
    BigDecimal number = Numbers.of(cell.number());
    return cell.style().percent() ? plain(number.movePointRight(2)) + "%" : plain(number);
  }

  private static String plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return Math.abs(stripped.scale()) > 20 ? stripped.toString() : stripped.toPlainString();
  }
}
