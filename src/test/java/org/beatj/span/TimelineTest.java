package org.beatj.span;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.RhythmEpisode;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Svg;
import org.beatj.signal.Marker;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final long LENGTH = 1_000_000;
  private static final Beats NONE = new Beats(100, LENGTH, List.of(), List.of());

  private static String svg(Timeline timeline) {
    return Svg.file(
        1000,
        100,
        "",
        surface -> timeline.draw(surface, new AxisScale(0, LENGTH, 0, 1000), 0, 100, 10));
  }

  @Test
  void whatOverlapsGoesIntoLanesAndNamesStayText() {
    Beats beats =
        NONE.withSpans(
                List.of(
                    new NamedSpan(0, 500_000, "<a>"),
                    new NamedSpan(250_000, 600_000, "b"),
                    new NamedSpan(500_000, 700_000, "c")))
            .withEpisodes(
                List.of(
                    new RhythmEpisode(100_000, 400_000, RhythmEpisode.Kind.ATRIAL_FIBRILLATION)));

    assertThat(svg(new Timeline(List.of(new Marker(800_000, "dose")), beats)))
        .contains(
            "x=\"3\" y=\"10\">&#60;a&#62;<",
            "x=\"253\" y=\"24\">b<",
            "x=\"503\" y=\"10\">c<",
            "x=\"103\" y=\"38\">atrial fibrillation<",
            "x=\"804\" y=\"97\">dose<");
  }

  @Test
  void drawingStaysSmallHoweverMuchThereIs() {
    long[] starts = LongStream.range(0, 50_000).map(i -> 20 * i).toArray();
    List<Marker> markers = LongStream.of(starts).mapToObj(at -> new Marker(at, "pulse")).toList();
    List<NamedSpan> spans =
        LongStream.of(starts).mapToObj(at -> new NamedSpan(at, at + 10, "on")).toList();

    assertThat(svg(new Timeline(markers, NONE.withSpans(spans))).length())
        .isBetween(10_000, 300_000);
  }
}
