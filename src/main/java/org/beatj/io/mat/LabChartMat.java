package org.beatj.io.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beatj.BeatJException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.BlockStarts;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.StoredChannel;
import org.beatj.io.table.Heading;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * LabChart's export: all samples in one vector, and matrices of channels by blocks that say where
 * each part lies, and its rate, unit and scale.
 */
final class LabChartMat {
  private static final int MATLAB_1970 = 719_529;
  private static final int COMMENT_FIELDS = 5;

  private final Workspace workspace;
  private final ChannelSet set = new ChannelSet();
  private final Matrix data;
  private final int channels;
  private final int blocks;
  private final double[] firsts;
  private final double[] lasts;
  private final double[] rates;
  private final double[] unitNumbers;
  private final double[] factors;
  private final double[] offsets;
  private final List<String> units;

  LabChartMat(Workspace workspace) throws IOException {
    this.workspace = workspace;
    data = require("data").elements;
    firsts = require("datastart").values();
    InputLimits.check(firsts.length, InputLimits.SEGMENTS, "blocks of channels");
    int titles = workspace.lines(workspace.top, "titles").size();
    channels = titles == firsts.length ? titles : (int) require("datastart").rows;
    blocks = firsts.length / channels;
    lasts = require("dataend").values();
    rates = require("samplerate").values();
    if (lasts.length != firsts.length || rates.length != firsts.length) {
      throw new BeatJException("LabChart's datastart, dataend and samplerate differ in size.");
    }
    unitNumbers = values("unittextmap");
    factors = values("scaleunits");
    offsets = values("scaleoffset");
    units = workspace.lines(workspace.top, "unittext");
  }

  static boolean fits(Workspace workspace) {
    return workspace.find(workspace.top, "datastart").filter(each -> each.length() > 1).isPresent()
        || Stream.of("data", "datastart", "dataend", "samplerate")
            .allMatch(name -> workspace.find(workspace.top, name).isPresent());
  }

  private Variable require(String name) {
    return workspace
        .find(workspace.top, name)
        .orElseThrow(
            () -> new BeatJException("This export of LabChart lacks its variable " + name + "."));
  }

  private double[] values(String name) throws IOException {
    return workspace.values(workspace.top, name);
  }

  private static double at(double[] values, int index, double fallback) {
    return index < values.length ? values[index] : fallback;
  }

  private static String line(List<String> lines, double number) {
    return number >= 1 && number <= lines.size() ? lines.get((int) number - 1) : "";
  }

  /** Returns the samples of a channel in a block. Where it was switched off, it starts at -1. */
  private Matrix part(int index) {
    long count = firsts[index] >= 1 ? (long) (lasts[index] - firsts[index] + 1) : 0;
    return data.part((long) firsts[index] - 1, count);
  }

  Recording recording() throws IOException {
    double[] starts = blockStarts();
    List<String> titles = workspace.lines(workspace.top, "titles");
    double[] early = values("firstsampleoffset");
    for (int channel = 0; channel < channels; channel++) {
      StoredChannel stored = null;
      for (int block = 0, index = channel; block < blocks; block++, index += channels) {
        Matrix part = part(index);
        if (part.rows() > 0) {
          String unit = line(units, at(unitNumbers, index, 0));
          Lead lead = new Heading(line(titles, channel + 1), unit).lead(channel + 1);
          if (stored == null) {
            stored = new StoredChannel(channels == 1 ? lead.withAlias("data") : lead);
            set.add(stored);
          }
          double factor = at(factors, index, 1) * conversion(lead, stored.lead());
          AdcScale scale = new AdcScale(factor, -at(offsets, index, 0));
          double start = starts[block] - at(early, index, 0) / rates[index];
          stored.add(start, rates[index], part.rows(), part.column(workspace.file, 0, 0, scale));
        }
      }
    }
    addComments(starts);
    return set.recording();
  }

  private double conversion(Lead from, Lead to) {
    double factor =
        from.millivoltsPerUnit().orElse(Double.NaN) / to.millivoltsPerUnit().orElse(Double.NaN);
    if (Double.isNaN(factor) && !from.equals(to)) {
      set.warn("The unit of " + to.name() + " changes from block to block.");
    }
    return Double.isNaN(factor) ? 1 : factor;
  }

  private double[] blockStarts() throws IOException {
    double[] days = values("blocktimes");
    List<StartTime> moments = new ArrayList<>();
    double[] lengths = new double[blocks];
    double fastest = 0;
    for (int block = 0; block < blocks; block++) {
      moments.add(StartTime.ofDays(at(days, block, Double.NaN) - MATLAB_1970));
      for (int index = block * channels; index < (block + 1) * channels; index++) {
        if (part(index).rows() > 0) {
          lengths[block] = Math.max(lengths[block], part(index).rows() / rates[index]);
          fastest = Math.max(fastest, rates[index]);
        }
      }
    }
    set.countsFrom(moments.get(0));
    return BlockStarts.orSpaced(moments, lengths, fastest, set::warn);
  }

  /** A comment is a row of its channel, block, tick, kind, and the number of its text. */
  private void addComments(double[] starts) throws IOException {
    double[] fields = values("com");
    double[] tickRates = values("tickrate");
    List<String> texts = workspace.lines(workspace.top, "comtext");
    int count = fields.length / COMMENT_FIELDS;
    for (int i = 0; i < count; i++) {
      int block = (int) fields[count + i] - 1;
      if (block >= 0 && block < blocks) {
        double seconds = fields[2 * count + i] / at(tickRates, block, Double.NaN);
        set.mark(starts[block] + seconds, line(texts, fields[4 * count + i]));
      }
    }
  }
}
