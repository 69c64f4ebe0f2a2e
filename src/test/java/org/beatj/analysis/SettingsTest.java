package org.beatj.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.beatj.UsageException;
import org.beatj.signal.Lead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final List<Lead> LEADS =
      List.of(
          new Lead("ABP", "mmHg"),
          new Lead("II", "mV"),
          new Lead("Aux", "V"),
          new Lead("V5", "mV"));

  @Test
  void textFormReadsBack() {
    Settings settings =
        Settings.fromText(
            Map.of("detector", "chen", "chen_alpha", "0.1", "species", "rat", "leads", "2,V5"));
    assertThat(settings.toText()).containsEntry("chen_alpha", "0.1").containsEntry("rate", "0");
    assertThat(Settings.fromText(settings.toText())).isEqualTo(settings);
  }

  @Test
  void settingsOfTheMeasuresReadBackAndFollowTheSpeciesUnlessSet() {
    Settings settings = Settings.fromText(Map.of("hf_hz", "1.5 - 4.0", "species", "mouse"));
    assertThat(settings.toText()).containsEntry("hf_hz", "1.5-4").containsEntry("lf_hz", "auto");
    assertThat(Settings.fromText(settings.toText())).isEqualTo(settings);
    assertThat(settings.measures().resolved().toText())
        .containsEntry("lf_hz", "0.152-1.24")
        .containsEntry("hf_hz", "1.5-4");
  }

  @ParameterizedTest
  @CsvSource({
    "detector, chan, Use one of beatj",
    "species, cat, 'human, dog, rabbit, rat or mouse'",
    "rate, abc, is not a number",
    "leads, 0, numbers from 1",
    "hf_hz, 0.4-0.15, two rising numbers",
    "hf_hz, 0.1-0.4, without overlap",
    "nn_ms, 300, two rising numbers",
    "pnn_ms, -1, a number from 0",
    "detecter, chen, is unknown",
    "chen_alpha, 0.1, isn't chosen"
  })
  void wrongOptionIsNamed(String key, String value, String help) {
    assertThatThrownBy(() -> Settings.fromText(Map.of(key, value)))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(key, help);
  }

  @Test
  void autoLeavesOutWhatIsNoEcg() {
    assertThat(LeadChoice.AUTO.resolve(LEADS)).containsExactly(1, 3);
    assertThat(LeadChoice.AUTO.resolve(List.of(LEADS.get(0), LEADS.get(2)))).containsExactly(1);
    assertThatThrownBy(() -> LeadChoice.AUTO.resolve(LEADS.subList(0, 1)))
        .hasMessageContaining("No lead looks like an ECG: 1 ABP (mmHg)");
  }

  @Test
  void leadsAreChosenByNumberOrName() {
    assertThat(LeadChoice.parse("v5, 1").resolve(LEADS)).containsExactly(3, 0);
    assertThatThrownBy(() -> LeadChoice.parse("5").resolve(LEADS))
        .hasMessageStartingWith("There is no lead '5'");
  }

  @Test
  void leadsAlsoAnswerToTheirPlaceAndTheirAlias() {
    assertThat(LeadChoice.parse("Lead 2,lead 4").resolve(LEADS)).containsExactly(1, 3);
    List<Lead> leads =
        List.of(new Lead("II", "").withAlias("x"), new Lead("x", ""), new Lead("Lead 7", ""));
    assertThat(LeadChoice.parse("x").resolve(leads)).containsExactly(1);
    assertThatThrownBy(() -> LeadChoice.parse("Lead 3").resolve(leads))
        .hasMessageStartingWith("There is no lead 'Lead 3'");
  }
}
