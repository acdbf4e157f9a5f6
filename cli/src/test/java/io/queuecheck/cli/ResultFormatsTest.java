package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The columns of CSV and JSON. */
class ResultFormatsTest {

    @Test
    void csvHasTheContractsColumnsAndANamedMethodThatDoesNotApplySaysWhy() {
        Outcome outcome = Outcome.ofLine("solve E2/M/1/5 --rho 0.5 --measures loss --methods smith --format csv");
        assertThat(outcome.out())
                .isEqualTo("scenario,arrival,service,batch,servers,capacity,admission,rho,measure,method,kind,"
                        + "value,ci_low,ci_high,reference,reference_kind,"
                        + "rel_error,verdict,note,features\n"
                        + "E2/M/1/5,E2,M,,1,5,partial,0.5,loss,smith,approximation,,,,,,,not-applicable,"
                        + "needs Poisson arrivals,\n");
    }

    @Test
    void jsonHasAnObjectForEachRow() throws IOException {
        List<String> values = new ArrayList<>();
        try (JsonParser json = new JsonFactory()
                .createParser(
                        Outcome.ofLine("solve M/M/1/1 --rho 1,3 --measures loss --methods exact,fluid --format json")
                                .out())) {
            while (json.nextToken() != null) {
                if (json.currentToken() != JsonToken.FIELD_NAME && "value".equals(json.currentName())) {
                    values.add(json.getText());
                }
            }
        }
        assertThat(values).containsExactly("0.5", "null", "0.75", "null");
    }
}
