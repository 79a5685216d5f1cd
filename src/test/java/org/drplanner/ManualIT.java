package org.drplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drplanner.testing.Download;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTML manual, as the zip has it. */
class ManualIT {
  private static final Map<String, Document> PAGES = new HashMap<>();

  @TempDir static Path downloads;
  private static Path manual;

  @BeforeAll
  static void read() throws IOException {
    manual = Download.unpackInto(downloads).resolve("manual");
    for (String name : names(manual, ".html")) {
      PAGES.put(name, Jsoup.parse(manual.resolve(name)));
    }
  }

  @Test
  void noLinkOrPictureIsBroken() {
    List<String> broken = new ArrayList<>();
    PAGES.forEach(
        (name, page) ->
            page.select("[href], [src]").stream()
                .map(element -> element.attr(element.hasAttr("src") ? "src" : "href"))
                .filter(target -> !leadsSomewhere(name, URI.create(target)))
                .forEach(target -> broken.add(name + " -> " + target)));

    assertThat(broken).isEmpty();
  }

  private static boolean leadsSomewhere(String from, URI target) {
    if (target.isAbsolute()) {
      return target.getScheme().equals("https");
    }
    String name = target.getPath().isEmpty() ? from : target.getPath();
    if (target.getFragment() != null) {
      return PAGES.containsKey(name)
          && PAGES.get(name).getElementById(target.getFragment()) != null;
    }
    Path file = manual.resolve(name).normalize();
    return file.startsWith(manual) && Files.isRegularFile(file);
  }

  @Test
  void theContentsListEveryPageOfDocs() throws IOException {
    assertThat(PAGES.get("index.html").select("main td:first-child a").eachAttr("href"))
        .map(name -> name.replace(".html", ".md"))
        .containsExactlyInAnyOrderElementsOf(names(Path.of("docs"), ".md"));
  }

  @Test
  void thePlannersPagesComeFirstAndNeedNoBuildTool() {
    Element first = PAGES.get("index.html").expectFirst("main h2");
    List<String> names = first.nextElementSibling().select("a").eachAttr("href");

    assertThat(first.text()).isEqualTo("For planners");
    assertThat(names)
        .startsWith("register.html", "tutorial.html")
        .doesNotContain("architecture.html");
    assertThat(PAGES.get("index.html").select("main h2").eachText())
        .containsExactly("For planners", "Reference", "For maintainers");
    assertThat(PAGES.get("index.html").select("main table:not(:last-of-type) a").eachAttr("href"))
        .containsAll(names)
        .filteredOn(name -> PAGES.get(name).text().matches("(?s).*\\b(mvn|Maven|target/).*"))
        .isEmpty();
  }

  private static List<String> names(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> "" + file.getFileName()).filter(n -> n.endsWith(ending)).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "register.html, residual, after the proposed action",
    "safety.html, Access lists and the mark, macOS they may be lost",
    "safety.html, lock file, macOS",
    "workbook.html, left untouched, Result Problems"
  })
  void adviceThatCanMisleadStandsBesideItsLimit(String page, String advice, String limit) {
    assertThat(PAGES.get(page).select("main p, main li, main table").eachText())
        .anyMatch(passage -> passage.contains(advice) && passage.contains(limit));
  }
}
