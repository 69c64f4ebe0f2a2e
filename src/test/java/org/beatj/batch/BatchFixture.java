package org.beatj.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.detect.Detector;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of recordings, one for the results, and the problems that batches reported. */
abstract class BatchFixture implements BatchListener {
  @TempDir Path temp;
  Path in;
  Path out;
  BatchSettings settings;
  final List<String> problems = new ArrayList<>();

  @BeforeEach
  void createFolders() throws IOException {
    in = Files.createDirectory(temp.resolve("in"));
    out = temp.resolve("out");
    settings = new BatchSettings(List.of(in), Settings.defaults());
  }

  @Override
  public void problem(String message) {
    problems.add(message);
  }

  Path record(String name, int bpm) throws IOException {
    return Study.record(in.resolve(name), bpm);
  }

  BatchResult run(BatchSettings chosen) {
    return new Batch(chosen, out).run(this);
  }

  List<String> column(String heading) throws IOException {
    return Study.column(out, heading);
  }

  /** Returns the settings with a detector that does something before each of its runs. */
  BatchSettings before(Consumer<MethodContext> action) {
    Detector usual = Settings.defaults().detector();
    Detector watched =
        new Detector() {
          @Override
          public String key() {
            return usual.key();
          }

          @Override
          public String description() {
            return usual.description();
          }

          @Override
          public List<Option<?>> options() {
            return usual.options();
          }

          @Override
          public Beats detect(Recording recording, MethodContext context) {
            action.accept(context);
            return usual.detect(recording, context);
          }
        };
    return settings.withAnalysis(Settings.defaults().withDetector(watched));
  }
}
