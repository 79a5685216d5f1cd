package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.poifs.crypt.ChainingMode;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The password that opened a workbook, kept so that whatever we save is encrypted with it. */
public final class Encryption {
  private final String password;

  Encryption(String password) {
    this.password = password;
  }

  PasswordSource asPasswordSource() {
    return (workbook, attempt) -> Optional.of(password).filter(p -> attempt == 1);
  }

  /** Encrypts a package as it is written, in the way of Excel 2013 and later. */
  public void encrypt(IOConsumer<OutputStream> plain, OutputStream out) throws IOException {
    Encryptor encryptor =
        new EncryptionInfo(
                EncryptionMode.agile,
                CipherAlgorithm.aes256,
                HashAlgorithm.sha512,
                -1,
                -1,
                ChainingMode.cbc)
            .getEncryptor();
    encryptor.confirmPassword(password);
    try (POIFSFileSystem compound = new POIFSFileSystem()) {
      try (OutputStream encrypting = encryptor.getDataStream(compound)) {
        plain.accept(encrypting);
      }
      compound.writeFilesystem(out);
    } catch (GeneralSecurityException e) {
      throw new IOException("The workbook could not be encrypted", e);
    }
  }
}
