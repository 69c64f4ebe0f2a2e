// Writes the recordings of a made-up study: two control rats and two treated ones, each with a
// baseline, a drug and a recovery. The drug slows the treated rats from 360 to 290 bpm.
//
//   java -cp beatj.jar MakeStudy.java recordings

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.synthetic.SyntheticEcg;

/** Writes each rat as a CSV file, with a comment where the drug is given and where it ends. */
public class MakeStudy {
  private static final int RATE = 1000;
  private static final String[] COMMENTS = {"", "injection", "washout"};

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Paths.get(args[0]));
    write(folder.resolve("control1.csv"), 1, 355, 358, 354);
    write(folder.resolve("control2.csv"), 2, 365, 362, 366);
    write(folder.resolve("treated1.csv"), 3, 358, 286, 338);
    write(folder.resolve("treated2.csv"), 4, 362, 294, 342);
  }

  private static void write(Path file, int rat, double... bpm) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("# Start time: 09:" + 10 * rat + ":00\ntime (ms),ECG (uV),comment\n");
      long time = 0;
      for (int phase = 0; phase < bpm.length; phase++) {
        // No two rats get their injection at the same second.
        float[] samples = phase(10 * rat + phase, bpm[phase], 64 + rat);
        for (int i = 0; i < samples.length; i++) {
          String comment = i == 0 ? COMMENTS[phase] : "";
          out.write(time++ + "," + Math.round(1000 * samples[i]) + "," + comment + "\n");
        }
      }
    }
  }

  /** Returns whole cycles, so that the phases join without a false interval. */
  private static float[] phase(int seed, double bpm, double seconds) {
    SyntheticEcg ecg =
        SyntheticEcg.seeded(seed)
            .withSpecies(Species.RAT)
            .withRate(RATE)
            .withDuration(seconds)
            .withHeartRate(bpm)
            .withEctopics(0, 0)
            .withWander(0);
    Beats beats = ecg.beats();
    long first = beats.get(1).sample();
    long last = beats.get(beats.size() - 1).sample();
    return ecg.recording().read(0, first - RATE / 16, (int) (last - first));
  }
}
