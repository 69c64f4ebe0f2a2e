package org.beatj.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.review.GroupSummary;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.beatj.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  private static String html(SyntheticEcg ecg, Species species) {
    Settings settings = Settings.defaults().withSpecies(species);
    return new Report("a", ecg.recording(), ecg.beats(), settings).html();
  }

  /** Returns the text of each element of a kind. It fails unless the page is well formed. */
  private static List<String> texts(String html, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(html)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent().replaceAll("\\s+", " ").trim())
        .toList();
  }

  @Test
  void hasEverySectionAndAStripForEachKindOfEvent() throws Exception {
    String pattern = "N".repeat(20) + "VVNNNNVVVNNNNSSSNNNNVNVNVNNNN";
    String html =
        html(SyntheticEcg.seeded(1).withDuration(200).withPattern(pattern), Species.HUMAN);
    assertThat(texts(html, "h2"))
        .containsExactly(
            "Summary",
            "Trends",
            "Heart rate variability",
            "Beat templates",
            "Strips",
            "Settings and methods");
    assertThat(texts(html, "b"))
        .contains(
            "Ventricular couplet",
            "Ventricular run",
            "Supraventricular run",
            "Ventricular bigeminy");
    assertThat(texts(html, "tr")).contains("VLF power –", "VLF power: needs 300 s.");
    assertThat(html)
        .contains("For research, not diagnosis", "Tachogram", "Poincaré", "Spectrum", "Task Force")
        .doesNotContain("src=", "href=", "url(", "NaN");
  }

  @Test
  void mouseHasItsOwnBandsThresholdAndPaperSpeed() throws Exception {
    SyntheticEcg mouse = SyntheticEcg.seeded(1).withSpecies(Species.MOUSE).withRate(2000);
    assertThat(html(mouse, Species.MOUSE)).contains("HF 1.24–5 Hz", "pNN5<", "0.05 s a square");
  }

  @Test
  void textFromFilesStaysText() throws Exception {
    String text = "</title><script>alert('\"&')</script>";
    SyntheticEcg ecg = SyntheticEcg.seeded(1).withLeads(1);
    Recording recording = ecg.recording().withLeads(List.of(new Lead(text, text)));
    String html =
        new Report(text, recording, ecg.beats(), Settings.defaults())
            .withWarnings(List.of(text))
            .withOrigin(text)
            .html();
    assertThat(texts(html, "script")).isEmpty();
    assertThat(texts(html, "h1")).containsExactly(text);
  }

  @Test
  void twoDaysTakeLittleMoreRoomThanHalfAnHour() throws Exception {
    SyntheticEcg ecg = SyntheticEcg.seeded(1).withPattern("NNNNNNNNVVNNNNS");
    String days = html(ecg.withDuration(2 * 86_400), Species.HUMAN);
    assertThat(days.length()).isLessThan(2 * html(ecg.withDuration(1800), Species.HUMAN).length());
    assertThat(texts(days, "h2")).contains("Every 2 h");
  }

  @ParameterizedTest
  @ValueSource(floats = {0, Float.NaN, Float.POSITIVE_INFINITY, 1e30f})
  void survivesASignalWithNothingInIt(float value) throws Exception {
    float[] samples = new float[720];
    Arrays.fill(samples, value);
    List<Beat> beats = new ArrayList<>();
    for (int count = 0; count < 4; count++) {
      List<Unreadable> flat = List.of(new Unreadable(700, 720, Unreadable.Cause.FLAT));
      Beats found = new Beats(360, 720, beats, flat);
      String html = new Report("a", Recording.of(360, samples), found, Settings.defaults()).html();
      assertThat(texts(html, "b")).contains("Unreadable");
      assertThat(html).doesNotContain("NaN", "Infinity");
      beats.add(new Beat(300L * count, BeatClass.N));
    }
  }

  @Test
  void templatesKeepRareLabelsAndAnArtefactDoesNotSetTheirScale() throws Exception {
    float[] samples = new float[4000];
    List<Beat> list = new ArrayList<>();
    for (int i = 1; i < 20; i++) {
      samples[200 * i] = i == 19 ? 40 : 1;
      BeatClass label = i == 19 ? BeatClass.Q : BeatClass.N;
      list.add(new Beat(200 * i, label).withCluster(i <= 12 ? 1 : 2));
    }
    Beats beats = new Beats(100, 4000, list, List.of());
    assertThat(GroupSummary.largest(beats, 2))
        .extracting(GroupSummary::name)
        .containsExactly("N, cluster 1", "Q, cluster 2");
    String html = new Report("a", Recording.of(100, samples), beats, Settings.defaults()).html();
    assertThat(html).contains("800 ms by 1.05 units");
    assertThat(texts(html, "text")).containsOnlyOnce("height ÷ 50");
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 0:02, 2.50 s",
    "59.7, 0:59, 1 min",
    "1805.6, 30:05, 30 min 6 s",
    "90061, 25:01:01, 25 h 1 min"
  })
  void timesAreWrittenForReaders(double seconds, String clock, String duration) {
    assertThat(Words.clock(seconds)).isEqualTo(clock);
    assertThat(Words.duration(seconds)).isEqualTo(duration);
  }
}
