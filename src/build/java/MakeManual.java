import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * Writes the pages of docs as HTML, into the folder that is its argument. The contents page is the
 * README's section "The manual", so that there is one list of pages.
 */
public final class MakeManual {
  private static final Path DOCS = Path.of("docs");
  private static final Path LOOK = Path.of("src", "dist", "manual");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private final Path folder;
  private final Element contents;
  private final List<String> written = new ArrayList<>();

  private MakeManual(Path folder) throws IOException {
    this.folder = folder;
    contents = contents(render(Path.of("README.md")));
  }

  public static void main(String[] arguments) throws IOException {
    new MakeManual(Path.of(arguments[0])).make();
  }

  private void make() throws IOException {
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder);
    }
    copy(LOOK.resolve("style.css"), "style.css");
    copy(LOOK.resolveSibling("icon.png"), "icon.png");
    write("index.html", contents);
    try (Stream<Path> files = Files.list(DOCS)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        write(page.getFileName().toString().replace(".md", ".html"), render(page));
      }
    }
    // A jar's folders cannot be listed, so the program goes by this list when it unpacks them.
    Files.writeString(folder.resolve("files.txt"), String.join("\n", written));
  }

  private static Element render(Path markdown) throws IOException {
    Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(EXTENSIONS).build();
    Element page = Jsoup.parse(renderer.render(parser.parse(Files.readString(markdown)))).body();
    for (Element link : page.select("a[href]:not([href*=://])")) {
      String target = link.attr("href").replaceFirst("^docs/", "");
      link.attr("href", target.replaceFirst("\\.md(?=#|$)", ".html"));
    }
    return page;
  }

  /** Each group of pages has a heading and a table. */
  private static Element contents(Element readme) {
    Element contents = new Element("div");
    contents.appendElement("h1").text("Contents");
    for (Element part : readme.expectFirst("h2#the-manual").nextElementSiblings()) {
      if (part.is("h2")) {
        break;
      } else if (part.is("h3")) {
        contents.appendChild(part.tagName("h2"));
      } else if (part.is("table")) {
        contents.appendChild(part);
      }
    }
    return contents;
  }

  private String menu(String current) {
    Element menu = new Element("nav");
    for (Element entry : contents.select("h2, td:first-child a")) {
      if (entry.is("h2")) {
        menu.appendElement("p").text(entry.text());
      } else {
        Element link = menu.appendElement("a").attr("href", entry.attr("href")).text(entry.text());
        if (entry.attr("href").equals(current)) {
          link.attr("aria-current", "page");
        }
      }
    }
    return menu.html();
  }

  private void write(String name, Element text) throws IOException {
    for (String picture : text.select("img").eachAttr("src")) {
      copy(DOCS.resolve(picture), picture);
    }
    String page =
        Files.readString(LOOK.resolve("page.html"))
            .replace("{title}", new Element("title").text(text.expectFirst("h1").text()).html())
            .replace("{menu}", menu(name))
            .replace("{text}", text.html());
    Files.writeString(folder.resolve(name), page);
    written.add(name);
  }

  /** A picture that is missing fails the manual's test, and not the build of the program. */
  private void copy(Path source, String name) throws IOException {
    if (!written.contains(name) && Files.exists(source)) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(source, folder.resolve(name));
      written.add(name);
    }
  }
}
