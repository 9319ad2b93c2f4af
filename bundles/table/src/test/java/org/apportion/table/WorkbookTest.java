package org.apportion.table;

import static org.apportion.table.Saved.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apportion.api.Factors;
import org.apportion.api.Table;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final int DIRECTORY_SIZE_FIELD = 24;

  private Saved saved;

  @BeforeEach
  void folder(@TempDir Path folder) {
    saved = new Saved(folder);
  }

  /** A title, and a table that starts at B3. */
  private static void fill(Worksheet sheet) {
    sheet.value(0, 0, "Pump, 2026");
    List<String> names = List.of("day", "soil", "depth", "typed", "flow");
    IntStream.range(0, names.size()).forEach(i -> sheet.value(2, i + 1, names.get(i)));
    for (int run = 1; run <= 12; run++) {
      sheet.value(run + 2, 1, LocalDate.of(2026, 1, run));
      sheet.style(run + 2, 1).format("d. mmm yyyy").set();
      sheet.value(run + 2, 2, run % 2 == 0 ? "clay" : "sand");
      sheet.value(run + 2, 3, run + 0.125);
      sheet.style(run + 2, 3).format("#,##0 \"days\"").set();
      sheet.value(run + 2, 4, run + ",5");
      sheet.value(run + 2, 5, run / 3.0);
    }
    sheet.value(5, 9, "look at this one");
  }

  private Path workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", null)) {
      content.accept(workbook);
    }
    return saved.file("book.dat", out.toByteArray());
  }

  @Test
  void readsValuesInFullWhateverTheirFormat() throws IOException {
    Table table = Saved.read(workbook(book -> fill(book.newWorksheet("Runs"))), Factors.NONE);
    assertThat(Saved.roles(table)).isEqualTo("soil depth typed > flow");
    assertThat(Arrays.stream(Saved.columns(table)).map(column -> column[0]))
        .containsExactly(1.0, 1.125, 1.5, 1 / 3.0);
    assertThat(table.places().apply(0)).endsWith("book.dat:4");
    assertThat(table.notes().get(1)).contains("day (dates)");
  }

  @Test
  void aSheetIsChosenByNameAndTheFirstByDefault() throws IOException {
    Path file =
        workbook(
            book -> {
              book.newWorksheet("Read me").value(0, 0, "Made in March");
              fill(book.newWorksheet("Runs"));
            });
    refused(() -> Saved.read(file, Factors.NONE), "book.dat[Read me]", "--sheet", "Runs");
    refused(() -> Saved.read(file, Factors.NONE, "--sheet", "Rnus"), "Did you mean 'Runs'?");
    assertThat(Saved.read(file, Factors.NONE, "--sheet", "runs").rows()).isEqualTo(12);
  }

  /** The least that makes a workbook, with no styles and no cell addresses. */
  private static byte[] bare(String lastCell) throws IOException {
    String rows =
        "<row><c t='inlineStr'><is><t>a</t></is></c><c t='inlineStr'><is><t>y</t></is></c></row>"
            + "<row><c><v>1.5</v></c><c><f>A2*2</f><v>3</v></c></row>"
            + "<row><c><v>2.5</v></c>"
            + lastCell
            + "</row>";
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", "<Types/>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='r' Target='sheet1.xml'/></Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + "<sheets><sheet name='S' sheetId='1' r:id='r'/></sheets></workbook>");
    parts.put("xl/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return out.toByteArray();
  }

  private Table read(byte[] bytes) {
    return Saved.read(saved.file("book.xlsx", bytes), Factors.NONE);
  }

  @Test
  void aFormulaCountsAsItsSavedValue() throws IOException {
    assertThat(read(bare("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>")).outputs().get("y"))
        .containsExactly(3, Double.NaN);
    assertThat(read(bare("<c t='str'><f>T(1)</f><v></v></c>")).outputs().get("y"))
        .containsExactly(3, Double.NaN);
    byte[] uncomputed = bare("<c r='B3'><f>A3*2</f></c>");
    refused(() -> read(uncomputed), "book.xlsx:3", "B3", "without its value");
  }

  /** The same archive, which says that its last entry unpacks to this size. */
  private static byte[] claiming(byte[] archive, int size) {
    int entry = new String(archive, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(archive.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + DIRECTORY_SIZE_FIELD, size)
        .array();
  }

  @Test
  void sizeAndCellsHaveLimitsEvenIfTheArchiveUnderstatesThem() throws IOException {
    byte[] good = bare("<c><v>5</v></c>");
    byte[] longCell = bare("<c t='inlineStr'><is><t>" + "x".repeat(2_000_000) + "</t></is></c>");
    refused(() -> read(claiming(good, 1500 << 20)), "1500 MB", "1024 MB");
    refused(() -> read(claiming(longCell, 500)), "damaged");
    refused(() -> read(longCell), "32767 characters");
  }

  @Test
  void whatIsNoSoundWorkbookIsNamed() throws IOException {
    byte[] good = bare("<c><v>5</v></c>");
    byte[] unclosed = bare("<c><v>5</c>");
    refused(() -> read(Arrays.copyOf(good, good.length / 2)), "damaged");
    refused(() -> read(unclosed), "damaged");
    refused(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")), "xls", "Save it as xlsx");
  }
}
