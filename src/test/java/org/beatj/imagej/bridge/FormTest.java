package org.beatj.imagej.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import org.beatj.UsageException;
import org.beatj.beat.Species;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.module.ModuleException;
import org.scijava.plugin.Parameter;

class FormTest {
  private CommandModule module;
  private Form form;

  /** Has an input of each kind. */
  public static final class Sample extends MenuCommand {
    @Parameter(required = false, min = "0", max = "10")
    private Double rate;

    @Parameter(required = false)
    private int beatCount = 3;

    @Parameter(required = false)
    private boolean off;

    @Parameter(required = false)
    private boolean on = true;

    @Parameter(required = false)
    private Species species = Species.HUMAN;

    @Parameter(required = false, style = METHOD_OPTIONS)
    private String parameters;

    @Parameter private File file;

    @Override
    public void run() {
      throw new UnsupportedOperationException();
    }
  }

  @BeforeEach
  void createForm() throws ModuleException {
    module = new CommandModule(new CommandInfo(Sample.class));
    form = new Form(module);
  }

  @Test
  void omittedOptionsKeepTheirDefaults() {
    apply("file=a");
    assertThat(module.getInputs())
        .containsEntry("rate", null)
        .containsEntry("beatCount", 3)
        .containsEntry("off", false)
        .containsEntry("on", true);
  }

  @Test
  void optionsBecomeTypedInputsAndAreRecordedAsGiven() {
    String line = "file=[a b] rate=2.5 beat_count=7 off on=false species=mouse chen_alpha=0.1";
    apply(line);
    assertThat(module.getInputs())
        .containsEntry("file", new File("a b"))
        .containsEntry("rate", 2.5)
        .containsEntry("beatCount", 7)
        .containsEntry("off", true)
        .containsEntry("on", false)
        .containsEntry("species", Species.MOUSE)
        .containsEntry("parameters", "chen_alpha=0.1");
    assertThat(form.line()).isEqualTo(line);
  }

  @Test
  void hiddenFieldIsNeitherAppliedNorRecorded() {
    form.suggest("rate", 4.0);
    form.hide("rate");
    apply("file=a");
    assertThat(module.getInput("rate")).isNull();
    assertThat(form.line()).doesNotContain("rate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rate=1 | The option 'file' is missing.",
        "file=a rate=abc | rate: 'abc' is not a number from 0 to 10.",
        "file=a rate=NaN | rate: 'NaN' is not a number",
        "file=a rate=1,5 | rate: '1,5' is not a number",
        "file=a rate=11 | rate: '11' is not a number from 0 to 10.",
        "file=a rate | 'rate' needs a value",
        "file=a beat_count=1.5 | beat_count: '1.5' is not a whole number.",
        "file=a beat_count=9999999999 | is not a whole number.",
        "file=a off=maybe | off: 'maybe' is not true or false.",
        "file=a species=cat | species: 'cat' is not one of human, dog, rabbit, rat, mouse.",
        "file=a sample_rate=1 | 'sample_rate' is unknown. The options are file, rate, beat_count,",
        "file=my ecg.csv | A value with spaces needs brackets"
      })
  void refusesWhatImageJWouldOverlook(String line, String message) {
    assertThatThrownBy(() -> apply(line))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  private void apply(String line) {
    form.read(line);
    form.applyTo(module);
  }
}
