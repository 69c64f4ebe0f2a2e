import java.nio.file.Paths;
import org.beatj.BeatJException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Species;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;

/**
 * Uses BeatJ as a Java library, without starting ImageJ.
 *
 * <pre>java -cp beatj.jar CountBeats.java RECORDING</pre>
 */
public final class CountBeats {
  private CountBeats() {}

  /** Prints how many beats of each class a recording has. */
  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("Name one recording.");
      System.exit(2);
    }
    try {
      // For samples that are in memory already, there is Recording.of(rate, samples).
      Recording recording = Recordings.open(Paths.get(arguments[0]));
      Settings settings = Settings.defaults().withSpecies(Species.HUMAN);
      Result result = new Analysis(settings).analyze(recording);

      result.warnings().forEach(System.err::println);
      System.out.println(result.beats().size() + " beats");
      for (BeatClass label : BeatClass.values()) {
        System.out.println(result.beats().count(label) + " " + label.description());
      }
    } catch (BeatJException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
