package org.beatj.classify;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Trace;
import org.beatj.signal.Recording;

/** A classifier that works in real time. It gives the same labels in a stream as in a recording. */
public interface StreamingClassifier extends Classifier {
  /** Starts a run on a feed that has no samples yet. */
  BeatLabeller<?> start(Feed feed);

  @Override
  default Beats classify(Recording recording, Beats positions, MethodContext context) {
    return classify(recording, positions, context, Trace.NONE);
  }

  /** Labels the beats, and shows the stages to a trace. */
  default Beats classify(Recording recording, Beats positions, MethodContext context, Trace trace) {
    List<Beat> labelled = new ArrayList<>(positions.size());
    Feed feed = new Feed(recording.rate(), recording.leads(), context, trace);
    ClassificationRun<?> run = new ClassificationRun<>(start(feed), feed, labelled::add);
    for (Beat beat : positions) {
      run.add(beat.sample());
    }
    feed.onSamples(() -> run.advance(0));
    feed.push(recording);
    feed.finish();
    run.finish();
    return positions.withBeats(labelled);
  }
}
