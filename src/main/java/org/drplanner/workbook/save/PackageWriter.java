package org.drplanner.workbook.save;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.drplanner.workbook.file.Encryption;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;

/** Writes an edited package, encrypted if its source was, and verifies it by reading it back. */
record PackageWriter(SourceFile source, List<SheetEntry> sheets, PackageEdit edit) {
  /** Returns the stamp of the new version, which is then ready to be committed. */
  Stamp write(Replacement replacement, Path permissionsOf) throws IOException {
    Path written = replacement.write(permissionsOf, this::write);
    try (SourceFile saved = source.openCopy(written)) {
      edit.verify(saved.parts());
      for (SheetEntry sheet : sheets) {
        if (!sheet.ours()
            && saved.sheets().stream().noneMatch(each -> each.part().equals(sheet.part()))) {
          throw new IOException("the sheet " + sheet.name() + " is not in the new file");
        }
      }
      return saved.stamp();
    } catch (RefusedFileException e) {
      throw new IOException("the new file could not be read back", e);
    }
  }

  private void write(OutputStream out) throws IOException {
    Optional<Encryption> encryption = source.encryption();
    if (encryption.isPresent()) {
      encryption.get().encrypt(edit::write, out);
    } else {
      edit.write(out);
    }
  }
}
