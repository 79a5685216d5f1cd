package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.NumberText;
import org.drplanner.workbook.read.text.Spelling;

class ParserPropertiesTest {
  private static final String SEED = "2002";

  @Property(seed = SEED)
  void aNumberAsAnyLocaleWritesItIsReadBack(
      @ForAll @LongRange(max = 999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 6) int decimals,
      @ForAll("locales") Locale locale,
      @ForAll("affixes") String affixes) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    String text = affixes.replace("#", new DecimalFormat("#,##0.######", symbols).format(number));

    NumberText read = NumberText.parse(text).orElseThrow();

    assertThat(symbols.getDecimalSeparator() == ',' ? read.withComma() : read.withPoint())
        .as(text)
        .isEqualByComparingTo(text.contains("%") ? number.movePointLeft(2) : number);
    assertThat(read.word()).isEmpty();
  }

  @Property(seed = SEED)
  void twoReadingsDifferOnlyForOneMarkBeforeThreeDigits(@ForAll("digitsAndMarks") String text) {
    NumberText.parse(text)
        .filter(read -> read.withPoint() != null && read.withComma() != null)
        .ifPresent(
            read ->
                assertThat(read.withPoint().compareTo(read.withComma()) != 0)
                    .as(text)
                    .isEqualTo(text.matches("[1-9]\\d{0,2}[.,]\\d{3}[.,]?")));
  }

  @Property(seed = SEED)
  void aRangeIsNeverANumber(
      @ForAll @IntRange(max = 99_999) int low,
      @ForAll @IntRange(max = 99_999) int high,
      @ForAll("joins") String join) {
    assertThat(NumberText.parse(low + join + high)).isEmpty();
  }

  @Property(seed = SEED, tries = 3000)
  void aNumberHasNoDigitsButThoseOfItsText(@ForAll("noise") String text) {
    String digits = text.replaceAll("\\D", "").replaceAll("^0+|0+$", "");

    NumberText.parse(text).stream()
        .flatMap(read -> Stream.of(read.withPoint(), read.withComma()))
        .filter(number -> number != null && number.signum() != 0)
        .forEach(
            number ->
                assertThat(number.abs().stripTrailingZeros().unscaledValue())
                    .as(text)
                    .hasToString(digits));
  }

  @Property(seed = SEED)
  void caseSpacingDashesAndUnicodeFormLeaveANameTheSame(
      @ForAll("words") List<String> words,
      @ForAll("separators") String separator,
      @ForAll Normalizer.Form form) {
    String respelt = separator + String.join(separator, words).toUpperCase(Locale.ROOT) + " ";

    assertThat(Names.key(Normalizer.normalize(respelt, form)))
        .isEqualTo(Names.key(String.join(" ", words)));
  }

  @Property(seed = SEED)
  void anotherLetterMakesAnotherName(
      @ForAll("words") List<String> words, @ForAll @IntRange(max = 3) int place) {
    String name = String.join(" ", words);
    int at = Math.min(place, name.length());

    assertThat(Names.key(name.substring(0, at) + "q" + name.substring(at)))
        .isNotEqualTo(Names.key(name));
  }

  @Property(seed = SEED)
  void numbersInANameStayApart(
      @ForAll @IntRange(max = 99) int one, @ForAll @IntRange(max = 99) int other) {
    assertThat(Names.key("Site " + one + "-" + other))
        .isNotEqualTo(Names.key("Site " + one + other));
  }

  @Property(seed = SEED)
  void aDroppedLetterIsTracedToItsName(
      @ForAll("words") List<String> words, @ForAll @IntRange(max = 20) int place) {
    String name = "Plan " + String.join(" ", words);
    Assume.that(place < name.length());
    String typed = new StringBuilder(name).deleteCharAt(place).toString();

    assertThat(Spelling.closest(typed, List.of("Quay wall", name, "Quay gate")))
        .isEqualTo(Optional.of(name));
  }

  @Property(seed = SEED)
  void anyTextIsSafeToParse(@ForAll String text) {
    assertThat(Names.key(text)).doesNotContain("_", "-", "\t");
    assertThat(Names.fold(text)).startsWith(Heading.of(text).stem());
    assertThat(NumberText.parse(text).isEmpty() || text.codePoints().anyMatch(Character::isDigit))
        .isTrue();
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of(
            "en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR", "ar-EG", "ru-RU", "bn-BD")
        .map(Locale::forLanguageTag);
  }

  @Provide
  Arbitrary<String> affixes() {
    return Arbitraries.of(
        "#", " # ", "$#", "£ #", "#\u00a0€", "EUR #", "# zł", "Rs.#", "#%", "# %");
  }

  @Provide
  Arbitrary<String> digitsAndMarks() {
    return Arbitraries.strings().withChars("0123456789.,").ofMinLength(4).ofMaxLength(8);
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("01257 .,'$%()-+k/").ofMaxLength(7);
  }

  @Provide
  Arbitrary<String> joins() {
    return Arbitraries.of("-", " - ", "–", " to ", "..", "/", ":", " or ");
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.strings()
        .withChars("abiıéñßøжйσςά線７7")
        .ofMinLength(1)
        .ofMaxLength(6)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> separators() {
    return Arbitraries.of(" ", "  ", "\u00a0", "_", "-", " – ", "\n", "\u3000", "\u200b ");
  }
}
