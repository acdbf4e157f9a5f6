package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final String HOSTILE = "<script>document.title='ran'</script> | *x* [a](b)";

    @TempDir
    private Path folder;

    private Path scenario() throws IOException {
        return Files.writeString(
                folder.resolve("s.yaml"),
                "name: [\"" + HOSTILE
                        + "\", \"=1+1\"]\narrival: E2\nservice: E5\ncapacity:"
                        + " 10\nrho: [0.6, 0.8, 1, 1.2]\nmeasures: loss\n"
                        + "methods: [exact, kimura-shifted, gelenbe]\n");
    }

    private Path report() throws IOException {
        assertThat(Outcome.of("run", scenario(), "--out", folder.resolve("out")).code())
                .isZero();
        return folder.resolve("out");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path out = report();
        assertThat(Outcome.rows(Files.readString(out.resolve("results.csv"))))
                .extracting(row -> row.get("scenario"))
                .containsOnly(HOSTILE, "'=1+1");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("&lt;script&gt;")
                .containsOnlyOnce("<script");
        assertThat(out.resolve("report.md"))
                .content()
                .contains("&lt;/script&gt; \\| \\*x\\* \\[a\\](b)")
                .doesNotContain("<script");
    }

    @Test
    void thePageWorksOnAPhoneWithItsScriptAndIsWholeWithout() throws Exception {
        Assumptions.assumeTrue(Browser.isInstalled());
        Path out = report();
        String page = Files.readString(out.resolve("report.html"));
        assertThat(page).doesNotContain("http:", "https:", "<link", "<img");
        assertThat(out.resolve("report.md")).content().contains("](plots/plot-01.png)");
        assertThat(out.resolve("plots/plot-01.png")).isNotEmptyFile();
        Map<String, String> seen = Browser.ask(page, """
                const all = (page, selector) => [...page.querySelectorAll(selector)];
                const texts = (page, selector) => all(page, selector).map(each => each.textContent).join('|');
                say('title', live.title);
                say('first', still.querySelector('h2').textContent);
                say('links', all(still, 'nav a').map(a => still.querySelector(a.getAttribute('href')).tagName));
                say('whole', ['td', 'th', 'svg text', 'li'].every(part => texts(live, part) === texts(still, part)));
                say('controls', [live, still].map(page => all(page, 'input').length));
                say('overflows', [live, still].some(page => page.documentElement.scrollWidth > 375));
                say('panels', all(still, '.panel svg').map(svg => svg.getBoundingClientRect().width > 300));
                say('clipped', all(still, '.panel text').filter(text => {
                  const [own, panel] = [text, text.closest('svg')].map(each => each.getBoundingClientRect());
                  return own.left < panel.left - 1 || own.right > panel.right + 1 || own.bottom > panel.bottom + 1;
                }).length);
                say('still hover', still.querySelector('.hover title').textContent.split('\\n').slice(0, 2));
                all(live, '.hover')[1].dispatchEvent(new PointerEvent('pointermove', {bubbles: true}));
                say('hover', live.querySelector('#tip:not([hidden])').textContent.split('\\n').slice(0, 2));
                const table = all(live, 'table')[1];
                const loads = () => all(table, 'tbody tr:not([hidden])').map(row => row.cells[0].textContent);
                all(table, 'th')[1].click();
                all(table, 'th')[1].click();
                say('by falling loss', loads());
                const filter = all(live, 'input')[1];
                filter.value = '0.00057';
                filter.dispatchEvent(new Event('input'));
                say('filtered', loads());
                """, folder);
        assertThat(seen)
                .doesNotContainKey("failure")
                .containsEntry("title", "Accuracy report: 8 cases")
                .containsEntry("first", "Conclusion")
                .containsEntry("links", "H2,H2,H2,H3,H2,H3,H2")
                .containsEntry("whole", "true")
                .containsEntry("controls", "3,0")
                .containsEntry("overflows", "false")
                .containsEntry("panels", "true,true,true,true")
                .containsEntry("clipped", "0")
                .containsEntry("hover", "load (rho) 0.8,exact: 0.00057602")
                .containsEntry("by falling loss", "1.2,1,0.8,0.6")
                .containsEntry("filtered", "0.8");
        assertThat(seen.get("still hover")).startsWith("load (rho) 0.6,exact: ");
    }

    /** Kingman's formula is exact for M/G/1. A formula of rho alone misses the factor 1/(1 - rho), by rho itself. */
    @Test
    void theConclusionSaysWhatToTrustAndWhereTheRestFail() {
        Outcome.typed(
                "solve M/M/1 --rho 0.02,0.04,0.3,0.5 --measures Wq --methods exact,kingman,light --tolerance 10% --out "
                        + folder + " --formulas '{name: light, measure: Wq, expression: rho}'");
        assertThat(folder.resolve("report.html"))
                .content()
                .containsSubsequence(
                        "Conclusion",
                        "trust kingman",
                        "light fails in 2 of 4 cases (rho 0.3 to 0.5), by up to 50.0%",
                        "Contents",
                        "tolerance, ±10%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M/M/1 --capacity 2,4,6,8,10 --rho 0.5,0.7,0.9 --measures loss | loss against the load< | 5
            M/M/c --servers 4,5,6 --lambda 3 --measures Wq | against the load, which changes with servers | 1
            M/M/c --servers 4,5 --lambda 1,2,3 --measures Wq | against the load, which changes with arrival | 2
            M/M/1 --rho 0.5,0.7,0.9 --measures wait_cdf(t=[1,2,3]) | wait_cdf against t< | 3
            M/G/1 --service M,D,E2 --rho 0.5 --measures Wq | mean_wait against service< | 1
            """)
    void theLoadGoesAcrossAndTheRestMakesPanels(String queue, String caption, int panels) throws IOException {
        Outcome.typed("solve " + queue + " --methods exact --out " + folder);
        String page = Files.readString(folder.resolve("report.html"));
        assertThat(page).contains(caption).containsOnlyOnce("<figure");
        assertThat(page.split("class=\"panel\"", -1)).hasSize(panels + 1);
    }

    @Test
    void twoLoadsAreDrawnInRisingOrder() {
        Outcome.typed("solve M/M/c --servers 4,6 --lambda 3 --measures Wq --methods exact --out " + folder);
        assertThat(folder.resolve("report.html"))
                .content()
                .containsSubsequence("<title>load (rho) 0.5,", "<title>load (rho) 0.75,");
    }

    @Test
    void adviceThatRepeatsIsGivenOnce() {
        Outcome outcome = Outcome.typed("solve M/M/50 --rho 0.5:0.9:0.1 --measures Wq,L --methods allen-cunneen,f"
                + " --formulas '{name: f, measure: Wq, expression: 1/(rho-rho)}'");
        assertThat(outcome.err().lines()).hasSize(2);
        assertThat(outcome.err()).contains("and likewise in 4 more cases", "mean_wait, in 5 of 5 cases");
    }

    @Test
    void aMachineWithoutFontsStillGetsTheWholePage() throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder process =
                Outcome.process(List.of("-Duser.home=" + folder), "run", scenario(), "--out", folder.resolve("out"));
        process.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Outcome outcome = Outcome.of(process);
        assertThat(outcome.code()).isZero();
        assertThat(outcome.err()).doesNotContain("\tat ");
        assertThat(folder.resolve("out/report.html")).content().contains("<table>", "0.00057602", "<svg");
    }

    @Test
    void aVeryLargeRunIsSummedUpAndPointsToTheCsv() throws IOException {
        Outcome outcome = Outcome.ofLine(
                "solve M/M/1 --capacity 1:2500:1 --rho 1.1 --measures loss --methods exact,smith --out " + folder);
        assertThat(outcome.out()).contains("2500 cases", "results.csv").hasSizeLessThan(2000);
        assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(5001);
    }
}
