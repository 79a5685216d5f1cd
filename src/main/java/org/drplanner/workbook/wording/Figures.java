package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.jspecify.annotations.Nullable;

/** How one workbook's money and values are shown. No amount is rounded out of recognition. */
public final class Figures {
  private static final int CENTS = 2;
  private static final int VALUE_DIGITS = 3;
  private static final BigDecimal CENTS_MATTER_BELOW = BigDecimal.valueOf(100);

  private final Notation currency;
  private final int valueDecimals;

  public Figures(Valuation valuation, @Nullable String currencyFormat) {
    currency = Notation.ofMoney(currencyFormat);
    BigDecimal largest = BigDecimal.ZERO;
    int needed = 0;
    for (int s = 0; s < valuation.problem().subplans().size(); s++) {
      largest = largest.max(valuation.value(s));
      needed = Math.max(needed, valuation.value(s).stripTrailingZeros().scale());
    }
    valueDecimals = Math.min(needed, Figure.decimalsFor(largest, VALUE_DIGITS + 1));
  }

  /** In the planner's own format, with more decimals only for small amounts; else to the cent. */
  public Figure money(BigDecimal amount) {
    return currency.ownFormat() == null || amount.abs().compareTo(CENTS_MATTER_BELOW) < 0
        ? exactMoney(amount)
        : new Figure(amount, currency, currency.decimals());
  }

  /** With any cents that it has, for limits and for amounts that the planner may type in. */
  public Figure exactMoney(BigDecimal amount) {
    int most = Math.max(CENTS, Figure.decimalsFor(amount, 2));
    int needed = Figure.trimmed(amount, currency, most).decimals();
    int decimals = needed <= currency.decimals() ? currency.decimals() : Math.max(CENTS, needed);
    return new Figure(amount, currency, decimals);
  }

  /** An amount shown beside its limit, to the cent where rounding would blur which is larger. */
  public Figure moneyBeside(BigDecimal amount, BigDecimal limit) {
    boolean close = amount.subtract(limit).abs().compareTo(BigDecimal.ONE) < 0;
    return close ? exactMoney(amount) : money(amount);
  }

  /** An amount that must be enough, so rounded up to the cent. */
  public Figure moneyNeeded(BigDecimal amount) {
    return exactMoney(amount.setScale(6, RoundingMode.HALF_UP).setScale(CENTS, RoundingMode.UP));
  }

  public Figure value(BigDecimal amount) {
    int needed = Figure.trimmed(amount, Notation.PLAIN, Figure.decimalsFor(amount, 2)).decimals();
    return new Figure(amount, Notation.PLAIN, Math.max(valueDecimals, needed));
  }

  public Notation currency() {
    return currency;
  }
}
