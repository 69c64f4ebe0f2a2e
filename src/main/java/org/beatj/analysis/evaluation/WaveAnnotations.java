package org.beatj.analysis.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beatj.beat.WaveMark;
import org.beatj.evaluate.WavePositions;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;

/** Reads waves as WFDB marks them: {@code p}, a beat or {@code t}, with brackets around it. */
public final class WaveAnnotations {
  private WaveAnnotations() {}

  /** Returns the marks. U waves and the onsets of T waves are passed over. */
  public static WavePositions read(Annotations annotations) {
    Map<WaveMark, List<Long>> samples = new EnumMap<>(WaveMark.class);
    for (WaveMark mark : WaveMark.values()) {
      samples.put(mark, new ArrayList<>());
    }
    List<Annotation> all = annotations.all();
    for (int i = 0; i < all.size(); i++) {
      Annotation peak = all.get(i);
      if (peak.symbol() == 'p') {
        bracket(all, i, '(', samples.get(WaveMark.P_ON));
        samples.get(WaveMark.P_PEAK).add(peak.sample());
        bracket(all, i, ')', samples.get(WaveMark.P_OFF));
      } else if (peak.beatClass().isPresent()) {
        bracket(all, i, '(', samples.get(WaveMark.QRS_ON));
        bracket(all, i, ')', samples.get(WaveMark.QRS_OFF));
      } else if (peak.symbol() == 't') {
        samples.get(WaveMark.T_PEAK).add(peak.sample());
        bracket(all, i, ')', samples.get(WaveMark.T_OFF));
      }
    }
    return new WavePositions(samples);
  }

  /** Where waves touch or overlap, the other wave's bracket may lie in between. */
  private static void bracket(List<Annotation> all, int peak, char symbol, List<Long> samples) {
    int step = symbol == '(' ? -1 : 1;
    for (int i = peak + step; i >= 0 && i < all.size(); i += step) {
      if (all.get(i).symbol() == symbol) {
        samples.add(all.get(i).sample());
      }
      if (all.get(i).symbol() != (symbol == '(' ? ')' : '(')) {
        return;
      }
    }
  }
}
