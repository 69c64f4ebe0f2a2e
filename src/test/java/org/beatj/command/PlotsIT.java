package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.beatj.Jvm.Outcome;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plots of the published methods, from a headless macro. */
class PlotsIT {
  private static final int ORANGE = 0xFFD55E00;
  private static final int BLUE = 0xFF0072B2;

  @TempDir Path folder;

  private long pixels(String file, int color) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(file).toFile());
    int width = image.getWidth();
    int[] all = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return Arrays.stream(all).filter(pixel -> pixel == color).count();
  }

  @Test
  void plotsAreDrawnAndLeaveTheBeatsAlone() throws IOException {
    Outcome outcome =
        new Fiji(folder)
            .headless(
                """
                run("Demo ECG");
                run("Analyze ECG...");
                beats = nResults;
                run("Plot Stages...", "detector=chen classifier=chen from=5 chen_gamma=0.3");
                saveAs("PNG", "stages.png");
                run("Plot Clusters");
                saveAs("PNG", "clusters.png");
                print(nResults - beats);
                run("Plot Stages...", "from=1e6");
                print("not reached");
                """);

    assertThat(outcome.out() + outcome.err())
        .startsWith("0")
        .contains("the recording ends at")
        .doesNotContain("not reached");
    assertThat(pixels("stages.png", ORANGE)).as("two thresholds").isGreaterThan(1500);
    assertThat(pixels("clusters.png", BLUE)).as("the largest cluster").isGreaterThan(50);
  }
}
