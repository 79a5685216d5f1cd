package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.drplanner.model.Numbers;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.jspecify.annotations.Nullable;

/** How one workbook's money and values are shown. No amount is rounded out of recognition. */
public final class Figures {
  private static final int CENTS = 2;
  private static final int VALUE_DIGITS = 3;

  private static final List<String> MULTIPLES = List.of("", "k", "M", "bn");

  private final Notation currency;
  private final boolean lossesAreMoney;
  private final boolean typedValues;
  private final int valueDecimals;

  public Figures(Valuation valuation, @Nullable String currencyFormat) {
    currency = Notation.ofMoney(currencyFormat);
    lossesAreMoney = valuation.problem().settings().lossesAreMoney();
    typedValues = valuation.problem().subplans().stream().anyMatch(each -> each.value() != null);
    BigDecimal largest = BigDecimal.ZERO;
    int needed = 0;
    for (int s = 0; s < valuation.problem().subplans().size(); s++) {
      largest = largest.max(valuation.value(s));
      needed = Math.max(needed, valuation.value(s).stripTrailingZeros().scale());
    }
    valueDecimals = Math.min(needed, Figure.decimalsFor(largest, VALUE_DIGITS + 1));
  }

  /**
   * In the planner's own format, with more decimals only for small amounts; else to the cent.
   * Beside estimates of losses, cents would only claim a precision that is not there.
   */
  public Figure money(BigDecimal amount) {
    if (Numbers.centsMatter(amount) || (currency.ownFormat() == null && !lossesAreMoney)) {
      return exactMoney(amount);
    }
    return new Figure(amount, currency, lossesAreMoney ? 0 : currency.decimals());
  }

  /** With any cents that it has, for limits and for amounts that the planner may type in. */
  public Figure exactMoney(BigDecimal amount) {
    int most = Math.max(CENTS, Figure.decimalsFor(amount, 2));
    int needed = Figure.trimmed(amount, currency, most).decimals();
    int decimals = needed <= currency.decimals() ? currency.decimals() : Math.max(CENTS, needed);
    return new Figure(amount, currency, decimals);
  }

  /** An amount shown beside its limit, to the cent where rounding would blur which is larger. */
  public Figure moneyBeside(BigDecimal amount, @Nullable BigDecimal limit) {
    boolean close = limit != null && amount.subtract(limit).abs().compareTo(BigDecimal.ONE) < 0;
    return close ? exactMoney(amount) : money(amount);
  }

  /** An amount that must be enough, so rounded up. */
  public Figure moneyNeeded(BigDecimal amount, @Nullable BigDecimal limit) {
    return exactMoney(Numbers.roundedUp(amount, limit));
  }

  /** An estimate, to three digits. Values that the planner typed are not rounded. */
  public Figure value(BigDecimal amount) {
    BigDecimal rounded = amount.round(new MathContext(VALUE_DIGITS));
    if (typedValues || lossesAreMoney) {
      return exactValue(typedValues ? amount : rounded);
    }
    return Figure.trimmed(rounded, Notation.PLAIN, Figure.decimalsFor(rounded, VALUE_DIGITS));
  }

  /** One of two estimates, in full where rounding would make it read as the other. */
  Figure valueBeside(BigDecimal amount, BigDecimal other) {
    boolean blurred =
        !Numbers.sameValue(amount, other)
            && value(amount).amount().compareTo(value(other).amount()) == 0;
    return blurred ? exactValue(amount) : value(amount);
  }

  /** A score or, where losses are money, an amount in the planner's currency without cents. */
  public Figure exactValue(BigDecimal amount) {
    int needed = Figure.trimmed(amount, Notation.PLAIN, Figure.decimalsFor(amount, 2)).decimals();
    return lossesAreMoney
        ? new Figure(amount, currency, amount.abs().compareTo(BigDecimal.ONE) < 0 ? needed : 0)
        : new Figure(amount, Notation.PLAIN, Math.max(valueDecimals, needed));
  }

  /** An estimate in three digits at most, such as £4.37M, for where there is little room. */
  public String brief(BigDecimal amount) {
    BigDecimal rounded = amount.round(new MathContext(VALUE_DIGITS));
    int thousands =
        Math.max(
            0, Math.min(MULTIPLES.size() - 1, (rounded.precision() - rounded.scale() - 1) / 3));
    Figure digits = Figure.quantity(rounded.movePointLeft(3 * thousands));
    return ofValues().before() + digits + MULTIPLES.get(thousands) + ofValues().after();
  }

  public Notation currency() {
    return currency;
  }

  /** What stands around a value's digits. */
  public Notation ofValues() {
    return lossesAreMoney ? currency : Notation.PLAIN;
  }

  /** Null where the whole is nothing. */
  public static @Nullable Figure share(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0 ? null : Figure.percent(part.divide(whole, MathContext.DECIMAL64));
  }

  /** Null where the planner gave none. */
  public static @Nullable Figure quantity(@Nullable BigDecimal amount) {
    return amount == null ? null : Figure.quantity(amount);
  }
}
