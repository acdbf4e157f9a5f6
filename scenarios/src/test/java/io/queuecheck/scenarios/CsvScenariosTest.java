package io.queuecheck.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenarios in a sheet. */
class CsvScenariosTest {
    private static final String SHEET = "name,arrival,service,capacity,rho,tolerance,measures\n"
            + "Café,E2,\"erlang(k=5, mean=0.5)\",inf,0.8,0.05,mean_wait\n";

    @TempDir
    private Path folder;

    private List<Case> read(String name, byte[] bytes) throws IOException {
        return Study.read(
                        List.of(Files.write(folder.resolve(name), bytes)), List.of(), Catalog.builtIn(), warning -> {})
                .toList();
    }

    private List<Case> read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aColumnOfRemarksIsPassedOverAndAnyOtherIsRefused() throws IOException {
        assertThat(read("s.csv", "arrival,service,Remarks,rho,# site\nM,M,busy hour,0.5,north\n"))
                .isEqualTo(read("s.csv", "arrival,service,rho\nM,M,0.5\n"));
        assertThatThrownBy(() -> read("s.csv", "arrival,service,rho,buffer\nM,M,0.5,3\n"))
                .hasMessageContainingAll("s.csv:1: unknown key 'buffer'", "capacity");
    }

    static List<byte[]> savedSheets() {
        String european = "Name ; Arrival;SERVICE;Capacity;RHO;Tolerance;Measures\r\n\r\n"
                + "Café;e2; Erlang(k=5, mean=0,5);∞;0,8;5 %;Mean_Wait\r\n;;;;;;\r\n";
        return List.of(
                ("\ufeff" + SHEET).getBytes(StandardCharsets.UTF_8),
                SHEET.getBytes(StandardCharsets.UTF_16),
                SHEET.getBytes(StandardCharsets.UTF_16LE),
                SHEET.getBytes(Charset.forName("windows-1252")),
                ("Queue study, March\n\n" + SHEET).getBytes(StandardCharsets.UTF_8),
                SHEET.replace("\"", "").replace("0.05", "5E-2").getBytes(StandardCharsets.UTF_8),
                ("sep=;\n" + european).getBytes(StandardCharsets.UTF_8),
                european.replace(';', '\t').getBytes(StandardCharsets.UTF_16));
    }

    @ParameterizedTest
    @MethodSource("savedSheets")
    void aSheetReadsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
        assertThat(read("s.csv", bytes)).singleElement().satisfies(study -> {
            assertThat(study.key().scenario()).isEqualTo("Café");
            assertThat(study.queue()).isEqualTo(QueueModel.of(new Erlang(2, 0.625), new Erlang(5, 0.5)));
            assertThat(study.tolerance()).isEqualTo(0.05);
            assertThat(study.measures()).containsExactly(Measure.of(Quantity.MEAN_WAIT));
        });
    }

    @Test
    void aFaultInASheetHasTheLineOfItsRow() {
        assertThatThrownBy(() -> read("s.csv", "A title\n" + SHEET + "\nx,M,M,5,0,8,0.05,loss\n"))
                .hasMessageContaining("s.csv:5: the row has 8 cells");
    }

    @Test
    void aQuotedNameMayStartWithAHash() throws IOException {
        assertThat(read("s.csv", "name,arrival,service,rho\r\n# off,M,M,0.4\r\n\"# peak\",M,M,0.5\r\n"))
                .extracting(each -> each.key().scenario())
                .containsExactly("# peak");
    }
}
