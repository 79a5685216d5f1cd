package org.drplanner.desktop;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes the first of the files that are dropped on the window. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
  private final BooleanSupplier ready;
  private final Consumer<Path> receiver;

  FileDrop(BooleanSupplier ready, Consumer<Path> receiver) {
    this.ready = ready;
    this.receiver = receiver;
  }

  @Override
  public boolean canImport(TransferSupport drop) {
    if (!ready.getAsBoolean() || !drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
      return false;
    }
    if (drop.isDrop()) {
      if ((drop.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      // Accepting a move would tell the file manager to delete the original.
      drop.setDropAction(COPY);
    }
    return true;
  }

  @Override
  public boolean importData(TransferSupport drop) {
    try {
      if (canImport(drop)
          && drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          && !files.isEmpty()) {
        receiver.accept(((File) files.get(0)).toPath());
        return true;
      }
      return false;
    } catch (UnsupportedFlavorException | IOException e) {
      return false;
    }
  }
}
