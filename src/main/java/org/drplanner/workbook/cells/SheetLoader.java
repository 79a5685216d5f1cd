package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;

/** Loads the sheets that are asked for, and any that their uncomputed formulas refer to. */
public final class SheetLoader {
  private final SourceFile file;
  private final Store store;
  private final BookFacts book;
  private final Map<SheetEntry, Grid> loaded = new HashMap<>();

  private SheetLoader(SourceFile file, int mostCells) throws IOException {
    this.file = file;
    book = BookFacts.of(file);
    store = new Store(mostCells, book.dayZero());
  }

  /**
   * A grid for each of these sheets. Formulas give their saved value, or are computed if they have
   * none.
   *
   * @throws TooLargeException if they hold more than so many filled cells, or too much text
   */
  public static List<Grid> load(SourceFile file, List<SheetEntry> sheets, int mostCells)
      throws IOException {
    SheetLoader loader = new SheetLoader(file, mostCells);
    loader.streamIfPresent("styles", loader.store.styles()::read);
    List<Grid> grids = loader.grids(sheets);
    if (loader.store.hasFormulas()) {
      new Calculator(new FormulaBook(file, loader, loader.book), loader.store).compute(sheets);
    }
    grids.forEach(Grid::dropBlankText);
    return grids;
  }

  Store store() {
    return store;
  }

  List<Grid> grids(List<SheetEntry> sheets) throws IOException {
    List<Grid> grids = new ArrayList<>();
    for (SheetEntry sheet : sheets) {
      Grid known = loaded.get(sheet);
      grids.add(known == null ? parse(sheet) : known);
    }
    if (store.awaitsSharedStrings()) {
      streamIfPresent("sharedStrings", store::readSharedStrings);
    }
    if (store.awaitsSharedStrings()) {
      throw RefusedFileException.damaged(new IOException("A cell's shared string is missing"));
    }
    return grids;
  }

  private Grid parse(SheetEntry sheet) throws IOException {
    Grid grid = new Grid(sheet.name(), sheet.visible(), store);
    if (sheet.worksheet()) {
      stream(sheet.part(), xml -> new SheetParser(xml, grid, store, book).parse());
    }
    loaded.put(sheet, grid);
    return grid;
  }

  private void streamIfPresent(String relationshipKind, PartParser parser) throws IOException {
    Optional<String> part = file.relatedPart(relationshipKind).filter(file.parts()::has);
    if (part.isPresent()) {
      stream(part.get(), parser);
    }
  }

  private void stream(String part, PartParser parser) throws IOException {
    try (InputStream in = file.parts().open(part)) {
      parser.parse(Xml.reader(in));
    } catch (XMLStreamException e) {
      throw e.getNestedException() instanceof RefusedFileException refusal
          ? refusal
          : RefusedFileException.damaged(e);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  private interface PartParser {
    void parse(XMLStreamReader xml) throws XMLStreamException, TooLargeException;
  }
}
