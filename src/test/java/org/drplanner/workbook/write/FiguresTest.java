package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.wording.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  private static final Valuation SHOP = new Valuation(new Shop().problem());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "$"#,##0                                    | 1234567.4 | $1,234,567
          "$"#,##0                                    | 0.35      | $0.35
          "$"#,##0                                    | 0.00042   | $0.00042
          $#,##0.00_);[Red]($#,##0.00)                | -1200     | -$1,200.00
          _("£"* #,##0.00_);_("£"* \\(#,##0.00\\);_(@_) | 5         | £5.00
          `#,##0.00\\ [$€-407]`                       | 1999.999  | 2,000.00 €
          [$CHF-807]\\ #,##0                          | 250       | CHF 250
          [$¥-411]#,##0                               | 1e12      | ¥1,000,000,000,000
          `#,##0\\ "kr."`                             | 999       | 999 kr.
          "$"#,##0,"k"                                | 45000     | $45,000
          [>=1000000]"$"0.0,,"M";"$"0                 | 2500000   | $2,500,000
                                                      | 41250.5   | 41,250.50
          """)
  void moneyReadsInThePlannersCurrency(String format, BigDecimal amount, String text) {
    assertThat(new Figures(SHOP, format).money(amount)).hasToString(text);
  }

  @Test
  void cellsUseThePlannersFormatUnlessItWouldHideTheAmount() {
    String own = "#,##0\\ [$€-407];[Red]\\-#,##0\\ [$€-407]";
    Figures figures = new Figures(SHOP, own);

    assertThat(figures.money(new BigDecimal("1200.4")).format()).isEqualTo(own);
    assertThat(figures.money(new BigDecimal("0.4")).format()).isEqualTo("#,##0.00\" €\"");
  }

  @Test
  void anAmountThatMustBeEnoughIsNeverRoundedDown() {
    Figures figures = new Figures(SHOP, Written.DOLLARS);
    BigDecimal needed = new BigDecimal("1000.001");

    assertThat(figures.moneyNeeded(needed, null)).hasToString("$1,001");
    assertThat(figures.moneyNeeded(needed, new BigDecimal("1000.5"))).hasToString("$1,000.01");
  }

  @ParameterizedTest
  @CsvSource({"0, 0%", "1, 100%", "0.875, 87.5%", "0.9996, 99.96%", "0.00003, 0.003%", "0.85, 85%"})
  void aShareIsNotRoundedToAllOrNothing(BigDecimal share, String text) {
    assertThat(Figure.percent(share)).hasToString(text);
  }

  @Test
  void zeroStaysShortAmongTinyValues() {
    assertThat(new Figure(BigDecimal.ZERO, Notation.PLAIN, 12)).hasToString("0");
  }

  @Test
  void aShareJustUnderItsLimitDoesNotLookEqualToIt() {
    assertThat(Figure.percentBeside(new BigDecimal("0.84996"), new BigDecimal("0.85")))
        .hasToString("84.996%");
  }

  @ParameterizedTest
  @CsvSource({
    "1234.5, '1,230'",
    "12.345, 12.3",
    "0.004, 0.004",
    "1.5e-12, 1.50E-12",
    "2.5e20, 2.50E+20"
  })
  void aValueReadsTheSameInASentenceAndInACell(BigDecimal amount, String text) {
    Figure value = new Figures(SHOP, null).value(amount);

    assertThat(value).hasToString(text);
    assertThat(
            new DataFormatter(Locale.US)
                .formatRawCellContents(value.amount().doubleValue(), -1, value.format()))
        .isEqualTo(text);
  }
}
