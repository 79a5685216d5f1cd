package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.Xml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * POI's table of shared strings, shown only those that loaded cells use. The planner's own sheets
 * may hold more text than the heap does.
 */
final class UsedStrings extends ReadOnlySharedStringsTable {
  private final Store store;
  private final Runs runs = new Runs();
  private int index = -1;
  private boolean used;

  private UsedStrings(Store store) throws IOException, SAXException {
    super(InputStream.nullInputStream(), false);
    this.store = store;
  }

  /** Gives the store the strings that it awaits. */
  static void read(InputStream in, Store store) throws IOException {
    try {
      // POI's own parser keeps the limit that newer JDKs set on the number of escaped characters.
      Xml.scan(in, new UsedStrings(store));
    } catch (SAXException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  @Override
  public void startElement(String uri, String name, String tag, Attributes attributes)
      throws SAXException {
    if (!store.awaitsSharedStrings()) {
      throw new Xml.Enough();
    } else if (name.equals("si")) {
      used = store.awaits(++index);
      runs.clear();
      // Starting the table anew leaves the store with the only copy of each string.
      super.startElement(Xml.MAIN, "sst", "sst", attributes);
    }
    if (used) {
      runs.start(name, attributes);
      super.startElement(Xml.MAIN, name, tag, attributes);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (used && runs.take(text, start, length)) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String tag) throws SAXException {
    if (used) {
      runs.end(name);
      super.endElement(Xml.MAIN, name, tag);
      if (name.equals("si")) {
        store.supply(index, getItemAt(0).getString(), runs.look());
        used = false;
      }
    }
  }
}
