package org.drplanner.workbook.read.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.schema.ValueType;

/** Checks that a figure is in range, and words each way in which a cell can fail to hold one. */
public record NumberChecks(
    ExpectedValue expected, BooleanSupplier surelyHundredths, Context context) {
  private static final Pattern RANGE =
      Pattern.compile("\\d\\D{0,2}(?:\\p{Pd}|to|and|\\.\\.)\\D{0,2}\\d");
  private static final Pattern DATE = Pattern.compile("\\d+([./-])\\d+\\1\\d+");

  /** Under a (%) header, a yearly rate this small is more likely a fraction. */
  static final double SMALLEST_PLAIN_RATE = 0.2;

  static double hundredth(double number) {
    return Numbers.of(number).movePointLeft(2).doubleValue();
  }

  public static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }

  /**
   * The number, or {@link NumberReader#FAULTY}.
   *
   * @param signed whether the cell shows a percent sign, which the figure already allows for
   * @param hundredths whether only a heading gives it that sign
   */
  double checked(Cell cell, double figure, boolean signed, boolean hundredths) {
    ValueType type = expected.type();
    if (figure == 0) {
      return 0;
    } else if (figure < 0) {
      return refuse(cell, "is " + shown(cell) + ", which is negative", "Write 0 or more");
    }
    if (hundredths && figure <= largestDoubted() && !surelyHundredths.getAsBoolean()) {
      BigDecimal typed = Numbers.of(figure);
      return refuse(
          cell,
          "is " + shown(cell) + " under a (%) heading, which is ambiguous",
          "Write " + plain(typed.movePointRight(2)) + "% or " + plain(typed) + "%, with the sign");
    }
    double number = hundredths ? hundredth(figure) : figure;
    boolean bareRate = type == ValueType.RATE && !signed && !hundredths;
    if (bareRate && number == 1) {
      return refuse(cell, "is 1, which is ambiguous", "Write 1% or 100%, with the sign");
    }
    double maximum = bareRate ? 1 : type.maximum();
    if (number > maximum
        && (Double.isInfinite(number) || Numbers.of(number).doubleValue() > maximum)) {
      return refuseLarge(cell, number, maximum == 1, signed || hundredths);
    }
    if (type == ValueType.WHOLE_NUMBER && !isWhole(Numbers.of(number))) {
      return refuse(cell, "is " + shown(cell) + ", which is not whole", "Write a whole number");
    }
    return number;
  }

  private double largestDoubted() {
    return expected.type() == ValueType.RATE
        ? SMALLEST_PLAIN_RATE
        : expected.dimension() == Dimension.SHARE ? 1 : 0;
  }

  private double refuseLarge(Cell cell, double number, boolean share, boolean percentage) {
    if (!share) {
      return refuse(
          cell,
          "is "
              + shown(cell)
              + ", which is above the limit of "
              + plain(Numbers.of(expected.type().maximum())),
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

  double refuseDate(Cell cell) {
    if (!cell.style().format().matches("(?i)[^yd]*[hs][^yd]*|\\[.*")) {
      return refuse(
          cell,
          "is a date (" + cell.text() + "), where a number is needed",
          "Excel turns entries such as 1/2 or 1-2 into dates. Set the cell's format to General and"
              + " type the number again");
    }
    return refuse(
        cell,
        "is a date or a time of day, where a plain number is needed",
        "Set the cell's format to General and type " + example());
  }

  double refuseJoinedDigits(Cell cell) {
    return refuse(
        cell,
        "is " + Names.quoted(cell) + ", in which some digits are raised, lowered or struck out",
        "Type the one number that you mean, and put a footnote mark in a column of your own");
  }

  double refuseText(Cell cell) {
    String found = "is " + Names.quoted(cell);
    String folded = Names.fold(Names.of(cell));
    if (DATE.matcher(folded).matches()) {
      return refuse(cell, found + ", which looks like a date", "Write a number");
    } else if (RANGE.matcher(folded).find()) {
      return refuse(cell, found + ", which is a range", "Write the one number to plan with");
    } else if (folded.matches("\\d+ ?/ ?\\d+")) {
      return refuse(
          cell,
          found + ", which could be a fraction or a date",
          "Write =" + folded + " for the fraction");
    } else if (expected.scope() == Matrix.G && Words.answer(cell).isYes()) {
      return refuse(
          cell,
          found + ", but hardly anything prevents a disaster every time",
          "Write the share that it prevents, such as 60%");
    } else if (NumberText.parse(cell.text()).isPresent()) {
      return refuse(cell, found + ", whose sign or unit does not fit here", "Write " + example());
    }
    boolean mayBeScaled = context.isLayered() && !(expected.scope() instanceof Setting);
    return refuse(
        cell,
        found + ", which is not a number",
        "Write "
            + example()
            + (mayBeScaled ? ", or say on the Scales sheet what the word stands for" : ""));
  }

  double refuseOffScale(Cell cell, WordScales.Scale scale) {
    return refuse(
        cell,
        "is " + shown(cell) + ", which the Scales sheet does not list for " + expected.title(),
        "Pick one of "
            + Names.some(scale.meanings().stream().map(each -> Names.of(each.word())).toList())
            + ", or add it there");
  }

  double refuseTwoWords(Cell cell, List<WordScales.Meaning> words) {
    return refuse(
        cell,
        "is "
            + Names.quoted(cell)
            + ", but Scales gives its two parts different numbers, in rows "
            + (words.get(0).word().row() + 1)
            + " and "
            + (words.get(1).word().row() + 1),
        "Correct the cell, or one of those rows");
  }

  double refuseAmbiguous(Cell cell, BigDecimal one, BigDecimal other) {
    return refuse(
        cell,
        "is the text "
            + Names.quoted(cell)
            + ", which is ambiguous: it could mean "
            + plain(one.max(other))
            + " or "
            + plain(one.min(other)),
        "Type it again as a number, with no thousands separator, in a cell not formatted as text");
  }

  double refuseUnitOnScale(Cell number, StatedUnit stated) {
    return refuse(
        number,
        "is "
            + shown(number)
            + ", which may or may not be in the unit that "
            + CellRef.of(stated.source())
            + " states",
        "Type it with a unit of its own, such as 50k, 2 days or 1 in 50");
  }

  double refuseAsInterval(Cell cell) {
    return refuse(
        cell,
        "is " + shown(cell) + ", which cannot be the time between two events",
        "Write the N of \"1 in N years\", above 0");
  }

  double refuseUnit(Cell cell, Unit unit) {
    String found =
        cell.isText()
            ? Names.quoted(cell)
            : shown(cell) + " in the format " + cell.style().format();
    context
        .diagnostics()
        .error(cell, "%s is %s, which %s", expected.subject(), found, unit.fault());
    return NumberReader.FAULTY;
  }

  private String example() {
    return switch (expected.type()) {
      case FRACTION -> "a percentage, such as 95%";
      case MARK_OR_SHARE -> "X, or a percentage such as 40%";
      case RATE -> "a percentage, such as 5%";
      case FREQUENCY -> "the times a year, such as 0.1 or 1 in 10";
      default ->
          expected
              .dimension()
              .timeUnit()
              .map(unit -> "a number of " + unit.plural())
              .orElse("a number, such as 12");
    };
  }

  private double refuse(Cell cell, String fault, String fix) {
    context.diagnostics().error(cell, "%s %s. %s.", expected.subject(), fault, fix);
    return NumberReader.FAULTY;
  }

  private static String shown(Cell cell) {
    if (!cell.isNumber()) {
      return Names.quoted(cell);
    }
    BigDecimal number = Numbers.of(cell.number());
    return cell.style().percent() ? plain(number.movePointRight(2)) + "%" : plain(number);
  }

  static String plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return Math.abs(stripped.scale()) > 20 ? stripped.toString() : stripped.toPlainString();
  }
}
