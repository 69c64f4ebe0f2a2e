package org.beatj.imagej;

import java.util.Optional;
import org.beatj.beat.Beats;
import org.beatj.synthetic.SyntheticEcg;

/** The demo: ten minutes of a synthetic ECG with premature atrial and ventricular beats. */
public final class Demo {
  private final SyntheticEcg ecg =
      SyntheticEcg.seeded(1).withDuration(600).withEctopics(0.03, 0.05);

  private Demo() {}

  /** Returns a new document of the demo, without beats and not shown yet. */
  public static EcgDocument document() {
    Demo demo = new Demo();
    EcgDocument document = EcgDocument.withChart("Demo ECG", demo.ecg.recording(), null);
    document.attachment(Demo.class, unused -> demo);
    return document;
  }

  /** Returns the beats that a document was made of, if it is a demo. */
  public static Optional<Beats> truth(EcgDocument document) {
    return document.attachment(Demo.class).map(demo -> demo.ecg.markedBeats());
  }
}
