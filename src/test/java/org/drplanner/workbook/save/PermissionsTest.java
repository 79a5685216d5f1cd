package org.drplanner.workbook.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On a file system that is simulated to have access lists, as Windows has. */
class PermissionsTest {
  private final FileSystem windows =
      Jimfs.newFileSystem(
          Configuration.windows().toBuilder()
              .setAttributeViews("basic", "owner", "acl", "user")
              .build());
  private final Path workbook = windows.getPath("plan.xlsx");
  private final Path file = windows.getPath("new.xlsx");
  private AclEntry boardMayRead;

  @BeforeEach
  void keepTheWorkbookToTheBoard() throws IOException {
    UserPrincipal board = windows.getUserPrincipalLookupService().lookupPrincipalByName("board");
    boardMayRead =
        AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPrincipal(board)
            .setPermissions(AclEntryPermission.READ_DATA)
            .build();
    access(Files.writeString(workbook, "secret")).setAcl(List.of(boardMayRead));
    Files.setOwner(workbook, board);
    Files.setAttribute(workbook, "user:Zone.Identifier", "ZoneId=3".getBytes(UTF_8));
  }

  private static AclFileAttributeView access(Path file) {
    return Files.getFileAttributeView(file, AclFileAttributeView.class);
  }

  @Test
  void theNextVersionHasTheSameListOwnerAndMarkOfADownload() throws IOException {
    Permissions.createLike(file, workbook, false);
    assertThat(access(file).getAcl()).containsExactly(boardMayRead);
    assertThat(Files.getOwner(file)).isEqualTo(boardMayRead.principal());
    assertThat((byte[]) Files.getAttribute(file, "user:Zone.Identifier"))
        .asString(UTF_8)
        .isEqualTo("ZoneId=3");
  }

  @Test
  void aCopyAdmitsItsMakerAsWell() throws IOException {
    Permissions.createLike(file, workbook, true);
    List<AclEntry> list = access(file).getAcl();
    assertThat(list).hasSize(2).endsWith(boardMayRead);
    assertThat(list.get(0).principal()).isEqualTo(Files.getOwner(file));
    assertThat(list.get(0).permissions()).contains(AclEntryPermission.WRITE_DATA);
    assertThat(Files.size(file)).isZero();
  }
}
