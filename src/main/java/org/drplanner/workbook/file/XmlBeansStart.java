package org.drplanner.workbook.file;

import java.util.Objects;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/**
 * Loads the first classes of XMLBeans, which POI is built on. They refer to each other, so two
 * threads that began on them at once could each wait for the other.
 */
public final class XmlBeansStart {
  private XmlBeansStart() {}

  /** To be called before a thread's first use of POI's styles, tables or workbooks. */
  public static synchronized void await() {
    Objects.requireNonNull(CTWorksheet.type);
  }
}
