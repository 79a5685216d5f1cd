package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.drplanner.workbook.file.RefusedFileException.Reason;

/** Turns an encrypted workbook or an .xls into a plain .xlsx package, in memory alone. */
record CompoundFile(Path path, PasswordSource passwords) {
  private static final long MOST_ENCRYPTED_BYTES = 64L << 20;
  private static final long MOST_XLS_BYTES = 24L << 20;
  private static final int MOST_XLS_CELLS = 2_100_000;
  private static final int RECORD_HEADER_BYTES = 4;
  private static final int MOST_ATTEMPTS = 3;

  record Contents(Snapshot zip, boolean converted, Optional<Encryption> encryption) {}

  Contents unwrap(Snapshot snapshot) throws IOException {
    if (snapshot.size() > MOST_ENCRYPTED_BYTES) {
      boolean xls = path.toString().matches("(?is).*\\.xls");
      throw new RefusedFileException(xls ? Reason.XLS_TOO_LARGE : Reason.ENCRYPTED_TOO_LARGE);
    }
    try (POIFSFileSystem compound = new POIFSFileSystem(snapshot.open())) {
      DirectoryNode root = compound.getRoot();
      if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        return decrypt(root);
      }
      if (!root.hasEntryCaseInsensitive("Workbook")) {
        throw new RefusedFileException(
            root.hasEntryCaseInsensitive("Book") ? Reason.ANCIENT : Reason.OTHER);
      }
      if (snapshot.size() > MOST_XLS_BYTES || countCells(root) > MOST_XLS_CELLS) {
        throw new RefusedFileException(Reason.XLS_TOO_LARGE);
      }
      return unlock(password -> convert(root, password));
    } catch (RefusedFileException e) {
      throw e;
    } catch (OldFileFormatException e) {
      throw new RefusedFileException(Reason.ANCIENT, e);
    } catch (IndexOutOfBoundsException e) {
      throw new RefusedFileException(Reason.CUT_SHORT, e);
    } catch (IOException | RuntimeException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  /**
   * A little over the true count. POI makes an object of each cell, which takes as few as 2 bytes.
   */
  private static long countCells(DirectoryNode root) throws IOException {
    long cells = 0;
    try (DocumentInputStream records = root.createDocumentInputStream("Workbook")) {
      while (records.available() >= RECORD_HEADER_BYTES) {
        int type = records.readUShort();
        int length = records.readUShort();
        cells +=
            switch (type) {
              case MulBlankRecord.sid -> length / 2;
              case MulRKRecord.sid -> length / 6;
              default -> length == 0 ? 0 : 1;
            };
        records.skipNBytes(Math.min(length, records.available()));
      }
    }
    return cells;
  }

  private Contents decrypt(DirectoryNode root) throws IOException {
    Decryptor decryptor;
    try {
      decryptor = new EncryptionInfo(root).getDecryptor();
    } catch (IOException | EncryptedDocumentException e) {
      throw new RefusedFileException(Reason.UNKNOWN_ENCRYPTION, e);
    }
    return unlock(password -> decrypt(root, decryptor, password));
  }

  private static Optional<Contents> decrypt(
      DirectoryNode root, Decryptor decryptor, String password) throws IOException {
    try {
      if (!decryptor.verifyPassword(password)) {
        return Optional.empty();
      }
      try (InputStream plain = decryptor.getDataStream(root)) {
        if (decryptor.getLength() > MOST_ENCRYPTED_BYTES) {
          throw new RefusedFileException(Reason.DAMAGED);
        }
        Snapshot zip = Snapshot.of(IOUtils.toByteArray(plain, decryptor.getLength()));
        return Optional.of(new Contents(zip, false, Optional.of(new Encryption(password))));
      }
    } catch (GeneralSecurityException e) {
      throw new RefusedFileException(Reason.UNKNOWN_ENCRYPTION, e);
    }
  }

  private static Optional<Contents> convert(DirectoryNode root, String password)
      throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword(password);
    try {
      // Closing this workbook would close the compound file, which is the caller's to do.
      HSSFWorkbook old = new HSSFWorkbook(root, false);
      Optional<Encryption> encryption =
          Optional.of(password)
              .filter(given -> !given.equals(Decryptor.DEFAULT_PASSWORD))
              .map(Encryption::new);
      return Optional.of(new Contents(Snapshot.of(XlsConverter.convert(old)), true, encryption));
    } catch (EncryptedDocumentException e) {
      return Optional.empty();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  /** Excel encrypts some protected workbooks with a built-in password, which is tried first. */
  private Contents unlock(IOFunction<String, Optional<Contents>> opener) throws IOException {
    Optional<Contents> contents = opener.apply(Decryptor.DEFAULT_PASSWORD);
    for (int attempt = 1; contents.isEmpty(); attempt++) {
      Reason otherwise = attempt == 1 ? Reason.PASSWORD_NEEDED : Reason.WRONG_PASSWORD;
      Optional<String> password =
          attempt <= MOST_ATTEMPTS ? passwords.password(path, attempt) : Optional.empty();
      contents = opener.apply(password.orElseThrow(() -> new RefusedFileException(otherwise)));
    }
    return contents.orElseThrow();
  }
}
